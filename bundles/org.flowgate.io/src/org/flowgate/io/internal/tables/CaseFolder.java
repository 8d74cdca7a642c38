package org.flowgate.io.internal.tables;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.flowgate.io.internal.Inputs;
import org.flowgate.model.Case;
import org.flowgate.model.FlowgatePackage.Literals;
import org.flowgate.model.file.CaseException;
import org.flowgate.model.internal.SafeFiles;
import org.flowgate.sheets.CsvWriter;
import org.flowgate.sheets.HeadedTable;
import org.flowgate.sheets.Sheet;
import org.flowgate.sheets.SheetException;
import org.flowgate.sheets.Workbook;

/** The files of a case that is a folder of CSV files, among whatever else the folder holds. */
public final class CaseFolder {
  private static final String PYPSA_FILE =
      "(network|snapshots|investment_periods|carriers|global_constraints|sub_networks|shapes|buses"
          + "|(line|transformer)(s|_types)|links|generators|loads|storage_units|stores"
          + "|shunt_impedances)(-.*)?\\.csv";

  private CaseFolder() {}

  /** The folder that a table stands for, since a file dialog can only pick a file. */
  public static Optional<Path> standsFor(Path file) {
    String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
    boolean table = name.endsWith(".csv") && !Files.isDirectory(file) && isTable(key(file));
    return table ? Optional.ofNullable(file.toAbsolutePath().getParent()) : Optional.empty();
  }

  /** The files of a folder that have the name of a table. */
  public static List<Path> tables(Path folder) {
    return Workbook.csvFiles(folder).stream().filter(file -> isTable(key(file))).toList();
  }

  /** The files that a case in a folder may be read from, whichever format it has. */
  public static List<Path> inputs(Path folder) {
    List<Path> inputs = new ArrayList<>(tables(folder));
    if (!isOwn(folder)) {
      boolean pypsa = Files.exists(folder.resolve("buses.csv"));
      inputs.addAll(find(folder, 1, pypsa ? PYPSA_FILE : ".*\\.(csv|xml|zip)"));
      if (Files.exists(folder.resolve("timeseries_pointers.csv"))) {
        // RTS-GMLC keeps its series beside the folder.
        inputs.addAll(find(folder.resolve("../timeseries_data_files"), 2, ".*\\.csv"));
      }
    }
    return inputs;
  }

  private static List<Path> find(Path folder, int depth, String name) {
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    try (Stream<Path> files = Files.walk(folder, depth, FileVisitOption.FOLLOW_LINKS)) {
      return files
          .filter(file -> String.valueOf(file.getFileName()).matches("(?is)" + name))
          .toList();
    } catch (IOException | UncheckedIOException e) {
      // Reading the case will meet the same fault, and name it.
      return List.of();
    }
  }

  /** Whether a folder holds Flowgate's tables, and not those of another format. */
  public static boolean isOwn(Path folder) {
    Set<String> keys = tables(folder).stream().map(CaseFolder::key).collect(Collectors.toSet());
    // A case of one bus has no branches.
    return keys.contains("branches")
        || keys.contains("buses") && headers(folder.resolve("buses.csv")).contains("id");
  }

  static boolean isTable(String key) {
    return key.equals(TableLayout.CASE)
        || key.equals(BidTable.NAME)
        || TableLayout.all().stream()
            .anyMatch(layout -> HeadedTable.key(layout.name()).equals(key));
  }

  /**
   * Whether a sheet is the user's own, such as the time series of a study, although it has the name
   * of a table that a case need not have. It then has none of the columns that the table needs.
   */
  static boolean isUsersOwn(Sheet sheet) throws SheetException {
    for (TableLayout layout : TableLayout.all()) {
      boolean optional =
          layout.list() == Literals.CASE__PROFILES
              || TableReader.ADDED_IN_FORMAT_2.contains(layout.list());
      if (optional && HeadedTable.key(layout.name()).equals(HeadedTable.key(sheet.name()))) {
        try (Binding binding = Binding.open(sheet, layout.columns(), List.of())) {
          return !binding.table().headers().isEmpty()
              && identifying(layout).allMatch(feature -> binding.indexOf(feature) < 0);
        }
      }
    }
    return false;
  }

  /** The columns by which a table is known. */
  static Stream<EStructuralFeature> identifying(TableLayout layout) {
    if (layout.list() == Literals.CASE__PROFILES) {
      return Stream.of(Literals.PROFILE__TARGET, Literals.PROFILE__TECHNOLOGY);
    }
    return layout.columns().stream()
        .map(CaseColumn::feature)
        .filter(feature -> feature.isRequired() || feature == layout.columns().get(0).feature());
  }

  /** Replaces the tables of an earlier export, and refuses to replace any other file. */
  static void export(Case model, Path folder) throws CaseException {
    write(model, folder, false);
  }

  /** Replaces the tables that the case was read from. */
  public static void rewrite(Case model, Path folder) throws CaseException {
    write(model, folder, true);
  }

  private static void write(Case model, Path folder, boolean wasRead) throws CaseException {
    Map<String, Path> earlier = new LinkedHashMap<>();
    for (Path file : tables(folder)) {
      if (!isUsersOwn(file) && earlier.put(key(file), file) != null) {
        throw inTheWay(folder, file);
      }
    }
    boolean exported =
        earlier.containsKey(TableLayout.CASE)
            && headers(earlier.getOrDefault(TableLayout.CASE, folder)).contains("formatversion");
    // A table left from an earlier export is emptied, or its rows would come back.
    Map<Path, SafeFiles.Content> files = new LinkedHashMap<>();
    for (Map.Entry<String, TableWriter.Content> table :
        new TableWriter(model, folder)
            .tables(name -> earlier.containsKey(HeadedTable.key(name)))
            .entrySet()) {
      Path file =
          earlier.getOrDefault(
              HeadedTable.key(table.getKey()), folder.resolve(table.getKey() + ".csv"));
      byte[] content = encode(table.getValue(), folder);
      boolean replaceable =
          earlier.containsValue(file) && (wasRead || exported && hasOnlyColumnsOf(content, file));
      if (!replaceable && Files.exists(file)) {
        throw inTheWay(folder, file);
      }
      files.put(file, out -> out.write(content));
    }
    try {
      if (!Files.exists(folder)) {
        Files.createDirectory(folder);
      }
      SafeFiles.writeAll(files);
    } catch (IOException e) {
      throw CaseException.unwritable(folder.toString(), e);
    }
  }

  private static CaseException inTheWay(Path folder, Path file) {
    return new CaseException(
        folder.toString(),
        "",
        "cannot be written: "
            + file
            + " would be lost, and is no table that Flowgate exported. Name another folder.");
  }

  private static boolean hasOnlyColumnsOf(byte[] content, Path file) {
    String header = new String(content, StandardCharsets.UTF_8).lines().findFirst().orElse("");
    Set<String> found = headers(file);
    return !found.isEmpty()
        && Stream.of(header.split(",")).map(HeadedTable::key).toList().containsAll(found);
  }

  /** The keys of a file's headers; none if it cannot be read. */
  private static Set<String> headers(Path file) {
    try (Workbook book = Workbook.open(file);
        HeadedTable table = book.sheets().get(0).table(header -> false)) {
      return table.headers().stream().map(HeadedTable::key).collect(Collectors.toSet());
    } catch (SheetException e) {
      return Set.of();
    }
  }

  private static boolean isUsersOwn(Path file) {
    try (Workbook book = Workbook.open(file)) {
      return isUsersOwn(book.sheets().get(0));
    } catch (SheetException e) {
      return false;
    }
  }

  private static String key(Path file) {
    return HeadedTable.key(Inputs.stem(file));
  }

  /** Excel needs a byte-order mark to see UTF-8, and ASCII is better off without. */
  private static byte[] encode(TableWriter.Content table, Path folder) throws CaseException {
    StringBuilder text = new StringBuilder();
    try {
      table.writeTo(new CsvWriter(text));
    } catch (IOException e) {
      throw CaseException.unwritable(folder.toString(), e);
    }
    return (text.chars().allMatch(c -> c < 0x80) ? text.toString() : "\ufeff" + text)
        .getBytes(StandardCharsets.UTF_8);
  }
}
