package org.flowgate.io.internal.tables;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.util.InternalEList;
import org.flowgate.io.DecimalMark;
import org.flowgate.io.internal.Inputs;
import org.flowgate.io.internal.Remarks;
import org.flowgate.model.Case;
import org.flowgate.model.Element;
import org.flowgate.model.FlowgatePackage.Literals;
import org.flowgate.model.file.CaseException;
import org.flowgate.model.file.CaseFiles;
import org.flowgate.model.internal.SizeLimits;
import org.flowgate.sheets.HeadedTable;
import org.flowgate.sheets.Row;
import org.flowgate.sheets.Sheet;
import org.flowgate.sheets.SheetException;
import org.flowgate.sheets.Workbook;

/** Builds a case from a workbook or a folder of CSV files. */
public final class TableReader {
  /** A default in their place would give plausible wrong results. */
  private static final List<EStructuralFeature> WITHOUT_DEFAULT =
      List.of(Literals.ELEMENT__ID, Literals.BRANCH__REACTANCE);

  static final List<EStructuralFeature> ADDED_IN_FORMAT_2 =
      List.of(
          Literals.CASE__STORAGE,
          Literals.CASE__RESERVES,
          Literals.CASE__RIGHTS,
          Literals.CASE__RIGHT_BIDS,
          Literals.CASE__DELIVERIES,
          Literals.CASE__VARIANTS,
          Literals.CASE__DIAGRAMS,
          Literals.DIAGRAM__NOTES);

  private static final String EMPTY = "this cell must not be empty";
  private static final String UNKNOWN = "Tables that Flowgate does not know were ignored";

  private final Case model;
  private final Map<String, Sheet> sheets = new LinkedHashMap<>();
  private final Directory directory = new Directory();
  private final Map<List<Object>, EObject> numbered = new HashMap<>();
  private final Set<List<Object>> listed = new HashSet<>();
  private final Remarks remarks = new Remarks();
  private final Map<EReference, EReference> impliedGroups =
      new HashMap<>(
          Map.of(
              Literals.BUS__ZONE,
              Literals.CASE__ZONES,
              Literals.PARTICIPANT__COORDINATOR,
              Literals.CASE__COORDINATORS));
  private final List<String> unread = new ArrayList<>();
  private int rows;
  private double formatVersion = 1;

  private TableReader(Path path) {
    model = Inputs.newCase(path);
  }

  static Case read(Path path, DecimalMark mark, Consumer<String> notes) throws CaseException {
    return read(path, mark, notes, new TableReader(path));
  }

  /** What a workbook or the tables of a folder hold beside the case, in words for the user. */
  public static List<String> unread(Path path, DecimalMark mark) throws CaseException {
    TableReader reader = new TableReader(path);
    read(path, mark, note -> {}, reader);
    return List.copyOf(reader.unread);
  }

  private static Case read(Path path, DecimalMark mark, Consumer<String> notes, TableReader reader)
      throws CaseException {
    try (Workbook book = Binding.open(path, mark)) {
      for (Sheet sheet : book.sheets()) {
        if (CaseFolder.isUsersOwn(sheet)) {
          reader.remarks.add(
              HeadedTable.key(sheet.name()).equals(Literals.CASE__PROFILES.getName())
                  ? "Time series are no tables of the case; a study reads them with --profiles"
                  : UNKNOWN,
              sheet.name());
          reader.leaveOut(sheet, path);
          continue;
        }
        Sheet twin = reader.sheets.put(HeadedTable.key(sheet.name()), sheet);
        if (twin != null) {
          throw sheet.error("'" + twin.name() + "' is the same table; remove one of the two");
        }
      }
      reader.readCase(notes);
      if (!reader.sheets.containsKey("buses")) {
        throw new CaseException(
            path.toString(),
            "",
            "there is no table named 'buses'; convert any case to xlsx to see the tables of a case");
      }
      reader.readLists();
      for (Sheet sheet : reader.sheets.values()) {
        reader.leaveOut(sheet, path);
      }
      book.extras().forEach(reader.unread::add);
      book.notes().forEach(notes);
    } catch (SheetException e) {
      throw Inputs.failure(e);
    }
    reader.remarks.report(notes);
    reader.unread.addAll(reader.remarks.dropped());
    return reader.model;
  }

  /** In a folder, writing the case leaves such a sheet alone, unless it passes for a table. */
  private void leaveOut(Sheet sheet, Path path) throws SheetException {
    if (!Files.isDirectory(path)
        || CaseFolder.isTable(HeadedTable.key(sheet.name())) && !CaseFolder.isUsersOwn(sheet)) {
      unread.add("the table " + sheet.name());
    }
  }

  private void readCase(Consumer<String> notes) throws SheetException {
    Sheet sheet = sheets.remove(TableLayout.CASE);
    boolean hasBase = false;
    if (sheet != null) {
      try (Binding binding = Binding.open(sheet, CaseColumn.of(Literals.CASE), List.of())) {
        if (binding.table().hasNext()) {
          Row row = binding.table().next();
          hasBase = !row.isEmpty(binding.indexOf(Literals.CASE__BASE_MVA));
          readCaseRow(binding, row);
        }
        if (binding.table().hasNext()) {
          throw binding.table().next().error("this table has one row only");
        }
        binding.reportUnused(remarks);
      }
    }
    if (!hasBase) {
      notes.accept(
          "The table 'case' gives no baseMva, so impedances were taken as per unit on 100 MVA.");
    }
  }

  private void readCaseRow(Binding binding, Row row) throws SheetException {
    int version = binding.indexOf(Literals.CASE__FORMAT_VERSION);
    formatVersion = row.number(version, 1);
    if (formatVersion > CaseFiles.FORMAT_VERSION) {
      throw row.error(
          version,
          "these tables have format version "
              + row.text(version)
              + ", from a newer Flowgate; this one reads up to version "
              + CaseFiles.FORMAT_VERSION);
    }
    if (binding.indexOf(Literals.CASE__NAME) >= 0) {
      model.eUnset(Literals.CASE__NAME);
    }
    Binding.apply(binding.parse(row, directory), model);
    model.setFormatVersion(CaseFiles.FORMAT_VERSION);
  }

  private void readLists() throws SheetException {
    impliedGroups.values().removeIf(list -> sheets.containsKey(list.getName()));
    for (TableLayout layout : TableLayout.all()) {
      Sheet sheet = sheets.remove(HeadedTable.key(layout.name()));
      if (sheet != null && formatVersion < 2 && isForeign(layout, sheet)) {
        sheets.put(HeadedTable.key(layout.name()), sheet);
      } else if (sheet != null) {
        readList(layout, sheet);
      }
    }
    Sheet bids = sheets.remove(BidTable.NAME);
    if (bids != null) {
      BidTable table = new BidTable(directory);
      table.read(bids, remarks);
      table.apply(remarks);
    }
    sheets.values().forEach(sheet -> remarks.add(UNKNOWN, sheet.name()));
  }

  /**
   * Format 1 ignored tables with the names that format 2 added, so a case of that format may have a
   * table "storage" of its author's own. One that has the columns of ours is read.
   */
  private static boolean isForeign(TableLayout layout, Sheet sheet) throws SheetException {
    if (!ADDED_IN_FORMAT_2.contains(layout.list())) {
      return false;
    }
    try (Binding binding = Binding.open(sheet, layout.columns(), List.of())) {
      return CaseFolder.identifying(layout).anyMatch(feature -> binding.indexOf(feature) < 0);
    }
  }

  private void readList(TableLayout layout, Sheet sheet) throws SheetException {
    List<CaseColumn> columns = layout.columns();
    try (Binding binding =
        Binding.open(sheet, columns, List.of(layout.ownerHeader(), TableLayout.NUMBER))) {
      int owner =
          layout.nested()
              ? binding.require(binding.key(List.of(layout.ownerHeader())), layout.ownerHeader())
              : -1;
      int number = layout.isNumbered() ? binding.key(List.of(TableLayout.NUMBER)) : -1;
      List<Integer> needed = new ArrayList<>(layout.nested() ? List.of(owner) : List.of());
      for (CaseColumn column : columns) {
        boolean always = WITHOUT_DEFAULT.contains(column.feature()) || !layout.holdsObjects();
        if (always || column.feature().isRequired()) {
          int index =
              binding.require(binding.indexOf(column.feature()), column.feature().getName());
          // A branch that is out of service can do without its reactance.
          if (always && column.feature() != Literals.BRANCH__REACTANCE) {
            needed.add(index);
          }
        }
      }
      while (binding.table().hasNext()) {
        Row row = binding.table().next();
        check(row, needed);
        createGroups(binding, row);
        add(owner(layout, row, owner), layout, entry(layout, binding, row, number));
      }
      binding.reportUnused(remarks);
    }
  }

  private void check(Row row, List<Integer> needed) throws SheetException {
    if (++rows > SizeLimits.ELEMENTS) {
      throw row.error("more than the limit of " + SizeLimits.ELEMENTS + " rows in all");
    }
    for (int index : needed) {
      if (row.isEmpty(index)) {
        throw row.error(index, EMPTY);
      }
    }
  }

  /** Without a table of zones or of coordinators, each is made when a row first names it. */
  private void createGroups(Binding binding, Row row) {
    for (Map.Entry<EReference, EReference> group : impliedGroups.entrySet()) {
      int column = binding.indexOf(group.getKey());
      EClass type = group.getKey().getEReferenceType();
      if (!row.isEmpty(column) && directory.matches(type, row.text(column)).isEmpty()) {
        Element element = (Element) EcoreUtil.create(type);
        element.setId(row.text(column));
        directory.add(element);
        list(model, group.getValue()).addUnique(element);
      }
    }
  }

  private Object entry(TableLayout layout, Binding binding, Row row, int number)
      throws SheetException {
    if (!layout.holdsObjects()) {
      return binding.parse(row, directory).values().iterator().next();
    }
    Map<CaseColumn, SheetException> faults = new LinkedHashMap<>();
    Map<CaseColumn, Object> values = binding.parse(row, directory, faults);
    int reactance = binding.indexOf(Literals.BRANCH__REACTANCE);
    if (reactance >= 0 && row.isEmpty(reactance)) {
      faults.put(new CaseColumn(Literals.BRANCH__REACTANCE, null), row.error(reactance, EMPTY));
    }
    EObject object = EcoreUtil.create((EClass) layout.list().getEType());
    Binding.apply(values, object);
    UnreadableCells.tolerate(faults, object, remarks);
    if (object instanceof Element element && !directory.add(element)) {
      throw row.error(
          binding.indexOf(Literals.ELEMENT__ID),
          "an earlier row has the same id, '" + element.getId() + "'");
    }
    if (!row.isEmpty(number)
        && numbered.put(List.of(object.eClass(), row.number(number)), object) != null) {
      throw row.error(number, "an earlier row has the same number");
    }
    return object;
  }

  private EObject owner(TableLayout layout, Row row, int column) throws SheetException {
    if (!layout.nested()) {
      return layout.owner() == Literals.CASE ? model : partOfCase(layout.owner());
    }
    if (Literals.ELEMENT.isSuperTypeOf(layout.owner())) {
      return directory.find(layout.owner(), row, column);
    }
    EObject owner = numbered.get(List.of(layout.owner(), row.number(column)));
    if (owner == null) {
      throw row.error(column, "no " + layout.ownerHeader() + " has the number " + row.text(column));
    }
    return owner;
  }

  /** The one object of a class that a case may have, such as its diagram. */
  private EObject partOfCase(EClass type) {
    EReference part =
        Literals.CASE.getEAllContainments().stream()
            .filter(reference -> reference.getEType() == type)
            .findFirst()
            .orElseThrow();
    if (!model.eIsSet(part)) {
      model.eSet(part, EcoreUtil.create(type));
    }
    return (EObject) model.eGet(part);
  }

  /** EMF's own test for repeated references would take quadratic time. */
  private void add(EObject owner, TableLayout layout, Object entry) {
    if (layout.holdsObjects()
        || !layout.list().isUnique()
        || listed.add(List.of(owner, layout.list(), entry))) {
      list(owner, layout.list()).addUnique(entry);
    }
  }

  @SuppressWarnings("unchecked")
  private static InternalEList<Object> list(EObject owner, EStructuralFeature feature) {
    return (InternalEList<Object>) owner.eGet(feature);
  }
}
