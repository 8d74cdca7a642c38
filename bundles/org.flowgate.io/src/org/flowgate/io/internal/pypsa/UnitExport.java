package org.flowgate.io.internal.pypsa;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.flowgate.io.internal.BusTypes;
import org.flowgate.io.internal.Remarks;
import org.flowgate.io.internal.pypsa.ExportTables.Entry;
import org.flowgate.model.Block;
import org.flowgate.model.Bus;
import org.flowgate.model.Case;
import org.flowgate.model.Generator;
import org.flowgate.model.Injection;
import org.flowgate.model.Load;
import org.flowgate.model.Participant;
import org.flowgate.model.ProfileQuantity;
import org.flowgate.model.QuadraticBid;
import org.flowgate.model.StepBid;
import org.flowgate.model.Storage;

/** Exports generators, loads, storage and their carriers. */
final class UnitExport {
  private final Case model;
  private final ExportTables tables;
  private final ExportSeries series;
  private final Remarks remarks;
  private final BusTypes busTypes;
  private final Map<Bus, Generator> controllers = new HashMap<>();

  /** Each carrier's emissions: the lowest above 0 of its generators, or NaN if none has any. */
  private final Map<String, Double> co2 = new LinkedHashMap<>();

  /** A part of a bid with one price: its cost is constant + price p + quadratic p^2 for p in MW. */
  private record Piece(double from, double to, double constant, double price, double quadratic) {}

  UnitExport(Case model, ExportTables tables, ExportSeries series, Remarks remarks) {
    this.model = model;
    this.tables = tables;
    this.series = series;
    this.remarks = remarks;
    busTypes = new BusTypes(model, new Remarks());
    for (Generator generator : model.getGenerators()) {
      boolean reference = busTypes.of(generator.getBus()) == BusTypes.REFERENCE;
      if (generator.isInService() && (generator.isControlsVoltage() || reference)) {
        controllers.putIfAbsent(generator.getBus(), generator);
      }
      co2.merge(
          carrier(generator),
          Objects.requireNonNullElse(generator.getCo2PerMwh(), Double.NaN),
          UnitExport::sharedFactor);
    }
  }

  /** The least positive emission factor of two, or else one that is known. */
  private static double sharedFactor(double one, double other) {
    if (one > 0 && other > 0) {
      return Math.min(one, other);
    }
    return one > 0 || Double.isNaN(other) ? one : other;
  }

  /** The voltage that a generator holds at a bus. */
  double setPoint(Bus bus) {
    Generator controller = controllers.get(bus);
    return controller == null ? 1 : controller.getVoltageSetpoint();
  }

  private static String carrier(Generator generator) {
    String technology = Objects.toString(generator.getTechnology(), "");
    return technology.isBlank() && generator.getCo2PerMwh() != null ? "other" : technology;
  }

  void addAll() {
    model.getGenerators().forEach(this::generator);
    model.getLoads().forEach(this::load);
    model.getStorage().forEach(this::storage);
    co2.remove("");
    co2.forEach((carrier, tonnes) -> tables.add("carriers", carrier).set("co2_emissions", tonnes));
  }

  private Entry at(String table, Injection unit, String name, boolean inService) {
    return tables
        .add(table, name)
        .set("bus", unit.getBus().getId())
        .set("active", inService && unit.getBus().isInService());
  }

  private void load(Load load) {
    Course mw = series.fixedMw(load);
    Course mvar =
        load.getFixedMw() == 0
            ? Course.of(load.getFixedMvar())
            : mw.times(load.getFixedMvar() / load.getFixedMw());
    boolean bids = load.getMaxMw() != 0 || load.getMinMw() != 0;
    if (!bids || mw.any(value -> value != 0) || load.getFixedMvar() != 0) {
      at("loads", load, load.getId(), load.isInService())
          .set("p_set", mw)
          .set("q_set", load.getFixedMvar() == 0 ? Course.of(0) : mvar)
          .set("owner", load.getOwner());
    }
    if (bids) {
      Offer offer = new Offer(load, -1, 0, Course.of(load.getMinMw()), Course.of(load.getMaxMw()));
      offer.add(pieces(load, 0), load.isInService());
      remarks.add("The bids of loads became generators with the sign -1", load.getId());
    }
  }

  private void generator(Generator unit) {
    double fixed = unit.getFixedMw();
    Course highest = series.take(unit, ProfileQuantity.POWER, fixed + unit.getMaxMw());
    boolean mustTake = unit.getBid() == null && unit.getMaxMw() <= unit.getMinMw();
    Course lowest =
        mustTake
            ? highest
            : series
                .take(unit, ProfileQuantity.MINIMUM, fixed + unit.getMinMw())
                .with(highest, Math::min);
    List<Piece> pieces = pieces(unit, fixed);
    boolean coupled =
        unit.isCommittable() || Double.isFinite(Math.min(unit.getRampUpMw(), unit.getRampDownMw()));
    if (coupled && pieces.size() > 1) {
      pieces = List.of(chord(pieces, fixed + unit.getMinMw(), fixed + unit.getMaxMw()));
      remarks.add(
          "Stepwise bids of units with ramps or commitment became one mean price", unit.getId());
    }
    Offer offer =
        new Offer(
            unit,
            1,
            fixed,
            lowest.isSeries() && !lowest.varies() ? Course.of(lowest.first()) : lowest,
            highest);
    List<Entry> entries = offer.add(pieces, unit.isInService() || highest.isSeries());
    entries.forEach(entry -> describe(entry, unit));
    boolean slack =
        controllers.get(unit.getBus()) == unit && busTypes.of(unit.getBus()) == BusTypes.REFERENCE;
    entries
        .get(0)
        .set(
            "control",
            slack ? "Slack" : unit.isControlsVoltage() && unit.isInService() ? "PV" : "PQ")
        .set("q_set", unit.getScheduledMvar());
    if (coupled) {
      couple(entries.get(0), unit, offer.size(highest, lowest), lowest.first());
    }
    if (unit.isCommittable()) {
      entries.get(0).set("stand_by_cost", pieces.get(0).constant());
    } else if (pieces.get(0).constant() != 0 && unit.isInService()) {
      remarks.add(
          "The constant costs of units that are always on were left out of PyPSA's objective",
          unit.getId());
    }
  }

  /** PyPSA has emissions for each carrier's fuel, so a unit's own become its efficiency. */
  private void describe(Entry entry, Generator unit) {
    entry.set("carrier", carrier(unit));
    double ofCarrier = co2.getOrDefault(carrier(unit), Double.NaN);
    double own = Objects.requireNonNullElse(unit.getCo2PerMwh(), Double.NaN);
    if (own > 0) {
      entry.set("efficiency", ofCarrier / own);
    } else if (ofCarrier > 0) {
      remarks.add("Units without emissions got those of their technology", unit.getId());
    }
  }

  private void couple(Entry entry, Generator unit, double size, double lowest) {
    double hours = series.hours();
    Map<String, Double> ramps = Map.of("up", unit.getRampUpMw(), "down", unit.getRampDownMw());
    for (String way : List.of("up", "down")) {
      double mw = ramps.getOrDefault(way, 0.0) * hours;
      if (Double.isFinite(mw)) {
        entry.set("ramp_limit_" + way, mw / size);
        if (unit.isCommittable()) {
          entry.set(
              way.equals("up") ? "ramp_limit_start_up" : "ramp_limit_shut_down",
              Math.max(mw, lowest) / size);
        }
      }
    }
    entry.set("p_init", unit.getInitialMw());
    if (unit.isCommittable()) {
      // A unit whose past is not stated has been on for long enough to be free.
      double past =
          Objects.requireNonNullElse(unit.getInitialHours(), Math.max(hours, unit.getMinUpHours()));
      entry
          .set("committable", true)
          .set("start_up_cost", unit.getStartCost())
          .set("min_up_time", snapshots(unit.getMinUpHours()))
          .set("min_down_time", snapshots(unit.getMinDownHours()))
          .set("up_time_before", snapshots(Math.max(0, past)))
          .set("down_time_before", snapshots(Math.max(0, -past)));
    }
  }

  private double snapshots(double hours) {
    return Math.ceil(hours / series.hours() - 1e-9) + 0.0;
  }

  /** The bid as a function of the whole output, of which so much is fixed. */
  private List<Piece> pieces(Participant unit, double fixed) {
    double endless = Double.POSITIVE_INFINITY;
    if (unit.getBid() instanceof QuadraticBid bid) {
      double a = bid.getQuadratic();
      double b = bid.getLinear();
      return List.of(
          new Piece(
              -endless,
              endless,
              bid.getConstant() - b * fixed + a * fixed * fixed,
              b - 2 * a * fixed,
              a));
    }
    List<Piece> pieces = new ArrayList<>();
    if (unit.getBid() instanceof StepBid bid) {
      double from = fixed + bid.getStartMw();
      double value = bid.getConstant();
      for (Block block : bid.getBlocks()) {
        double to = pieces.size() + 1 == bid.getBlocks().size() ? endless : from + block.getMw();
        pieces.add(
            new Piece(
                pieces.isEmpty() ? -endless : from,
                to,
                value - block.getPrice() * from,
                block.getPrice(),
                0));
        from += block.getMw();
        value += block.getPrice() * block.getMw();
      }
    }
    if (pieces.isEmpty() && unit.getMaxMw() > unit.getMinMw()) {
      remarks.add("Units without a bid cost nothing", unit.getId());
    }
    return pieces.isEmpty() ? List.of(new Piece(-endless, endless, 0, 0, 0)) : pieces;
  }

  /** The straight line that has the bid's cost at both ends of the range. */
  private static Piece chord(List<Piece> pieces, double low, double high) {
    if (!(high > low && Double.isFinite(high - low))) {
      Piece first = pieces.get(0);
      return new Piece(
          first.from(),
          Double.POSITIVE_INFINITY,
          cost(pieces, low) - first.price() * low,
          first.price(),
          0);
    }
    double price = (cost(pieces, high) - cost(pieces, low)) / (high - low);
    return new Piece(
        Double.NEGATIVE_INFINITY,
        Double.POSITIVE_INFINITY,
        cost(pieces, low) - price * low,
        price,
        0);
  }

  private static double cost(List<Piece> pieces, double mw) {
    Piece piece = pieces.stream().filter(each -> mw <= each.to()).findFirst().orElseThrow();
    return piece.constant() + piece.price() * mw;
  }

  private void storage(Storage unit) {
    double size = Course.of(unit.getDischargeMw()).sizeOr(Course.of(unit.getChargeMw()).sizeOr(1));
    String carrier = Objects.toString(unit.getTechnology(), "");
    co2.putIfAbsent(carrier, Double.NaN);
    at("storage_units", unit, unit.getId(), unit.isInService())
        .set("carrier", carrier)
        .set("owner", unit.getOwner())
        .set("p_nom", size)
        .set("p_max_pu", unit.getDischargeMw() / size)
        .set("p_min_pu", 0 - unit.getChargeMw() / size)
        .set("max_hours", unit.getEnergyMwh() / size)
        .set("efficiency_store", unit.getChargeEfficiency())
        .set("efficiency_dispatch", unit.getDischargeEfficiency())
        .set("standing_loss", unit.getLossPerHour())
        .set("state_of_charge_initial", unit.getInitialMwh())
        .set("cyclic_state_of_charge", unit.isCyclic())
        .set("inflow", series.take(unit, ProfileQuantity.INFLOW, unit.getInflowMw()))
        .set("marginal_cost", series.take(unit, ProfileQuantity.PRICE, unit.getPrice()))
        .set(PypsaImport.SCHEDULE, unit.getScheduledMw());
  }

  /** A unit's range, to be shared among one generator for each piece of its bid. */
  private final class Offer {
    private final Participant unit;
    private final int sign;
    private final double fixed;
    private final Course lowest;
    private final Course highest;

    Offer(Participant unit, int sign, double fixed, Course lowest, Course highest) {
      this.unit = unit;
      this.sign = sign;
      this.fixed = fixed;
      this.lowest = lowest;
      this.highest = highest;
    }

    List<Entry> add(List<Piece> pieces, boolean active) {
      List<Entry> entries = new ArrayList<>();
      for (Piece piece : pieces) {
        Course low = lowest.map(mw -> share(piece, mw));
        Course high = highest.map(mw -> share(piece, mw));
        if (entries.isEmpty() || high.highest() > 0) {
          double size = pieces.size() == 1 ? size(high, low) : high.sizeOr(low.sizeOr(1));
          String name = unit.getId() + (entries.isEmpty() ? "" : " block " + (entries.size() + 1));
          Course price =
              pieces.size() == 1 && fixed == 0
                  ? series.take(unit, ProfileQuantity.PRICE, piece.price())
                  : Course.of(piece.price());
          entries.add(
              at("generators", unit, name, active)
                  .set("sign", sign)
                  .set(
                      "owner",
                      unit instanceof Load load ? load.getOwner() : ((Generator) unit).getOwner())
                  .set("p_nom", size)
                  .set("p_min_pu", low.over(size))
                  .set("p_max_pu", high.over(size))
                  .set("marginal_cost", price.times(sign))
                  .set("marginal_cost_quadratic", sign * piece.quadratic() + 0.0)
                  .set(PypsaImport.SCHEDULE, share(piece, fixed + unit.getScheduledMw())));
        }
      }
      if (entries.size() > 1) {
        remarks.add("Stepwise bids became one generator for each block", unit.getId());
      }
      return entries;
    }

    double size(Course high, Course low) {
      double installed =
          unit instanceof Generator generator
              ? Objects.requireNonNullElse(generator.getInstalledMw(), 0.0)
              : 0;
      return installed > 0 ? Math.max(installed, high.sizeOr(0)) : high.sizeOr(low.sizeOr(1));
    }

    /**
     * The part of an output that falls to a piece. The first takes all that is below the second.
     */
    private double share(Piece piece, double mw) {
      double capped = Math.min(mw, piece.to());
      return Double.isInfinite(piece.from()) ? capped : Math.max(0, capped - piece.from());
    }
  }
}
