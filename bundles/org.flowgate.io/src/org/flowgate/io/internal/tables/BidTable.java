package org.flowgate.io.internal.tables;

import static org.flowgate.model.FlowgateFactory.eINSTANCE;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.flowgate.io.internal.Remarks;
import org.flowgate.model.Bid;
import org.flowgate.model.Block;
import org.flowgate.model.Case;
import org.flowgate.model.FlowgatePackage.Literals;
import org.flowgate.model.Generator;
import org.flowgate.model.Load;
import org.flowgate.model.Participant;
import org.flowgate.model.QuadraticBid;
import org.flowgate.model.StepBid;
import org.flowgate.model.internal.Currencies;
import org.flowgate.model.technology.Technology;
import org.flowgate.sheets.Row;
import org.flowgate.sheets.RowWriter;
import org.flowgate.sheets.Sheet;
import org.flowgate.sheets.SheetException;

/**
 * The table of bids: one row for a quadratic bid or a flat price, and one for each block of a
 * stepwise bid. It may also set the bid range, the adjustment bid and what is known of a plant. A
 * row may be for a whole technology.
 */
final class BidTable {
  static final String NAME = "bids";

  private static final List<CaseColumn> BID_COLUMNS =
      Stream.of(Literals.QUADRATIC_BID, Literals.STEP_BID, Literals.BLOCK)
          .flatMap(type -> CaseColumn.of(type).stream())
          .distinct()
          .toList();

  /** What RAW files hold where nobody has entered a generator's lowest output. */
  private static final List<Double> PLACEHOLDER_MINIMA = List.of(-9999.0, -10_000.0, -99_999.0);

  private static final CaseColumn OWNER = new CaseColumn(Literals.GENERATOR__OWNER, null);

  private static final List<EStructuralFeature> SETTINGS =
      List.of(
          Literals.PARTICIPANT__MIN_MW,
          Literals.PARTICIPANT__MAX_MW,
          Literals.GENERATOR__OWNER,
          Literals.GENERATOR__TECHNOLOGY,
          Literals.GENERATOR__CO2_PER_MWH,
          Literals.GENERATOR__RAMP_UP_MW,
          Literals.GENERATOR__RAMP_DOWN_MW,
          Literals.GENERATOR__COMMITTABLE,
          Literals.GENERATOR__START_COST,
          Literals.GENERATOR__MIN_UP_HOURS,
          Literals.GENERATOR__MIN_DOWN_HOURS);
  private static final CaseColumn TECHNOLOGY = new CaseColumn(Literals.GENERATOR__TECHNOLOGY, null);

  private final Directory directory;
  private final Map<Participant, Bid> bids = new LinkedHashMap<>();
  private final Map<Participant, Map<CaseColumn, Object>> settings = new LinkedHashMap<>();
  private final Map<Participant, SheetException> unreadable = new LinkedHashMap<>();

  BidTable(Directory directory) {
    this.directory = directory;
  }

  static List<Participant> participants(Case model) {
    List<Participant> all = new ArrayList<>(model.getGenerators());
    all.addAll(model.getLoads());
    return all;
  }

  /** A participant that lacks a bid gets an empty row, ready to be filled in. */
  void write(Case model, RowWriter out) throws IOException {
    out.header(
        Stream.concat(
                Stream.of(Bidders.HEADER),
                BID_COLUMNS.stream().map(column -> column.header(Currencies.of(model))))
            .toList());
    for (Participant participant : participants(model)) {
      Bid bid = participant.getBid();
      List<Block> blocks = bid instanceof StepBid steps ? steps.getBlocks() : List.of();
      if (bid != null) {
        writeRow(out, participant, blocks.isEmpty() ? List.of(bid) : List.of(bid, blocks.get(0)));
      } else if (participant.getMaxMw() > participant.getMinMw()) {
        writeRow(out, participant, List.of());
      }
      for (int i = 1; i < blocks.size(); i++) {
        writeRow(out, participant, List.of(blocks.get(i)));
      }
    }
  }

  private void writeRow(RowWriter out, Participant participant, List<EObject> sources)
      throws IOException {
    List<@Nullable Object> cells = new ArrayList<>();
    cells.add(directory.nameOf(Literals.PARTICIPANT, participant));
    for (CaseColumn column : BID_COLUMNS) {
      Object value = null;
      for (EObject source : sources) {
        value = column.belongsTo(source) ? column.valueIn(source) : value;
      }
      cells.add(TableWriter.keepingNaN(value));
    }
    out.row(cells);
  }

  /** Reads a sheet without touching the case. */
  void read(Sheet sheet, Remarks remarks) throws SheetException {
    List<CaseColumn> columns = new ArrayList<>(BID_COLUMNS);
    for (CaseColumn column : CaseColumn.of(Literals.GENERATOR)) {
      if (column.part() != null || SETTINGS.contains(column.feature())) {
        columns.add(column);
      }
    }
    // The rows of a technology are read like those of one more generator, and then copied.
    Map<String, Participant> patterns = new LinkedHashMap<>();
    try (Binding binding = Binding.open(sheet, columns, Bidders.KEYS)) {
      Bidders bidders = new Bidders(binding, directory);
      while (binding.table().hasNext()) {
        Row row = binding.table().next();
        String technology = bidders.technology(row);
        Participant bidder =
            technology.isEmpty()
                ? bidders.find(row)
                : patterns.computeIfAbsent(technology, BidTable::pattern);
        try {
          Map<CaseColumn, Object> values = binding.parse(row, directory);
          if (!technology.isEmpty()) {
            values.remove(TECHNOLOGY);
          }
          if (bidder instanceof Load && values.containsKey(OWNER)) {
            values.put(
                new CaseColumn(Literals.LOAD__OWNER, null),
                Objects.requireNonNull(values.remove(OWNER)));
          }
          add(bidder, values, row);
        } catch (SheetException e) {
          if (e.isAboutDecimalMark()) {
            throw e;
          }
          unreadable.putIfAbsent(bidder, e);
        }
      }
      unreadable.keySet().forEach(bidder -> bids.put(bidder, UnreadableCells.bid()));
      binding.reportUnused(remarks);
    }
    spread(patterns, sheet, remarks);
  }

  /** Refuses a table with a row that cannot be read, unless its unit is out of service. */
  void requireReadable() throws SheetException {
    for (Map.Entry<Participant, SheetException> fault : unreadable.entrySet()) {
      if (fault.getKey().isInService()) {
        throw fault.getValue();
      }
    }
  }

  private static Participant pattern(String technology) {
    Generator pattern = eINSTANCE.createGenerator();
    pattern.setId(technology);
    return pattern;
  }

  /** A unit's own rows come first, then those of its technology's name, then those of its kind. */
  private void spread(Map<String, Participant> patterns, Sheet sheet, Remarks remarks)
      throws SheetException {
    Set<String> unused = new LinkedHashSet<>(patterns.keySet());
    for (Generator unit : patterns.isEmpty() ? List.<Generator>of() : directory.generators()) {
      Object given = settings.getOrDefault(unit, Map.of()).get(TECHNOLOGY);
      String name = Objects.toString(given == null ? unit.getTechnology() : given, "");
      patterns.values().stream()
          .filter(pattern -> Technology.covers(pattern.getId(), name))
          .sorted(
              Comparator.<Participant, Boolean>comparing(
                      pattern -> !pattern.getId().equalsIgnoreCase(name))
                  .thenComparing(pattern -> Technology.of(pattern.getId()) != Technology.of(name)))
          .forEach(
              pattern -> {
                inherit(unit, pattern);
                unused.remove(pattern.getId());
              });
    }
    patterns
        .values()
        .forEach(
            pattern -> {
              bids.remove(pattern);
              settings.remove(pattern);
            });
    if (!patterns.isEmpty() && bids.isEmpty() && settings.isEmpty()) {
      throw sheet.error(
          "no generator of the case has any of the technologies "
              + String.join(", ", unused)
              + "; add rows that give each generator its technology");
    }
    unused.forEach(
        name ->
            remarks.add("No generator has these technologies, so their rows were ignored", name));
  }

  private void inherit(Generator unit, Participant pattern) {
    Bid bid = bids.get(pattern);
    if (bid != null && !bids.containsKey(unit)) {
      bids.put(unit, EcoreUtil.copy(bid));
    }
    Map<CaseColumn, Object> own = settings.computeIfAbsent(unit, unused -> new LinkedHashMap<>());
    settings.getOrDefault(pattern, Map.of()).forEach(own::putIfAbsent);
  }

  private void add(Participant participant, Map<CaseColumn, Object> values, Row row)
      throws SheetException {
    Map<CaseColumn, Object> known =
        settings.computeIfAbsent(participant, unused -> new LinkedHashMap<>());
    for (Map.Entry<CaseColumn, Object> value : values.entrySet()) {
      Object earlier =
          value.getKey().feature().getEContainingClass() == Literals.BLOCK
              ? null
              : known.put(value.getKey(), value.getValue());
      if (earlier != null && !earlier.equals(value.getValue())) {
        throw row.error(
            "an earlier row gives "
                + participant.getId()
                + " another "
                + value.getKey().feature().getName());
      }
    }
    if (values.keySet().stream().noneMatch(BID_COLUMNS::contains)) {
      return;
    }
    Object price = values.get(new CaseColumn(Literals.BLOCK__PRICE, null));
    boolean block = values.containsKey(new CaseColumn(Literals.BLOCK__MW, null));
    boolean stepwise =
        block || values.containsKey(new CaseColumn(Literals.STEP_BID__START_MW, null));
    boolean quadratic =
        values.keySet().stream()
            .anyMatch(column -> column.feature().getEContainingClass() == Literals.QUADRATIC_BID);
    Bid bid = bids.get(participant);
    if ((quadratic && (stepwise || price != null))
        || (bid != null && !(block && bid instanceof StepBid))) {
      throw row.error(
          participant.getId()
              + " can have one row with a price or with linear and quadratic terms, or else one row for each block with mw and price");
    }
    if (stepwise && block != (price != null)) {
      throw row.error("a block needs both mw and price");
    }
    if (bid == null) {
      bid = stepwise ? eINSTANCE.createStepBid() : eINSTANCE.createQuadraticBid();
      bids.put(participant, bid);
    }
    Binding.apply(values, bid);
    if (block && bid instanceof StepBid steps) {
      Block next = eINSTANCE.createBlock();
      Binding.apply(values, next);
      steps.getBlocks().add(next);
    } else if (price instanceof Double flat && bid instanceof QuadraticBid line) {
      line.setLinear(flat);
    }
  }

  boolean hasBidFor(Participant participant) {
    return bids.containsKey(participant);
  }

  /** Whether no row gave a value. */
  boolean isEmpty() {
    return bids.isEmpty() && settings.values().stream().allMatch(Map::isEmpty);
  }

  /** Where the table gives a bid but no minimum, a placeholder would let the unit absorb power. */
  void replacePlaceholders(Remarks remarks) {
    for (Participant unit : bids.keySet()) {
      if (unit instanceof Generator
          && PLACEHOLDER_MINIMA.contains(unit.getMinMw())
          && settings.getOrDefault(unit, Map.of()).keySet().stream()
              .noneMatch(column -> column.feature() == Literals.PARTICIPANT__MIN_MW)) {
        unit.setMinMw(Math.min(0, unit.getMaxMw()));
        remarks.add("A placeholder such as -9999 for minMw was replaced by 0", unit.getId());
      }
    }
  }

  /** Puts what was read into the case. */
  void apply(Remarks remarks) {
    unreadable.values().forEach(fault -> UnreadableCells.note(fault, remarks));
    bids.forEach(Participant::setBid);
    settings.forEach((participant, values) -> Binding.apply(values, participant));
    for (Participant unit : bids.keySet()) {
      if (unit.isInService() && PLACEHOLDER_MINIMA.contains(unit.getMinMw())) {
        remarks.add(
            "These have a placeholder such as -9999 as their minMw, and a market may let them absorb that much",
            unit.getId());
      }
    }
  }
}
