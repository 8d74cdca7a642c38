package org.flowgate.io.internal.tables;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.flowgate.io.DecimalMark;
import org.flowgate.io.internal.Remarks;
import org.flowgate.model.Block;
import org.flowgate.model.Case;
import org.flowgate.model.Element;
import org.flowgate.model.FlowgateFactory;
import org.flowgate.model.FlowgatePackage.Literals;
import org.flowgate.model.Load;
import org.flowgate.model.Participant;
import org.flowgate.model.StepBid;
import org.flowgate.model.VariantChange;
import org.flowgate.sheets.HeadedTable;
import org.flowgate.sheets.Row;
import org.flowgate.sheets.Sheet;
import org.flowgate.sheets.SheetException;
import org.flowgate.sheets.Workbook;

/** Reads one table onto an existing case. The case changes only after the whole table was read. */
public final class PartialTables {
  private static final List<String> BUS_KEYS =
      List.of("id", "bus", "bus id", "bus number", "bus_i", "number", "name", "bus name");

  private static final double ROUNDING_MW = 1e-6;

  private final Case model;
  private final DecimalMark mark;
  private final Directory directory;
  private final Remarks remarks = new Remarks();

  public PartialTables(Case model, DecimalMark mark) {
    this.mark = mark;
    this.model = model;
    directory = Directory.of(model);
  }

  /** Sets bids, and returns the notes. */
  public List<String> bids(Path file) throws SheetException {
    BidTable table = new BidTable(directory);
    List<String> notes;
    try (Workbook book = Binding.open(file, mark)) {
      Sheet sheet = choose(book, file, List.of(BidTable.NAME));
      table.read(sheet, remarks);
      table.requireReadable();
      if (table.isEmpty()) {
        throw sheet.error(
            "no row gives a bid: fill in the column price, or linear and quadratic, or mw and price");
      }
      notes = new ArrayList<>(book.notes());
    }
    table.replacePlaceholders(remarks);
    table.apply(remarks);
    for (Participant participant : BidTable.participants(model)) {
      boolean hasRange = participant.getMaxMw() > participant.getMinMw();
      if (participant.isInService() && hasRange && participant.getBid() == null) {
        remarks.add("These still have no bid", participant.getId());
      } else if (!hasRange && table.hasBidFor(participant) && participant instanceof Load) {
        remarks.add(
            "These loads have a bid but no range in which it applies; give them a maxMw",
            participant.getId());
      } else if (table.hasBidFor(participant) && endsEarly(participant)) {
        remarks.add(
            "The blocks of these end below their maxMw, so the last price holds up to it",
            participant.getId());
      }
    }
    remarks.report(notes::add);
    return notes;
  }

  private static boolean endsEarly(Participant participant) {
    return participant.getBid() instanceof StepBid bid
        && bid.getStartMw() + bid.getBlocks().stream().mapToDouble(Block::getMw).sum()
            < participant.getMaxMw() - ROUNDING_MW;
  }

  /** Sets the buses' longitude and latitude, and returns the notes. */
  public List<String> coordinates(Path file) throws SheetException {
    Map<Element, Map<CaseColumn, Object>> places;
    List<String> notes;
    try (Workbook book = Binding.open(file, mark)) {
      places = readPlaces(choose(book, file, List.of("coordinates", "buses")));
      notes = new ArrayList<>(book.notes());
    }
    places.forEach((bus, values) -> Binding.apply(values, bus));
    model.getBuses().stream()
        .filter(bus -> bus.getLongitude() == null)
        .forEach(bus -> remarks.add("These buses still have no coordinates", bus.getId()));
    remarks.report(notes::add);
    return notes;
  }

  private Map<Element, Map<CaseColumn, Object>> readPlaces(Sheet sheet) throws SheetException {
    List<CaseColumn> columns =
        List.of(
            new CaseColumn(Literals.BUS__LONGITUDE, null),
            new CaseColumn(Literals.BUS__LATITUDE, null));
    Map<Element, Map<CaseColumn, Object>> places = new LinkedHashMap<>();
    try (Binding binding = Binding.open(sheet, columns, BUS_KEYS)) {
      int key = binding.require(binding.key(BUS_KEYS), "bus");
      binding.require(binding.indexOf(Literals.BUS__LONGITUDE), "longitude");
      binding.require(binding.indexOf(Literals.BUS__LATITUDE), "latitude");
      while (binding.table().hasNext()) {
        Row row = binding.table().next();
        Map<CaseColumn, Object> values = binding.parse(row, directory);
        if (values.size() == 1
            || values.containsValue(Double.POSITIVE_INFINITY)
            || values.containsValue(Double.NEGATIVE_INFINITY)) {
          throw row.error("a bus needs two finite coordinates or none");
        }
        if (directory.matches(Literals.BUS, row.text(key)).isEmpty()) {
          remarks.add(
              "Rows for buses that are not in the case were ignored", "'" + row.text(key) + "'");
        } else if (!values.isEmpty()
            && !values.equals(
                places.computeIfAbsent(directory.find(Literals.BUS, row, key), bus -> values))) {
          throw row.error(key, "an earlier row gives this bus other coordinates");
        }
      }
    }
    if (places.isEmpty()) {
      throw sheet.error("no row gives coordinates for a bus of the case");
    }
    return places;
  }

  /** Reads a table of variants, which needs no case. */
  public static List<VariantChange> variants(Path file, Consumer<String> notes)
      throws SheetException {
    List<VariantChange> changes = new ArrayList<>();
    Remarks remarks = new Remarks();
    try (Workbook book = Binding.open(file, DecimalMark.DETECTED);
        Binding binding =
            Binding.open(
                choose(book, file, List.of("variants")),
                CaseColumn.of(Literals.VARIANT_CHANGE),
                List.of())) {
      int name = binding.require(binding.indexOf(Literals.VARIANT_CHANGE__VARIANT), "variant");
      binding.require(binding.indexOf(Literals.VARIANT_CHANGE__TARGET), "target");
      while (binding.table().hasNext()) {
        Row row = binding.table().next();
        if (row.isEmpty(name)) {
          throw row.error(name, "each row needs the name of its variant");
        }
        VariantChange change = FlowgateFactory.eINSTANCE.createVariantChange();
        Binding.apply(binding.parse(row, new Directory()), change);
        changes.add(change);
      }
      if (changes.isEmpty()) {
        throw binding.table().error("the table has no variants");
      }
      binding.reportUnused(remarks);
      book.notes().forEach(notes);
    }
    remarks.report(notes);
    return changes;
  }

  /** The sheet with one of the names, or else the only one. */
  private static Sheet choose(Workbook book, Path file, List<String> names) throws SheetException {
    for (String name : names) {
      for (Sheet sheet : book.sheets()) {
        if (HeadedTable.key(sheet.name()).equals(name)) {
          return sheet;
        }
      }
    }
    List<Sheet> filled = new ArrayList<>();
    for (Sheet sheet : book.sheets()) {
      try (HeadedTable table = sheet.table(header -> false)) {
        if (table.hasNext()) {
          filled.add(sheet);
        }
      }
    }
    if (filled.size() > 1) {
      throw new SheetException(
          file.toString(),
          "",
          "there are several tables; name the one to read '" + names.get(0) + "'");
    }
    return filled.isEmpty() ? book.sheets().get(0) : filled.get(0);
  }
}
