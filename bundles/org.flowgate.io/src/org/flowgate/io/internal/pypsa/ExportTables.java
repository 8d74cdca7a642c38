package org.flowgate.io.internal.pypsa;

import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.flowgate.io.internal.FileHeads;
import org.flowgate.model.file.CaseException;
import org.flowgate.model.internal.FreshIds;
import org.flowgate.model.internal.SafeFiles;
import org.flowgate.sheets.CsvWriter;
import org.flowgate.sheets.Workbook;

/** The tables and series of an export, and their way into a folder. */
final class ExportTables {
  /** The header of {@code network.csv}, by which a folder is known as an export that may go. */
  private static final String NETWORK = "name,pypsa_version," + PypsaImport.CURRENCY;

  private static final String OWN_FILES =
      "(network|snapshots|buses|carriers|lines|transformers|shunt_impedances|links|generators|loads"
          + "|storage_units)(-\\w+)?\\.csv";

  private final int snapshots;
  private final Map<String, List<Entry>> tables = new LinkedHashMap<>();
  private final Map<String, FreshIds> names = new LinkedHashMap<>();
  private final Map<String, Map<String, Course>> series = new LinkedHashMap<>();

  /** A row. A cell that is not set stays empty, which PyPSA reads as its default. */
  final class Entry {
    private final String table;
    private final String name;
    private final Map<String, Object> cells = new LinkedHashMap<>();

    private Entry(String table, String name) {
      this.table = table;
      this.name = name;
      cells.put("name", name);
    }

    Entry set(String attribute, @Nullable Object value) {
      if (value instanceof Boolean truth) {
        cells.put(attribute, truth ? "True" : "False");
      } else if (value instanceof Course course && course.isSeries()) {
        series
            .computeIfAbsent(table + "-" + attribute, key -> new LinkedHashMap<>())
            .put(name, course);
      } else if (value != null) {
        cells.put(attribute, value instanceof Course course ? (Object) course.first() : value);
      }
      return this;
    }
  }

  ExportTables(int snapshots) {
    this.snapshots = snapshots;
  }

  /** Adds a row under a name that no other in its table has. */
  Entry add(String table, String wish) {
    Entry entry =
        new Entry(table, names.computeIfAbsent(table, key -> FreshIds.forNew()).suffixed(wish));
    tables.computeIfAbsent(table, key -> new ArrayList<>()).add(entry);
    return entry;
  }

  /** Replaces an earlier export, and no other network. */
  void writeTo(Path folder) throws CaseException {
    Map<Path, SafeFiles.Content> files = new LinkedHashMap<>();
    tables.forEach(
        (table, rows) ->
            files.put(folder.resolve(table + CsvDataset.SUFFIX), out -> writeTable(rows, out)));
    series.forEach(
        (name, columns) ->
            files.put(folder.resolve(name + CsvDataset.SUFFIX), out -> writeSeries(columns, out)));
    try {
      List<Path> earlier = earlierExport(folder);
      if (!Files.exists(folder)) {
        Files.createDirectory(folder);
      }
      SafeFiles.writeAll(files);
      for (Path file : earlier) {
        if (!files.containsKey(file)) {
          Files.delete(file);
        }
      }
    } catch (IOException e) {
      throw CaseException.unwritable(folder.toString(), e);
    }
  }

  private static List<Path> earlierExport(Path folder) throws CaseException, IOException {
    if (Files.exists(folder) && !Files.isDirectory(folder)) {
      throw new CaseException(
          folder.toString(),
          "",
          "cannot be written: a PyPSA network in CSV is a folder, and this is a file");
    }
    List<Path> earlier =
        Workbook.csvFiles(folder).stream()
            .filter(file -> String.valueOf(file.getFileName()).matches(OWN_FILES))
            .toList();
    if (!earlier.isEmpty()
        && !FileHeads.text(folder.resolve("network.csv")).startsWith(NETWORK + "\n")) {
      throw new CaseException(
          folder.toString(),
          "",
          "cannot be written: it holds a network that Flowgate did not export, which would be lost. Name another folder.");
    }
    return earlier;
  }

  private static void writeTable(List<Entry> rows, OutputStream out) throws IOException {
    Set<String> columns = new LinkedHashSet<>();
    rows.forEach(row -> columns.addAll(row.cells.keySet()));
    Writer text = new OutputStreamWriter(out, StandardCharsets.UTF_8);
    CsvWriter csv = new CsvWriter(text);
    csv.header(List.copyOf(columns));
    for (Entry row : rows) {
      csv.row(columns.stream().map(column -> row.cells.getOrDefault(column, "")).toList());
    }
    text.flush();
  }

  private void writeSeries(Map<String, Course> columns, OutputStream out) throws IOException {
    Writer text = new OutputStreamWriter(out, StandardCharsets.UTF_8);
    CsvWriter csv = new CsvWriter(text);
    List<String> header = new ArrayList<>(List.of(""));
    header.addAll(columns.keySet());
    csv.header(header);
    for (int snapshot = 0; snapshot < snapshots; snapshot++) {
      List<Object> cells = new ArrayList<>(List.of(snapshot));
      for (Course course : columns.values()) {
        cells.add(course.at(snapshot));
      }
      csv.row(cells);
    }
    text.flush();
  }
}
