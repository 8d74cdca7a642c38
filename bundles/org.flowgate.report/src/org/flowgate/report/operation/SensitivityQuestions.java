package org.flowgate.report.operation;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.flowgate.grid.Grid;
import org.flowgate.grid.GridBranch;
import org.flowgate.grid.Island;
import org.flowgate.grid.Network;
import org.flowgate.grid.Outage;
import org.flowgate.grid.dc.DcNetwork;
import org.flowgate.grid.dc.DcState;
import org.flowgate.report.powerflow.NetworkReport;

/**
 * Answers three questions about a dispatch in the DC model. Elements are named as users type them,
 * and a blank name takes a default that is worth looking at.
 */
public final class SensitivityQuestions {
  /** The size of a trade for which none is given. */
  public static final double USUAL_TRADE_MW = 100;

  private SensitivityQuestions() {}

  /**
   * Which units, phase shifters and DC links relieve a branch, by how much and at what price.
   *
   * @param branch by default the fullest
   * @param after an outage to assume; by default none
   */
  public static NetworkReport relief(OperatingPoint point, String branch, String after)
      throws UnanswerableException {
    DcState state = state(point);
    Grid grid = point.grid();
    Optional<Outage> lost =
        after.isBlank() ? Optional.empty() : Optional.of(AskedElements.outage(grid, after));
    double[] flows = lost.map(state::flowsAfter).orElseGet(state::flows);
    GridBranch watched =
        branch.isBlank()
            ? fullest(grid, flows, lost.isPresent(), each -> true)
            : AskedElements.branch(grid, branch);
    if (watched.isOpen() || lost.equals(Optional.of(Outage.ofBranch(watched.index())))) {
      throw new UnanswerableException(
          "Branch " + watched.id() + " is out, so it has no flow to relieve.");
    }
    return new ReliefReport(point, state, watched, lost);
  }

  /**
   * Where a trade flows.
   *
   * @param from a bus, a zone or some units; by default the bus that injects most
   * @param to likewise; by default the bus that takes most
   */
  public static NetworkReport trade(OperatingPoint point, String from, String to, double mw)
      throws UnanswerableException {
    DcState state = state(point);
    Grid grid = point.grid();
    AskedElements.Place source =
        from.isBlank() ? extremeBus(state, 1) : AskedElements.place(grid, from);
    AskedElements.Place sink = to.isBlank() ? extremeBus(state, -1) : AskedElements.place(grid, to);
    Network network = grid.network();
    Island shared =
        network.islands().stream()
            .max(Comparator.comparingDouble(island -> sum(source, island) * sum(sink, island)))
            .filter(island -> sum(source, island) * sum(sink, island) > 0)
            .orElseThrow(
                () ->
                    new UnanswerableException(
                        "No branches join " + source.name() + " and " + sink.name() + "."));
    double[] injections = new double[network.buses().size()];
    double given = sum(source, shared);
    double taken = sum(sink, shared);
    shared
        .buses()
        .forEach(
            bus -> injections[bus] = source.weights()[bus] / given - sink.weights()[bus] / taken);
    if (Arrays.stream(injections).allMatch(share -> share == 0)) {
      throw new UnanswerableException(
          "A trade from "
              + source.name()
              + " to "
              + sink.name()
              + " flows nowhere. Name two different places.");
    }
    return ShiftReport.ofTrade(
        point,
        state,
        source.name(),
        sink.name(),
        mw,
        DcNetwork.of(network).flowChanges(injections));
  }

  /**
   * What an outage shifts.
   *
   * @param element a branch, generator or DC link; by default the fullest branch that splits
   *     nothing
   */
  public static NetworkReport outage(OperatingPoint point, String element)
      throws UnanswerableException {
    DcState state = state(point);
    Grid grid = point.grid();
    Outage lost =
        element.isBlank()
            ? Outage.ofBranch(
                fullest(
                        grid,
                        state.flows(),
                        false,
                        each -> DcState.canFollow(grid, Outage.ofBranch(each.index())))
                    .index())
            : AskedElements.outage(grid, element);
    return ShiftReport.ofOutage(point, state, lost);
  }

  private static DcState state(OperatingPoint point) throws UnanswerableException {
    if (point.grid().network().branches().isEmpty()) {
      throw new UnanswerableException("The case has no branch in service.");
    }
    return point.dc(false);
  }

  private static double sum(AskedElements.Place place, Island island) {
    return island.buses().stream().mapToDouble(bus -> place.weights()[bus]).sum();
  }

  /** Among branches without ratings, that with the largest flow. */
  private static GridBranch fullest(
      Grid grid, double[] flows, boolean afterOutage, Predicate<GridBranch> allowed)
      throws UnanswerableException {
    return grid.network().branches().stream()
        .filter(each -> !each.isOpen())
        .filter(allowed)
        .max(
            Comparator.comparingDouble(
                    (GridBranch each) ->
                        Math.abs(flows[each.index()])
                            / (afterOutage ? each.emergency() : each.normal()).dcLimitMw())
                .thenComparingDouble(each -> Math.abs(flows[each.index()])))
        .orElseThrow(() -> new UnanswerableException("The loss of any branch splits the network."));
  }

  private static AskedElements.Place extremeBus(DcState state, int sign) {
    double[] injections = state.grid().dcInjections(state.unitMw(), state.linkMw());
    int bus =
        IntStream.range(0, injections.length)
            .boxed()
            .max(
                Comparator.comparingDouble((Integer each) -> sign * injections[each])
                    .thenComparingInt(each -> -sign * each))
            .orElseThrow();
    double[] weights = new double[injections.length];
    weights[bus] = 1;
    return new AskedElements.Place("bus " + state.grid().network().buses().get(bus).id(), weights);
  }
}
