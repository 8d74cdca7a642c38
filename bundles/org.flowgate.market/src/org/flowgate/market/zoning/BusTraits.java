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

  /** Takes periods of one network. Those with the largest differences of price count most. */
  BusTraits(List<Grid> periods, Progress progress) {
    grid = periods.get(0);
    List<double[]> prices = new ArrayList<>();
    double[] weights = new double[grid.network().branches().size()];
    for (int i = 0; i < periods.size(); i++) {
      progress.report(0.5 * i / periods.size(), "clearing the nodal market");
      Grid period = periods.get(i);
      nodal(period, progress)
          .ifPresent(
              clearing -> {
                prices.add(clipped(clearing.prices()));
                addLoadings(weights, period, clearing);
              });
    }
    priced = addAxes(prices, 1);
    progress.report(0.5, "comparing sensitivities");
    Arrays.setAll(
        weights, branch -> IDLE_BRANCH_WEIGHT + weights[branch] / Math.max(1, prices.size()));
    addAxes(projections(weights, progress), SENSITIVITY_SPREAD);
  }

  boolean hasPriceDifferences() {
    return priced;
  }

  double[][] byBus() {
    double[][] points = new double[grid.network().buses().size()][];
    Arrays.setAll(points, bus -> axes.stream().mapToDouble(axis -> axis[bus]).toArray());
    return points;
  }

  private static Optional<Clearing> nodal(Grid grid, Progress progress) {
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

  private static void addLoadings(double[] weights, Grid period, Clearing nodal) {
    double[] flows =
        DcNetwork.of(period.network()).flows(period.dcInjections(nodal.mw(), nodal.linkMw()));
    for (GridBranch branch : period.network().branches()) {
      double loading = branch.limitMw() > 0 ? flows[branch.index()] / branch.limitMw() : 0;
      weights[branch.index()] += loading * loading;
    }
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
