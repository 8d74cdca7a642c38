package org.flowgate.schemes.coupling.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.flowgate.grid.Grid;
import org.flowgate.grid.GridBranch;
import org.flowgate.grid.Network;
import org.flowgate.grid.dc.DcLimit;
import org.flowgate.grid.dc.DcNetwork;
import org.flowgate.market.SchemeContext;
import org.flowgate.market.Stage;
import org.flowgate.market.clearing.NetworkModel;
import org.flowgate.market.clearing.NetworkModel.PositionLimit;
import org.flowgate.market.details.DetailTable;
import org.flowgate.market.details.Details;

/**
 * The flow-based domain. The market takes the flow on a critical branch to be its flow with no
 * trade, plus each area's net position times that area's sensitivity.
 */
final class CriticalBranches implements Domain {
  /** Zonal sensitivities that differ by less than this are rounding. */
  private static final double INSENSITIVE = 1e-9;

  private static final int MOST_ZONE_COLUMNS = 12;

  private final Grid grid;
  private final Areas areas;
  private final List<PositionLimit> limits;

  /** All three are shares from 0 to 1. */
  record Rules(double threshold, double reliabilityMargin, double minimumShare) {
    /** The remaining available margin towards a bound, both counted in that direction. */
    double remainingMw(double boundMw, double flowWithoutTradeMw) {
      if (Double.isInfinite(boundMw)) {
        return boundMw;
      }
      double left = boundMw - reliabilityMargin * Math.abs(boundMw) - flowWithoutTradeMw;
      return minimumShare > 0 && boundMw > 0 ? Math.max(left, minimumShare * boundMw) : left;
    }
  }

  private CriticalBranches(Grid grid, Areas areas, List<PositionLimit> limits) {
    this.grid = grid;
    this.areas = areas;
    this.limits = limits;
  }

  static CriticalBranches of(
      SchemeContext context, Areas areas, BaseCase base, double[] keys, Rules rules) {
    Network network = context.grid().network();
    List<double[]> flowsPerMw = flowsPerMw(context, areas, keys);
    double[] positions = areas.sums(base.injections());
    List<PositionLimit> critical = new ArrayList<>();
    for (DcLimit limit : DcNetwork.of(network).limits()) {
      List<Double> factors = flowsPerMw.stream().map(limit::flowMw).toList();
      List<GridBranch> members =
          limit.members().stream().map(m -> network.branches().get(m.branch())).toList();
      double reach = largestZoneToZone(areas, factors);
      if (reach > INSENSITIVE
          && (reach >= rules.threshold() || members.stream().anyMatch(areas::isTie))) {
        double withoutTrade = limit.flowMw(base.flows()) - dot(factors, positions);
        double min = withoutTrade - rules.remainingMw(-limit.minMw(), -withoutTrade);
        double max = withoutTrade + rules.remainingMw(limit.maxMw(), withoutTrade);
        int branch = limit.kind() == DcLimit.Kind.INTERFACE ? -1 : limit.element();
        // Margins can swallow the whole range of a limit whose bounds lie close together.
        critical.add(
            new PositionLimit(
                limit.label(),
                branch,
                factors,
                withoutTrade,
                Math.min(min, max),
                Math.max(min, max)));
      }
    }
    return new CriticalBranches(context.grid(), areas, critical);
  }

  /** For each area, the MW on every branch per MW that it sends to its island's reference bus. */
  private static List<double[]> flowsPerMw(SchemeContext context, Areas areas, double[] keys) {
    DcNetwork dc = DcNetwork.of(context.grid().network());
    List<double[]> flows = new ArrayList<>();
    for (int area = 0; area < areas.count(); area++) {
      context.progress().checkCancelled();
      double[] shift = new double[keys.length];
      for (int bus = 0; bus < shift.length; bus++) {
        shift[bus] = areas.of(bus) == area ? keys[bus] : 0;
      }
      flows.add(dc.flowChanges(shift));
    }
    return flows;
  }

  /** The largest share of a trade between two areas of one island that loads a limit. */
  private static double largestZoneToZone(Areas areas, List<Double> factors) {
    Map<Integer, DoubleSummaryStatistics> byIsland = new HashMap<>();
    for (int area = 0; area < areas.count(); area++) {
      byIsland
          .computeIfAbsent(areas.island(area), i -> new DoubleSummaryStatistics())
          .accept(factors.get(area));
    }
    return byIsland.values().stream().mapToDouble(s -> s.getMax() - s.getMin()).max().orElse(0);
  }

  private static double dot(List<Double> factors, double[] positions) {
    double sum = 0;
    for (int area = 0; area < positions.length; area++) {
      sum += factors.get(area) * positions[area];
    }
    return sum;
  }

  List<PositionLimit> limits() {
    return limits;
  }

  @Override
  public NetworkModel model() {
    return new NetworkModel.NetPositions(areas.byBus(), limits);
  }

  @Override
  public Domain widenedFor(BaseCase dispatch) {
    double[] positions = areas.sums(dispatch.injections());
    List<PositionLimit> wider = new ArrayList<>();
    for (PositionLimit l : limits) {
      double mw = l.offsetMw() + dot(l.factors(), positions);
      wider.add(
          new PositionLimit(
              l.label(),
              l.branch(),
              l.factors(),
              l.offsetMw(),
              Math.min(l.minMw(), mw),
              Math.max(l.maxMw(), mw)));
    }
    return new CriticalBranches(grid, areas, List.copyOf(wider));
  }

  @Override
  public void describe(Stage market, Details details) {
    details.figure("criticalBranches", "Critical branches", limits.size(), "");
    details.figure("limitingElements", "Of them, limiting the market", market.limits().size(), "");
    if (limits.isEmpty()) {
      return;
    }
    Map<String, Double> shadowPrices = new HashMap<>();
    market.limits().forEach(l -> shadowPrices.merge(l.label(), l.shadowPrice(), Double::sum));
    double[] positions = areas.sums(grid.dcInjections(market.mw(), market.linkMw()));
    int zoneColumns = areas.count() <= MOST_ZONE_COLUMNS ? areas.count() : 0;
    DetailTable table =
        details.table("criticalBranches", "Critical branches, the limiting ones first");
    table.column("Element").column("Shadow price", "$/MWh").column("Flow with no trade", "MW");
    table
        .column("Flow from trade", "MW")
        .column("Margin forward", "MW")
        .column("Margin back", "MW");
    IntStream.range(0, zoneColumns)
        .forEach(area -> table.column("Sensitivity to " + areas.name(area)));
    List<PositionLimit> sorted = new ArrayList<>(limits);
    sorted.sort(Comparator.comparingDouble(l -> -shadowPrices.getOrDefault(l.label(), 0.0)));
    for (PositionLimit l : sorted) {
      List<Object> row =
          new ArrayList<>(
              List.of(
                  l.label(),
                  shadowPrices.getOrDefault(l.label(), 0.0),
                  l.offsetMw(),
                  dot(l.factors(), positions),
                  finite(l.maxMw() - l.offsetMw()),
                  finite(l.offsetMw() - l.minMw())));
      row.addAll(l.factors().subList(0, zoneColumns));
      table.row(row.toArray());
    }
  }

  private static double finite(double mw) {
    return Double.isFinite(mw) ? mw : Double.NaN;
  }
}
