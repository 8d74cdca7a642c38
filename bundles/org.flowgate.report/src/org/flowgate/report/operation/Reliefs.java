package org.flowgate.report.operation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.flowgate.grid.Grid;
import org.flowgate.grid.GridBranch;
import org.flowgate.grid.GridLink;
import org.flowgate.grid.Network;
import org.flowgate.grid.Outage;
import org.flowgate.grid.Unit;
import org.flowgate.grid.dc.DcState;
import org.flowgate.market.ElementRef;

/** Lists the ways to relieve one branch. Each stands alone. */
final class Reliefs {
  /** A pair of units is offered only if it takes at least this share of its move off the branch. */
  private static final double WORTHWHILE = 0.05;

  private static final double NEGLIGIBLE = 1e-6;

  private final DcState state;
  private final Grid grid;
  private final GridBranch watched;
  private final Optional<Outage> lost;
  private final double[] byBus;
  private final double flowMw;
  private final Headroom headroom;

  /**
   * One way to relieve the branch.
   *
   * @param room how far its own range lets it go, in MW or degrees
   * @param reach how far the other branches let it go
   * @param rate the MW of relief for each MW or degree
   * @param price of the first MW of relief, in $/MWh; NaN where a unit has no bid
   */
  record Relief(
      String action,
      List<ElementRef> elements,
      double room,
      Headroom.Reach reach,
      boolean inDegrees,
      double rate,
      double price) {
    boolean isBlocked() {
      return reach.steps() == 0;
    }
  }

  /** A unit's room to inject more, or less, and what the first MW of that costs. */
  private record Step(Unit unit, double roomMw, double cost) {}

  /** The sensitivities by bus are those of the flow as it runs, so that a positive one loads it. */
  Reliefs(DcState state, GridBranch watched, Optional<Outage> lost, double[] byBus, double flowMw) {
    this.state = state;
    this.watched = watched;
    this.lost = lost;
    this.byBus = byBus;
    this.flowMw = flowMw;
    grid = state.grid();
    headroom = new Headroom(state, watched, lost);
  }

  /**
   * What costs nothing first, then the pairs of units by price, and last whatever another full
   * branch blocks.
   */
  List<Relief> all() {
    List<Relief> free = new ArrayList<>();
    addShifters(free);
    addLinks(free);
    free.removeIf(relief -> relief.room() < NEGLIGIBLE || relief.rate() < NEGLIGIBLE);
    free.sort(Comparator.comparingDouble(relief -> -safeMw(relief)));
    return Stream.concat(free.stream(), pairs().stream())
        .sorted(Comparator.comparing(Relief::isBlocked))
        .toList();
  }

  /** The relief that its own range allows. It ends where the flow does. */
  double mostMw(Relief relief) {
    return Math.min(Math.abs(flowMw), relief.room() * relief.rate());
  }

  /** The relief that it gives without overloading another branch. */
  double safeMw(Relief relief) {
    return Math.min(mostMw(relief), relief.reach().steps() * relief.rate());
  }

  /** The MW that one more degree of a branch's phase shift adds to the flow. */
  double perDegree(GridBranch shifter) {
    if (isLost(Outage.ofBranch(shifter.index()))) {
      return 0;
    }
    double own = shifter.index() != watched.index() ? 0 : flowMw < 0 ? -1 : 1;
    return Math.toRadians(grid.network().baseMva() * shifter.dcSusceptance())
        * (byBus[shifter.from()] - byBus[shifter.to()] - own);
  }

  private boolean isLost(Outage outage) {
    return lost.equals(Optional.of(outage));
  }

  private void addShifters(List<Relief> reliefs) {
    for (GridBranch branch : grid.network().branches()) {
      if (branch.control().mayShift()) {
        boolean raise = perDegree(branch) < 0;
        double room =
            raise
                ? branch.control().maxShiftDeg() - branch.shiftDeg()
                : branch.shiftDeg() - branch.control().minShiftDeg();
        reliefs.add(
            new Relief(
                (raise ? "Raise" : "Lower") + " the shift of " + branch.id(),
                List.of(ElementRef.of(branch)),
                room,
                headroom.ofShift(branch, raise ? 1 : -1),
                true,
                Math.abs(perDegree(branch)),
                0));
      }
    }
  }

  /** A link between islands cannot move unless units do. */
  private void addLinks(List<Relief> reliefs) {
    Network network = grid.network();
    double[] linkMw = state.linkMw();
    for (GridLink link : network.links()) {
      Outage own = Outage.ofLink(link.index());
      if (network.islandOf(link.from()) == network.islandOf(link.to()) && !isLost(own)) {
        double loads = byBus[link.to()] - byBus[link.from()];
        double room =
            loads < 0 ? link.maxMw() - linkMw[link.index()] : linkMw[link.index()] - link.minMw();
        reliefs.add(
            new Relief(
                (loads < 0 ? "Raise" : "Lower") + " DC link " + link.id(),
                List.of(ElementRef.of(grid, own)),
                room,
                loads < 0
                    ? headroom.ofTransfer(link.to(), link.from())
                    : headroom.ofTransfer(link.from(), link.to()),
                false,
                Math.abs(loads),
                0));
      }
    }
  }

  /**
   * Each unit that can move, with the partner that makes its relief cheapest, if possible without
   * loading a full branch.
   */
  private List<Relief> pairs() {
    List<Step> ups = steps(1);
    List<Step> downs = steps(-1);
    double best =
        downs.stream().mapToDouble(this::loads).max().orElse(0)
            - ups.stream().mapToDouble(this::loads).min().orElse(0);
    double least = Math.max(NEGLIGIBLE, Math.min(WORTHWHILE, best / 2));
    Comparator<List<Step>> cheaper =
        Comparator.comparingDouble((List<Step> pair) -> Math.rint(price(pair) / NEGLIGIBLE))
            .thenComparingDouble(pair -> -rate(pair));
    Comparator<List<Step>> better =
        Comparator.comparing(
                (List<Step> pair) ->
                    headroom.isBlocked(pair.get(0).unit().bus(), pair.get(1).unit().bus()))
            .thenComparing(cheaper);
    Set<List<Step>> pairs = new LinkedHashSet<>();
    ups.forEach(
        up ->
            downs.stream()
                .map(down -> List.of(up, down))
                .filter(pair -> rate(pair) >= least)
                .min(better)
                .ifPresent(pairs::add));
    downs.forEach(
        down ->
            ups.stream()
                .map(up -> List.of(up, down))
                .filter(pair -> rate(pair) >= least)
                .min(better)
                .ifPresent(pairs::add));
    return pairs.stream().sorted(cheaper).map(this::relief).toList();
  }

  private double loads(Step step) {
    return byBus[step.unit().bus()];
  }

  private double rate(List<Step> pair) {
    return loads(pair.get(1)) - loads(pair.get(0));
  }

  private double price(List<Step> pair) {
    return (pair.get(0).cost() + pair.get(1).cost()) / rate(pair);
  }

  private Relief relief(List<Step> pair) {
    Unit up = pair.get(0).unit();
    Unit down = pair.get(1).unit();
    String action =
        (up.isGenerator() ? "Raise " : "Lower load ")
            + up.id()
            + ", "
            + (down.isGenerator() ? "lower " : "raise load ")
            + down.id();
    return new Relief(
        action,
        List.of(ElementRef.of(up), ElementRef.of(down)),
        Math.min(pair.get(0).roomMw(), pair.get(1).roomMw()),
        headroom.ofTransfer(up.bus(), down.bus()),
        false,
        rate(pair),
        price(pair));
  }

  /** The units of the branch's island that can inject more (1) or less (-1). */
  private List<Step> steps(int direction) {
    Network network = grid.network();
    double[] unitMw = state.unitMw();
    List<Step> steps = new ArrayList<>();
    for (Unit unit : grid.units()) {
      double mw = unitMw[unit.index()];
      boolean more = unit.sign() * direction > 0;
      double room =
          Math.min(unit.maxMw() - unit.minMw(), more ? unit.maxMw() - mw : mw - unit.minMw());
      double price =
          !unit.hasBid()
              ? Double.NaN
              : more
                  ? unit.bid().priceAbove(mw + NEGLIGIBLE)
                  : unit.bid().priceBelow(mw - NEGLIGIBLE);
      if (unit.adjustment().isPresent()) {
        Unit.Adjustment bid = unit.adjustment().get();
        room = Math.min(room, direction > 0 ? bid.maxUpMw() : bid.maxDownMw());
        price = direction > 0 ? bid.upPrice() : bid.downPrice();
      }
      if (room > NEGLIGIBLE
          && network.islandOf(unit.bus()) == network.islandOf(watched.from())
          && !isLost(Outage.ofGenerator(unit.index()))) {
        steps.add(new Step(unit, room, direction * price));
      }
    }
    return steps;
  }
}
