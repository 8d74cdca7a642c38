package org.flowgate.io.internal.tables;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.flowgate.io.CaseFormat;
import org.flowgate.io.internal.Inputs;
import org.flowgate.model.Case;
import org.flowgate.model.file.AtomicFiles;
import org.flowgate.model.file.CaseException;
import org.flowgate.sheets.CsvWriter;
import org.flowgate.sheets.Table;

/** A whole case as a folder with one CSV file for each table. */
public final class CsvFolderFormat implements CaseFormat {
  private static final String SUFFIX = ".csv";

  @Override
  public String name() {
    return "Folder of CSV files";
  }

  @Override
  public List<String> extensions() {
    return List.of("", "csv");
  }

  /** Any table of a folder stands for the folder, since a file dialog can only pick a file. */
  @Override
  public Case read(Path file, Consumer<String> notes) throws CaseException {
    if (Files.isDirectory(file)) {
      return TableReader.read(file, notes);
    }
    Path folder = file.toAbsolutePath().getParent();
    String table = Table.key(Inputs.stem(file));
    boolean known =
        table.equals(Layout.CASE)
            || table.equals(BidTable.NAME)
            || Layout.all().stream().anyMatch(layout -> Table.key(layout.name()).equals(table));
    if (folder == null || !known) {
      throw new CaseException(
          file.toString(),
          "",
          "unknown format; a case in CSV is a folder with buses.csv, branches.csv and so on");
    }
    return TableReader.read(folder, notes);
  }

  @Override
  public boolean canWrite() {
    return true;
  }

  @Override
  public void write(Case model, Path folder, Consumer<String> notes) throws CaseException {
    if (Files.exists(folder) && !Files.isDirectory(folder)) {
      throw new CaseException(
          folder.toString(),
          "",
          "cannot be written: a case in CSV is a folder, and this is a file");
    }
    // A table left from an earlier export is emptied, or its rows would come back.
    Map<Path, AtomicFiles.Content> files = new LinkedHashMap<>();
    new TableWriter(model, folder)
        .tables(name -> Files.exists(folder.resolve(name + SUFFIX)))
        .forEach(
            (name, table) ->
                files.put(folder.resolve(name + SUFFIX), out -> out.write(encode(table))));
    try {
      if (!Files.exists(folder)) {
        Files.createDirectory(folder);
      }
      AtomicFiles.writeAll(files);
    } catch (IOException e) {
      throw CaseException.unwritable(folder.toString(), e);
    }
    if (String.valueOf(folder.getFileName()).endsWith(SUFFIX)) {
      notes.accept(folder + " is a folder with one CSV file for each table.");
    }
  }

  /** Excel needs a byte-order mark to see UTF-8, and ASCII is better off without. */
  private static byte[] encode(TableWriter.Content table) throws IOException {
    StringBuilder text = new StringBuilder();
    table.writeTo(new CsvWriter(text));
    return (text.chars().allMatch(c -> c < 0x80) ? text.toString() : "\ufeff" + text)
        .getBytes(StandardCharsets.UTF_8);
  }
}
