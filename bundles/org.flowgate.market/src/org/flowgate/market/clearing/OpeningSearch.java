package org.flowgate.market.clearing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flowgate.grid.Grid;
import org.flowgate.grid.GridBranch;
import org.flowgate.grid.Outage;
import org.flowgate.grid.Unit;
import org.flowgate.grid.dc.DcNetwork;
import org.flowgate.market.BindingLimit;
import org.flowgate.market.SchemeContext;
import org.flowgate.market.SchemeException;

/**
 * Opens branches one at a time, each the best of the few that promise most. The search is greedy,
 * and its ranking can miss the best branch.
 */
final class OpeningSearch {
  private static final double CENT = 0.01;

  private final SchemeContext context;
  private final Grid grid;
  private final Request request;

  OpeningSearch(SchemeContext context, Grid grid, Request request) {
    this.context = context;
    this.grid = grid;
    this.request = request;
  }

  /** Returns the best setting found, and tells the run of each opening. */
  NetworkSetting run(int openings) throws SchemeException {
    NetworkSetting best = NetworkSetting.clear(grid, List.of(), request, context.progress());
    double minSaving = RemedialOptions.read(context, RemedialOptions.MIN_SAVING);
    List<Double> savings = new ArrayList<>();
    while (savings.size() < openings) {
      NetworkSetting next = bestTrial(best);
      double saving = objective(best) - objective(next);
      if (next.opened().size() == best.opened().size() || saving < minSaving) {
        break;
      }
      savings.add(saving);
      best = next;
    }
    if (openings > 0) {
      RemedyNotices.openings(
          context, grid, best.opened(), savings, request.freedoms().leastShift());
    }
    return best;
  }

  /** Returns the present setting if no trial has an outcome that is as good. */
  private NetworkSetting bestTrial(NetworkSetting present) throws SchemeException {
    int trials =
        present.outcome().isPresent()
            ? RemedialOptions.read(context, RemedialOptions.SWITCH_TRIALS)
            : Integer.MAX_VALUE;
    NetworkSetting best = present;
    double least = Double.POSITIVE_INFINITY;
    for (int branch : ranked(present)) {
      List<Integer> opened = Stream.concat(present.opened().stream(), Stream.of(branch)).toList();
      context.progress().checkCancelled();
      if (!keepsTogether(present.grid(), branch)) {
        continue;
      }
      Optional<NetworkSetting> trial = attempt(opened);
      double cents =
          trial.isPresent() ? Math.rint(objective(trial.get()) / CENT) : Double.POSITIVE_INFINITY;
      if (cents < least) {
        least = cents;
        best = trial.orElseThrow();
      }
      if (--trials == 0) {
        break;
      }
    }
    return best;
  }

  /** A trial that the solver cannot settle is passed over. */
  private Optional<NetworkSetting> attempt(List<Integer> opened) {
    try {
      return Optional.of(NetworkSetting.clear(grid, opened, request, context.progress()));
    } catch (SchemeException e) {
      return Optional.empty();
    }
  }

  /** The candidates, by the first-order saving from weakening each, highest first. */
  private List<Integer> ranked(NetworkSetting present) {
    List<GridBranch> branches = present.grid().network().branches();
    double[] saving = new double[branches.size()];
    present
        .outcome()
        .ifPresent(
            market -> {
              double[] flows = market.network.branchMw(grid.network());
              double[] prices =
                  Arrays.stream(market.prices())
                      .map(price -> Double.isNaN(price) ? 0 : price)
                      .toArray();
              branches.forEach(
                  b -> saving[b.index()] = flows[b.index()] * (prices[b.from()] - prices[b.to()]));
              for (BindingLimit limit : market.network.limits) {
                if (limit.kind() == BindingLimit.Kind.BRANCH
                    || limit.kind() == BindingLimit.Kind.ANGLE) {
                  saving[limit.element()] += limit.shadowPrice() * Math.abs(limit.flow());
                }
              }
            });
    boolean marked =
        grid.network().branches().stream().anyMatch(branch -> branch.control().switchable());
    return branches.stream()
        .filter(branch -> !branch.isOpen() && (!marked || branch.control().switchable()))
        .map(GridBranch::index)
        .filter(branch -> !Double.isNaN(saving[branch]))
        .sorted(Comparator.comparingDouble(branch -> -saving[branch]))
        .toList();
  }

  /**
   * Whether opening a branch splits no island, nor lets a listed outage split one that it did not.
   */
  private boolean keepsTogether(Grid present, int branch) {
    DcNetwork before = DcNetwork.of(present.network());
    if (before.isBridge(branch)) {
      return false;
    }
    BitSet bridges = before.bridgesWithout(branch);
    return request.security().outages().stream()
        .filter(Outage::isBranch)
        .allMatch(outage -> !bridges.get(outage.index()) || before.isBridge(outage.index()));
  }

  /** What the stage minimises, up to a constant; infinite without an outcome. */
  private double objective(NetworkSetting setting) {
    if (!(setting.result() instanceof ClearedMarket market)) {
      return Double.POSITIVE_INFINITY;
    }
    Dispatch dispatch = market.dispatch;
    if (request.freedoms().leastShift()) {
      double[] earlier = request.schedule().orElseThrow().mw;
      return IntStream.range(0, earlier.length)
          .mapToDouble(unit -> Math.abs(dispatch.mw[unit] - earlier[unit]))
          .sum();
    }
    double cost = dispatch.shedCost;
    for (Unit unit : grid.units()) {
      cost += cost(unit, dispatch.mw[unit.index()] + dispatch.shedMw[unit.index()]);
    }
    for (BindingLimit limit : market.network.limits) {
      if (limit.lost().isPresent() && Double.isFinite(request.security().penalty())) {
        cost += request.security().penalty() * Math.abs(limit.flow() - limit.limit());
      }
    }
    return cost;
  }

  private double cost(Unit unit, double mw) {
    if (request.schedule().isEmpty() || unit.adjustment().isEmpty()) {
      return unit.netCost(mw);
    }
    double upMw = unit.sign() * (mw - request.schedule().get().mw[unit.index()]);
    return upMw
        * (upMw > 0 ? unit.adjustment().get().upPrice() : unit.adjustment().get().downPrice());
  }
}
