package org.flowgate.market.zoning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.flowgate.grid.Grid;
import org.flowgate.grid.GridBranch;
import org.flowgate.grid.dc.DcNetwork;
import org.flowgate.market.Options;
import org.flowgate.market.Progress;
import org.flowgate.market.Requirements;
import org.flowgate.market.SchemeContext;
import org.flowgate.market.SchemeException;
import org.flowgate.market.clearing.Clearing;
import org.flowgate.market.clearing.Market;
import org.flowgate.market.clearing.NetworkModel;

/**
 * Coordinates in which buses that belong in one zone lie close together: the nodal price, and the
 * sensitivities of the branches, the loaded ones counting most.
 */
final class BusTraits {
  /** Random signed sums of all branches keep the distances of the whole sensitivity matrix. */
  private static final int PROJECTIONS = 24;

  /** The spread of the sensitivities, where that of the prices is 1. */
  private static final double SENSITIVITY_SPREAD = 0.7;

  /** The share of prices at each end that is clipped, so that a lone spike is not made a zone. */
  private static final double PRICE_TAIL = 0.02;

  private static final double IDLE_BRANCH_WEIGHT = 0.1;
  private static final double NEGLIGIBLE_VARIANCE = 1e-12;

  private final Grid grid;
  private final List<double[]> axes = new ArrayList<>();
  private final boolean priced;

  BusTraits(Grid grid, Progress progress) {
    this.grid = grid;
    progress.report(0, "clearing the nodal market");
    Optional<Clearing> nodal = nodal(progress);
    priced = nodal.isPresent() && addAxes(List.of(clipped(nodal.get().prices())), 1);
    progress.report(0.5, "comparing sensitivities");
    addAxes(projections(branchWeights(nodal), progress), SENSITIVITY_SPREAD);
  }

  boolean hasPriceDifferences() {
    return priced;
  }

  double[][] byBus() {
    double[][] points = new double[grid.network().buses().size()][];
    Arrays.setAll(points, bus -> axes.stream().mapToDouble(axis -> axis[bus]).toArray());
    return points;
  }

  private Optional<Clearing> nodal(Progress progress) {
    if (Requirements.bids(grid).isPresent()) {
      return Optional.empty();
    }
    try {
      SchemeContext context = SchemeContext.detached(grid, Options.EMPTY, progress);
      return Optional.of(Market.of(context).on(NetworkModel.NODAL).clear());
    } catch (SchemeException e) {
      return Optional.empty();
    }
  }

  private static double[] clipped(double[] prices) {
    double[] sorted = Arrays.stream(prices).filter(Double::isFinite).sorted().toArray();
    if (sorted.length == 0) {
      return new double[prices.length];
    }
    int tail = (int) (PRICE_TAIL * sorted.length);
    double low = sorted[tail];
    double high = sorted[sorted.length - 1 - tail];
    return Arrays.stream(prices)
        .map(price -> Double.isNaN(price) ? low : Math.max(low, Math.min(high, price)))
        .toArray();
  }

  private double[] branchWeights(Optional<Clearing> nodal) {
    double[] weights = new double[grid.network().branches().size()];
    Arrays.fill(weights, IDLE_BRANCH_WEIGHT);
    if (nodal.isPresent()) {
      double[] injections = grid.dcInjections(nodal.get().mw(), nodal.get().linkMw());
      double[] flows = DcNetwork.of(grid.network()).flows(injections);
      for (GridBranch branch : grid.network().branches()) {
        double loading = branch.limitMw() > 0 ? flows[branch.index()] / branch.limitMw() : 0;
        weights[branch.index()] += loading * loading;
      }
    }
    return weights;
  }

  private List<double[]> projections(double[] weights, Progress progress) {
    // Signs come from the ids, so that the order of the branches does not matter.
    long[] signs =
        grid.network().branches().stream()
            .mapToLong(branch -> new SplittableRandom(branch.id().hashCode()).nextLong())
            .toArray();
    List<double[]> projections = new ArrayList<>();
    for (int bit = 0; bit < PROJECTIONS; bit++) {
      progress.checkCancelled();
      double[] signed = weights.clone();
      for (int branch = 0; branch < signed.length; branch++) {
        signed[branch] *= (signs[branch] >>> bit & 1) == 0 ? 1 : -1;
      }
      projections.add(DcNetwork.of(grid.network()).sensitivities(signed));
    }
    return projections;
  }

  /** Adds axes scaled to a joint standard deviation, unless all buses are alike on them. */
  private boolean addAxes(List<double[]> group, double spread) {
    double variance = group.stream().mapToDouble(BusTraits::variance).sum();
    if (!(variance > NEGLIGIBLE_VARIANCE)) {
      return false;
    }
    double scale = spread / Math.sqrt(variance);
    group.forEach(axis -> axes.add(Arrays.stream(axis).map(value -> value * scale).toArray()));
    return true;
  }

  private static double variance(double[] values) {
    double mean = Arrays.stream(values).average().orElse(0);
    return Arrays.stream(values).map(value -> (value - mean) * (value - mean)).average().orElse(0);
  }
}
