package org.flowgate.grid.dc;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.flowgate.grid.Grid;
import org.flowgate.grid.GridBranch;
import org.flowgate.grid.Outage;

/**
 * A limit that a dispatch exceeds, in the intact network or after the outage that is worst for it.
 */
public final class WorstOverload {
  private final Grid grid;
  private final DcOverload overload;
  private final Optional<Outage> outage;

  /** The share of a lost branch's flow that it takes over. */
  private final double takenOver;

  private WorstOverload(Grid grid, DcOverload overload, Optional<Outage> outage, double takenOver) {
    this.grid = grid;
    this.overload = overload;
    this.outage = outage;
    this.takenOver = takenOver;
  }

  /**
   * Finds the overloads of a dispatch, the largest first. A branch counts once, in its worst state.
   *
   * @param toleranceMw an excess up to this is ignored
   * @param checkpoint run every few outages; throw from it to cancel
   */
  public static List<WorstOverload> all(
      DcState state, List<Outage> outages, double toleranceMw, Runnable checkpoint) {
    Map<Integer, WorstOverload> byBranch = new LinkedHashMap<>();
    afterOutages(state, outages, toleranceMw, checkpoint)
        .forEach(found -> byBranch.put(found.limit().element(), found));
    List<WorstOverload> all = new ArrayList<>();
    for (DcOverload intact :
        DcNetwork.of(state.grid().network()).overloads(state.flows(), toleranceMw)) {
      int branch = intact.limit().kind() == DcLimit.Kind.INTERFACE ? -1 : intact.limit().element();
      WorstOverload later = byBranch.get(branch);
      if (later == null || later.excessMw() <= intact.excessMw() + toleranceMw) {
        byBranch.remove(branch);
        all.add(new WorstOverload(state.grid(), intact, Optional.empty(), 0));
      }
    }
    all.addAll(byBranch.values());
    all.sort(Comparator.comparingDouble(WorstOverload::excessMw).reversed());
    return all;
  }

  /**
   * Like {@link #all}, but only of the emergency ratings after the outages. Those without flows are
   * skipped.
   */
  public static List<WorstOverload> afterOutages(
      DcState state, List<Outage> outages, double toleranceMw, Runnable checkpoint) {
    Grid grid = state.grid();
    List<GridBranch> branches = grid.network().branches();
    Map<Integer, WorstOverload> worst = new TreeMap<>();
    List<Integer> lostBranches =
        outages.stream().filter(Outage::isBranch).map(Outage::index).toList();
    for (OutageOverload found :
        DcNetwork.of(grid.network())
            .worstOverloads(state.flows(), lostBranches, toleranceMw, checkpoint)) {
      worst.put(
          found.branch(),
          after(
              grid,
              Outage.ofBranch(found.outage()),
              branches.get(found.branch()),
              found.flowMw(),
              found.factor()));
    }
    for (Outage lost :
        outages.stream()
            .filter(each -> !each.isBranch() && DcState.canFollow(grid, each))
            .toList()) {
      checkpoint.run();
      double[] flows = state.flowsAfter(lost);
      for (GridBranch branch : branches) {
        if (Math.abs(flows[branch.index()]) > branch.emergency().dcLimitMw() + toleranceMw) {
          worst.merge(
              branch.index(),
              after(grid, lost, branch, flows[branch.index()], 0),
              (a, b) -> b.excessMw() > a.excessMw() ? b : a);
        }
      }
    }
    return worst.values().stream()
        .sorted(Comparator.comparingDouble(WorstOverload::excessMw).reversed())
        .toList();
  }

  private static WorstOverload after(
      Grid grid, Outage lost, GridBranch branch, double flowMw, double takenOver) {
    return new WorstOverload(
        grid,
        new DcOverload(DcLimit.of(branch, branch.emergency()), flowMw),
        Optional.of(lost),
        takenOver);
  }

  /** The limit, which after an outage is the emergency rating. */
  public DcLimit limit() {
    return overload.limit();
  }

  /** Empty in the intact network. */
  public Optional<Outage> outage() {
    return outage;
  }

  /** Names it for users: "3-6", or "3-6 after losing 4-5". */
  public String label() {
    return limit().label() + outage.map(lost -> " after losing " + lost.label(grid)).orElse("");
  }

  public double flowMw() {
    return overload.flowMw();
  }

  /** The MW beyond the bound. */
  public double excessMw() {
    return overload.excessMw();
  }

  /** 1 if the flow is too high and -1 if it is too low. */
  public int side() {
    return overload.side();
  }

  /** The bound that is exceeded, signed like the flow. */
  public double boundMw() {
    return overload.boundMw();
  }

  /** The same flow under another dispatch. */
  public double flowMwIn(DcState other) {
    return limit().flowMw(outage.map(other::flowsAfter).orElseGet(other::flows));
  }

  /** Adds its flow, times a weight, to a sum of the flows of the intact network's branches. */
  public void addTo(double[] branchWeights, double weight) {
    limit().members().forEach(member -> branchWeights[member.branch()] += member.sign() * weight);
    outage
        .filter(Outage::isBranch)
        .ifPresent(lost -> branchWeights[lost.index()] += takenOver * weight);
  }

  /**
   * If a generator is lost: what each MW of its output adds to the flow by being picked up.
   * Otherwise 0.
   */
  public double perMwLost() {
    return outage
        .filter(lost -> lost.kind() == Outage.Kind.GENERATOR)
        .map(
            lost -> {
              double[] change =
                  PickUp.of(grid).injectionsPerMw(lost, grid.units().get(lost.index()).bus());
              return limit().flowMw(DcNetwork.of(grid.network()).flowChanges(change));
            })
        .orElse(0.0);
  }
}
