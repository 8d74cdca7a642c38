package org.flowgate.study;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleConsumer;
import org.flowgate.grid.BidCurve;
import org.flowgate.grid.Grid;
import org.flowgate.grid.GridBranch;
import org.flowgate.grid.GridReserve;
import org.flowgate.grid.Unit;
import org.flowgate.model.Branch;
import org.flowgate.model.Case;
import org.flowgate.model.DcLink;
import org.flowgate.model.Participant;
import org.flowgate.model.ProfileQuantity;
import org.flowgate.model.QuadraticBid;
import org.flowgate.model.StepBid;
import org.flowgate.model.technology.Technology;
import org.flowgate.study.profile.Period;
import org.flowgate.study.profile.Target;
import org.flowgate.study.profile.Target.Kind;

/**
 * The profiles of everything but load and availability: prices, minimum outputs, inflows, reserves,
 * ratings and branches in service. It is thread-safe.
 */
final class Variations {
  private static final int NETWORKS_KEPT = 8;

  private final Grid base;
  private final List<Target> targets;

  /** Changed for each network that is made from it. */
  private final Case scratch;

  private final List<Integer> networkColumns = new ArrayList<>();
  private final List<OfUnit> ofUnits = new ArrayList<>();
  private final Map<String, Integer> reserveColumns = new HashMap<>();

  /** By branch: the rating after an outage over the normal one. */
  private final Map<String, Double> emergencyRatios = new HashMap<>();

  /** By the values of the network's columns, so that equal periods share a factorisation. */
  private final Map<List<Double>, Grid> networks = new LinkedHashMap<>(16, 0.75f, true);

  private record OfUnit(int column, int unit) {}

  /** Takes the case for its own, together with its snapshot. */
  Variations(Case model, Grid base, List<Target> targets) {
    scratch = model;
    this.base = base;
    this.targets = targets;
    for (int column = 0; column < targets.size(); column++) {
      Target target = targets.get(column);
      if (target.kind() == Kind.BRANCH || target.kind() == Kind.DC_LINK) {
        networkColumns.add(column);
      } else if (target.kind() == Kind.RESERVE) {
        reserveColumns.put(target.id(), column);
      } else if (target.quantity() != ProfileQuantity.POWER) {
        for (Unit unit : target.kind() == Kind.LOAD ? base.loads() : base.generators()) {
          if (isAbout(target, unit)) {
            ofUnits.add(new OfUnit(column, unit.index()));
          }
        }
      }
    }
    for (GridBranch branch : base.network().branches()) {
      double ratio = branch.emergency().mva() / branch.normal().mva();
      if (ratio > 0 && Double.isFinite(ratio)) {
        emergencyRatios.put(branch.id(), ratio);
      }
    }
    // A unit's own price comes after that of its technology, and so wins.
    ofUnits.sort(Comparator.comparing(one -> targets.get(one.column()).kind() != Kind.TECHNOLOGY));
  }

  private static boolean isAbout(Target target, Unit unit) {
    return target.kind() == Kind.TECHNOLOGY
        ? unit.hasBid() && Technology.covers(target.id(), unit.traits().technology())
        : unit.id().equals(target.id());
  }

  /** The grid of a period, given its units with their loads and availabilities. */
  Grid grid(List<Unit> profiled, Period period, boolean runDownToZero) {
    List<Unit> units = new ArrayList<>(profiled);
    for (OfUnit one : ofUnits) {
      Unit unit = units.get(one.unit());
      double value = period.mw()[one.column()];
      units.set(
          one.unit(),
          switch (targets.get(one.column()).quantity()) {
            case PRICE -> unit.withBid(priced(unit, value));
            case INFLOW ->
                unit.withTraits(
                    unit.traits()
                        .withStore(unit.traits().store().orElseThrow().withInflowMw(value)));
            default ->
                runDownToZero && value > 0
                    ? unit
                    : unit.withRange(Math.min(value, unit.maxMw()), unit.maxMw());
          });
    }
    Grid grid = network(period).withUnits(units);
    return reserveColumns.isEmpty()
        ? grid
        : grid.withReserves(
            grid.marketData().reserves().stream().map(reserve -> sized(reserve, period)).toList());
  }

  /** The inflow of each storage unit, given a value for each profile. */
  List<Double> inflows(double[] values) {
    List<Double> inflows = new ArrayList<>();
    for (Unit unit : base.storage()) {
      inflows.add(
          ofUnits.stream()
              .filter(
                  one ->
                      one.unit() == unit.index()
                          && targets.get(one.column()).quantity() == ProfileQuantity.INFLOW)
              .mapToDouble(one -> values[one.column()])
              .findFirst()
              .orElse(unit.traits().store().orElseThrow().inflowMw()));
    }
    return inflows;
  }

  private GridReserve sized(GridReserve reserve, Period period) {
    Integer column = reserveColumns.get(reserve.id());
    return column == null ? reserve : reserve.withMw(period.mw()[column]);
  }

  /** The first price of the bid becomes the given one, and all others move with it. */
  private static BidCurve priced(Unit unit, double price) {
    return unit.isStorage()
        ? BidCurve.steps(new double[] {0}, new double[] {0, price}, 0, 0)
        : unit.bid().plusPrice(price - firstPrice(unit));
  }

  private static double firstPrice(Unit unit) {
    return unit.bid().priceAbove(unit.fixedMw());
  }

  private synchronized Grid network(Period period) {
    if (networkColumns.isEmpty()) {
      return base;
    }
    Grid grid =
        networks.computeIfAbsent(
            networkColumns.stream().map(column -> period.mw()[column]).toList(),
            key -> {
              setNetwork(scratch, period);
              return Grid.of(scratch);
            });
    if (networks.size() > NETWORKS_KEPT) {
      networks.remove(networks.keySet().iterator().next());
    }
    return grid;
  }

  private void setNetwork(Case model, Period period) {
    Map<String, Branch> branches = new HashMap<>();
    Map<String, DcLink> links = new HashMap<>();
    model.getBranches().forEach(branch -> branches.put(branch.getId(), branch));
    model.getDcLinks().forEach(link -> links.put(link.getId(), link));
    for (int column : networkColumns) {
      Target target = targets.get(column);
      double value = period.mw()[column];
      Branch branch = target.kind() == Kind.BRANCH ? branches.get(target.id()) : null;
      DcLink link = target.kind() == Kind.DC_LINK ? links.get(target.id()) : null;
      if (branch != null && target.quantity() == ProfileQuantity.RATING) {
        branch.setRatingMva(value);
        Double ratio = emergencyRatios.get(target.id());
        boolean stated =
            branch.getEmergencyRatingMva() != null || branch.getShortTermRatingMva() != null;
        if (ratio != null && stated) {
          branch.setEmergencyRatingMva(ratio * value);
        }
      } else if (branch != null) {
        branch.setInService(value != 0);
      } else if (link != null) {
        DoubleConsumer setter =
            switch (target.quantity()) {
              case RATING -> link::setMaxMw;
              case MINIMUM -> link::setMinMw;
              default -> on -> link.setInService(on != 0);
            };
        setter.accept(value);
      }
    }
  }

  /**
   * Writes into a copy of the case what the grid of a period has of these profiles, but for ranges.
   */
  void copyTo(Case model, Period period, Grid grid) {
    setNetwork(model, period);
    model
        .getReserves()
        .forEach(
            reserve -> {
              Integer column = reserveColumns.get(reserve.getId());
              reserve.setMw(column == null ? reserve.getMw() : period.mw()[column]);
            });
    for (int index : ofUnits.stream().map(OfUnit::unit).distinct().toList()) {
      Unit unit = grid.units().get(index);
      if (unit.isStorage()) {
        model.getStorage().stream()
            .filter(storage -> storage.getId().equals(unit.id()))
            .forEach(
                storage -> {
                  storage.setPrice(firstPrice(unit));
                  storage.setInflowMw(unit.traits().store().orElseThrow().inflowMw());
                });
      } else {
        List<? extends Participant> all =
            unit.isGenerator() ? model.getGenerators() : model.getLoads();
        double rise = firstPrice(unit) - firstPrice(base.units().get(index));
        all.stream().filter(one -> one.getId().equals(unit.id())).forEach(one -> raise(one, rise));
      }
    }
  }

  private static void raise(Participant participant, double rise) {
    if (participant.getBid() instanceof QuadraticBid bid) {
      bid.setLinear(bid.getLinear() + rise);
    } else if (participant.getBid() instanceof StepBid bid) {
      bid.getBlocks().forEach(block -> block.setPrice(block.getPrice() + rise));
    }
  }
}
