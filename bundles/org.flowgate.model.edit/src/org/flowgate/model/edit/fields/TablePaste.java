package org.flowgate.model.edit.fields;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.flowgate.model.FlowgatePackage.Literals;
import org.flowgate.model.edit.BadValueException;

/**
 * Puts cells from a spreadsheet into a table. Run it inside an edit: a refused cell throws, and the
 * session then takes the whole paste back.
 *
 * <ul>
 *   <li>If the first line holds headings, columns go by heading, and rows by id if there is one.
 *   <li>A single value fills the selected cells.
 *   <li>Anything else starts at the first selected cell.
 * </ul>
 *
 * <p>An unknown id, or a line past the end, adds a row.
 */
public final class TablePaste {
  private final CaseTable table;
  private final List<Field> fields;
  private final List<EObject> shown;
  private final List<EObject> written = new ArrayList<>();

  /** Prepares a paste into a table whose rows are filtered and sorted as {@code shown}. */
  public TablePaste(CaseTable table, List<EObject> shown) {
    this.table = table;
    this.shown = shown;
    fields = table.columns().get();
  }

  /**
   * Pastes the lines. With no row selected they are added at the end.
   *
   * @return the rows that were written to
   * @throws BadValueException with the line, the column and the cause
   */
  public List<EObject> paste(List<List<String>> lines, List<EObject> rows, List<Integer> columns) {
    if (lines.isEmpty()) {
      return written;
    }
    int firstRow = rows.isEmpty() ? shown.size() : shown.indexOf(rows.get(0));
    List<Field> named = headings(lines.get(0));
    if (!named.isEmpty() && lines.size() > 1) {
      byHeading(lines, named, rows.isEmpty() ? 0 : firstRow);
    } else if (lines.size() == 1 && lines.get(0).size() == 1 && !rows.isEmpty()) {
      fill(lines.get(0).get(0), rows, columns);
    } else {
      List<Field> from = fields.subList(rows.isEmpty() ? 0 : columns.get(0), fields.size());
      for (int i = 0; i < lines.size(); i++) {
        write(rowAt(firstRow + i), from, lines.get(i), i);
      }
    }
    return written;
  }

  /** Gives every cell the same text. */
  public void fill(String text, List<EObject> rows, List<Integer> columns) {
    for (EObject row : rows) {
      for (int column : columns) {
        if (fields.get(column).isEditable()) {
          fields.get(column).set(row, text);
        }
      }
      written.add(row);
    }
  }

  /** Returns the field of each cell, or nothing if the line is not a line of headings. */
  private List<Field> headings(List<String> line) {
    Map<String, Field> byName = new HashMap<>();
    for (Field field : fields) {
      byName.putIfAbsent(key(field.caption().heading()), field);
      // The columns of a matrix may be called 1, 2, 3, as its values may be.
      if (!table.isMatrix() || key(line.get(0)).equals(key(fields.get(0).caption().label()))) {
        byName.putIfAbsent(key(field.caption().label()), field);
      }
    }
    fields.stream()
        .filter(field -> !table.isMatrix())
        .forEach(field -> otherNames(field).forEach(name -> byName.putIfAbsent(key(name), field)));
    List<String> unknown = line.stream().filter(cell -> !byName.containsKey(key(cell))).toList();
    if (unknown.isEmpty()) {
      return line.stream().map(cell -> byName.getOrDefault(key(cell), fields.get(0))).toList();
    }
    boolean startsWithId =
        fields.get(0).feature() == Literals.ELEMENT__ID
            && byName.get(key(line.get(0))) == fields.get(0);
    if (startsWithId || 2 * unknown.size() <= line.size() && byName.containsKey(key(line.get(0)))) {
      throw new BadValueException("This table has no column \"" + unknown.get(0) + "\"");
    }
    return List.of();
  }

  /** What else a column is called: "limitMw" as in a CSV file, or "From bus" for "From". */
  private static List<String> otherNames(Field field) {
    EStructuralFeature feature = field.feature();
    if (feature instanceof EReference reference) {
      return List.of(
          feature.getName(), field.caption().label() + reference.getEReferenceType().getName());
    }
    return feature == null ? List.of() : List.of(feature.getName());
  }

  /** Letter case, spaces and brackets do not count, so "Limit MW" is "Limit (MW)". */
  private String key(String heading) {
    String plain = heading.strip().toLowerCase(Locale.ROOT);
    // The headings of a matrix are ids, in which they do count.
    return table.isMatrix() ? plain : plain.replaceAll("[\\s()\\[\\],_]", "");
  }

  private void byHeading(List<List<String>> lines, List<Field> named, int firstRow) {
    Field first = fields.get(0);
    boolean hasIds = first.feature() == Literals.ELEMENT__ID || table.isMatrix();
    int idColumn = hasIds ? named.indexOf(first) : -1;
    Map<String, EObject> byId = new HashMap<>();
    table.rows().forEach(row -> byId.putIfAbsent(first.text(row), row));
    for (int i = 1; i < lines.size(); i++) {
      List<String> line = lines.get(i);
      if (idColumn < 0) {
        write(rowAt(firstRow + i - 1), named, line, i);
      } else if (!line.stream().allMatch(String::isBlank)) {
        String id = idColumn < line.size() ? line.get(idColumn).strip() : "";
        if (table.isMatrix() && !byId.containsKey(id)) {
          throw new BadValueException("Line " + (i + 1) + ": there is no generator " + id);
        }
        write(byId.computeIfAbsent(id, unknown -> table.addRow(List.of())), named, line, i);
      }
    }
  }

  private EObject rowAt(int index) {
    return index < shown.size() ? shown.get(index) : table.addRow(List.of());
  }

  private void write(EObject row, List<Field> targets, List<String> line, int lineIndex) {
    for (int i = 0; i < line.size(); i++) {
      String place = "Line " + (lineIndex + 1) + ", cell " + (i + 1) + " (\"" + line.get(i) + "\")";
      if (i >= targets.size() && !line.get(i).isBlank()) {
        throw new BadValueException(place + " lies beyond the last column");
      }
      try {
        if (i < targets.size() && targets.get(i).isEditable()) {
          targets.get(i).set(row, line.get(i));
        }
      } catch (BadValueException e) {
        throw new BadValueException(place + ": " + e.getMessage());
      }
    }
    written.add(row);
  }
}
