package org.flowgate.io.internal.tables;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.eclipse.emf.common.util.Enumerator;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.flowgate.model.Case;
import org.flowgate.model.Element;
import org.flowgate.model.FlowgatePackage.Literals;
import org.flowgate.model.file.CaseException;
import org.flowgate.model.file.CaseFiles;
import org.flowgate.model.internal.Currencies;
import org.flowgate.model.internal.ModelWords;
import org.flowgate.sheets.RowWriter;

/** Turns a case into tables. */
final class TableWriter {
  /** Written even when empty, as a pattern to fill in. */
  private static final List<String> ALWAYS =
      List.of("zones", "coordinators", "buses", "branches", "generators", "loads");

  /** What a reader would take for an empty cell. */
  private static final Pattern BLANK = Pattern.compile("[\\x00-\\x20\\p{Z}\\u200b\\ufeff]*+");

  /** Writes one table. */
  interface Content {
    void writeTo(RowWriter out) throws IOException;
  }

  private final Case model;
  private final Directory directory = new Directory();
  private final Map<EClass, List<EObject>> instances = new HashMap<>();
  private final Map<Object, Integer> numbers = new HashMap<>();

  TableWriter(Case model, Path file) throws CaseException {
    this.model = model;
    instances.put(Literals.CASE, List.of(model));
    model
        .eAllContents()
        .forEachRemaining(
            object -> {
              List<EObject> same =
                  instances.computeIfAbsent(object.eClass(), type -> new ArrayList<>());
              same.add(object);
              if (!(object instanceof Element)) {
                numbers.put(object, same.size());
              }
            });
    for (EObject object : model.eContents()) {
      if (object instanceof Element element
          && (element.getId() == null
              || BLANK.matcher(element.getId()).matches()
              || !directory.add(element))) {
        throw new CaseException(
            file.toString(),
            "",
            "cannot be written: tables refer to elements by id, and "
                + ModelWords.describe(element)
                + " has none of its own");
      }
    }
  }

  /** The tables by name; an empty one is left out unless {@code wanted} asks for it. */
  Map<String, Content> tables(Predicate<String> wanted) {
    Map<String, Content> tables = new LinkedHashMap<>();
    tables.put(TableLayout.CASE, this::writeCase);
    for (TableLayout layout : TableLayout.all()) {
      if (ALWAYS.contains(layout.name())
          || wanted.test(layout.name())
          || owners(layout).stream().anyMatch(owner -> owner.eIsSet(layout.list()))) {
        tables.put(layout.name(), out -> writeList(layout, out));
      }
      if (layout.list() == Literals.CASE__LOADS) {
        tables.put(BidTable.NAME, out -> new BidTable(directory).write(model, out));
      }
    }
    return tables;
  }

  private List<EObject> owners(TableLayout layout) {
    return instances.getOrDefault(layout.owner(), List.of());
  }

  private void writeCase(RowWriter out) throws IOException {
    List<CaseColumn> columns = CaseColumn.of(Literals.CASE);
    List<@Nullable Object> cells = new ArrayList<>();
    for (CaseColumn column : columns) {
      cells.add(
          column.feature() == Literals.CASE__FORMAT_VERSION
              ? Integer.valueOf(CaseFiles.FORMAT_VERSION)
              : column.valueIn(model));
    }
    out.header(columns.stream().map(column -> column.header(Currencies.of(model))).toList());
    out.row(cells);
  }

  private void writeList(TableLayout layout, RowWriter out) throws IOException {
    List<CaseColumn> columns = layout.columns();
    boolean isNumbered = layout.isNumbered();
    List<String> headers =
        new ArrayList<>(layout.nested() ? List.of(layout.ownerHeader()) : List.of());
    headers.addAll(isNumbered ? List.of(TableLayout.NUMBER) : List.of());
    columns.forEach(column -> headers.add(column.header(Currencies.of(model))));
    out.header(headers);
    int ownerNumber = 0;
    for (EObject owner : owners(layout)) {
      ownerNumber++;
      for (Object entry : (List<?>) owner.eGet(layout.list())) {
        List<@Nullable Object> cells = new ArrayList<>();
        if (layout.nested()) {
          cells.add(
              owner instanceof Element element
                  ? directory.nameOf(layout.owner(), element)
                  : Integer.valueOf(ownerNumber));
        }
        if (isNumbered) {
          cells.add(numberOf(entry));
        }
        for (CaseColumn column : columns) {
          cells.add(
              cell(
                  column,
                  layout.holdsObjects() && entry instanceof EObject object
                      ? column.valueIn(object)
                      : entry));
        }
        out.row(cells);
      }
    }
  }

  /** Its place among all objects of its class, which may lie in several tables. */
  private int numberOf(Object entry) {
    return numbers.getOrDefault(entry, 0);
  }

  private @Nullable Object cell(CaseColumn column, @Nullable Object value) {
    if (value instanceof Element target) {
      return target.eContainer() == model
          ? directory.nameOf((EClass) column.feature().getEType(), target)
          : null;
    }
    if (value instanceof Enumerator literal) {
      return literal.getLiteral();
    }
    return keepingNaN(value);
  }

  /** An empty cell would come back as the default; this one comes back as unreadable. */
  static @Nullable Object keepingNaN(@Nullable Object value) {
    return value instanceof Double number && number.isNaN() ? "NaN" : value;
  }
}
