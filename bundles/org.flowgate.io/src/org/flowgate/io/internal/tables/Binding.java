package org.flowgate.io.internal.tables;

import java.nio.file.Path;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.flowgate.io.DecimalMark;
import org.flowgate.io.internal.Remarks;
import org.flowgate.model.FlowgatePackage;
import org.flowgate.model.internal.ModelWords;
import org.flowgate.sheets.HeadedTable;
import org.flowgate.sheets.Row;
import org.flowgate.sheets.Sheet;
import org.flowgate.sheets.SheetException;
import org.flowgate.sheets.Workbook;

/** An open table whose headers have been matched with columns. */
final class Binding implements AutoCloseable {
  private final Sheet sheet;
  private final HeadedTable table;
  private final Map<CaseColumn, Integer> indices = new LinkedHashMap<>();
  private final BitSet used = new BitSet();

  private Binding(Sheet sheet, HeadedTable table) {
    this.sheet = sheet;
    this.table = table;
  }

  /** Opens tables of a case, in which only the columns of numbers can settle a decimal mark. */
  static Workbook open(Path path, DecimalMark mark) throws SheetException {
    Workbook book = Workbook.open(path);
    book.readNumbers(mark.symbol(), header -> isKnown(header, NumberHeaders.KEYS));
    return book;
  }

  /** Worked out only if a number is ambiguous. */
  private static final class NumberHeaders {
    static final Set<String> KEYS =
        keys(
            FlowgatePackage.eINSTANCE.getEClassifiers().stream()
                .flatMap(
                    type ->
                        type instanceof EClass owner
                            ? owner.getEAttributes().stream()
                            : Stream.empty())
                .filter(attribute -> attribute.getEType().getName().startsWith("EDouble"))
                .map(attribute -> new CaseColumn(attribute, null))
                .toList());
  }

  private static Set<String> keys(List<CaseColumn> columns) {
    Set<String> keys = new HashSet<>();
    for (CaseColumn column : columns) {
      keys.add(HeadedTable.key(column.feature().getName()));
      column.aliases().forEach(alias -> keys.add(HeadedTable.key(alias)));
    }
    return keys;
  }

  private static boolean isKnown(String header, Set<String> keys) {
    return keys.contains(HeadedTable.key(header)) || keys.contains(HeadedTable.keyWithUnit(header));
  }

  /** Opens a sheet; {@code keys} are the headers of columns that hold no feature. */
  static Binding open(Sheet sheet, List<CaseColumn> columns, List<String> keys)
      throws SheetException {
    Set<String> known = keys(columns);
    keys.forEach(key -> known.add(HeadedTable.key(key)));
    Binding binding = new Binding(sheet, sheet.table(header -> isKnown(header, known)));
    try {
      for (CaseColumn column : columns) {
        binding.bind(column, List.of(column.feature().getName()));
      }
      for (CaseColumn column : columns) {
        if (!binding.indices.containsKey(column)) {
          binding.bind(column, column.aliases());
        }
      }
    } catch (SheetException e) {
      binding.close();
      throw e;
    }
    return binding;
  }

  private void bind(CaseColumn column, List<String> names) throws SheetException {
    int index = table.column(names.toArray(String[]::new));
    if (index < 0 || used.get(index)) {
      return;
    }
    String header = table.headers().get(index);
    if (!column.fitsUnit(header)) {
      throw table.error(
          index, "'" + header + "' must be given in " + ModelWords.unit(column.feature()));
    }
    used.set(index);
    indices.put(column, index);
  }

  HeadedTable table() {
    return table;
  }

  /** The column with the first of these headers that the table has, or -1. */
  int key(List<String> names) throws SheetException {
    for (String name : names) {
      int index = table.column(name);
      if (index >= 0) {
        used.set(index);
        return index;
      }
    }
    return -1;
  }

  /** The column that holds a feature, or -1. */
  int indexOf(EStructuralFeature feature) {
    return indices.getOrDefault(new CaseColumn(feature, null), -1);
  }

  /** Fails unless a column was found or there is no row to need it. */
  int require(int index, String header) throws SheetException {
    if (index < 0 && (table.hasNext() || used.isEmpty() && !table.headers().isEmpty())) {
      throw table.error("the header has no column '" + header + "'");
    }
    return index;
  }

  /** The values of a row's cells that are not empty. */
  Map<CaseColumn, Object> parse(Row row, Directory directory) throws SheetException {
    Map<CaseColumn, SheetException> faults = new LinkedHashMap<>();
    Map<CaseColumn, Object> values = parse(row, directory, faults);
    if (!faults.isEmpty()) {
      throw faults.values().iterator().next();
    }
    return values;
  }

  /** The same, but a cell that cannot be read goes into {@code faults}. */
  Map<CaseColumn, Object> parse(
      Row row, Directory directory, Map<CaseColumn, SheetException> faults) {
    Map<CaseColumn, Object> values = new LinkedHashMap<>();
    for (Map.Entry<CaseColumn, Integer> column : indices.entrySet()) {
      try {
        row.requireValue(column.getValue());
        if (!row.isEmpty(column.getValue())) {
          values.put(column.getKey(), column.getKey().parse(row, column.getValue(), directory));
        }
      } catch (SheetException e) {
        faults.put(column.getKey(), e);
      }
    }
    return values;
  }

  /** Sets those of the values that belong to an object's class. */
  static void apply(Map<CaseColumn, Object> values, EObject object) {
    values.forEach(
        (column, value) -> {
          if (column.belongsTo(object)) {
            column.set(object, value);
          }
        });
  }

  /** Lists the columns that nothing has claimed, which is how a misspelt header shows. */
  void reportUnused(Remarks remarks) {
    if (table.headers().isEmpty()) {
      remarks.add("These tables are empty, without even a header", sheet.name());
    }
    for (int index = used.nextClearBit(0);
        index < table.headers().size();
        index = used.nextClearBit(index + 1)) {
      if (!table.headers().get(index).isEmpty()) {
        remarks.add(
            "Columns of " + sheet.name() + " that Flowgate does not know were ignored",
            table.headers().get(index));
        remarks.drop("the column '" + table.headers().get(index) + "' of " + sheet.name());
      }
    }
  }

  @Override
  public void close() throws SheetException {
    table.close();
  }
}
