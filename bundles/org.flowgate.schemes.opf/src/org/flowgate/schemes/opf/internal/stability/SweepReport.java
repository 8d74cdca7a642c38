package org.flowgate.schemes.opf.internal.stability;

import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.flowgate.grid.Grid;
import org.flowgate.grid.GridBus;
import org.flowgate.grid.Unit;
import org.flowgate.market.details.DetailChart;
import org.flowgate.market.details.DetailTable;
import org.flowgate.market.details.Details;
import org.flowgate.schemes.opf.internal.AcReport;
import org.flowgate.schemes.opf.internal.LimitWording;
import org.flowgate.schemes.opf.internal.program.OpfLimit;
import org.flowgate.schemes.opf.internal.program.OpfSolution;
import org.flowgate.schemes.opf.internal.program.StatePoint;

/** Charts a sweep against the margin, so that a user sees what security costs. */
final class SweepReport {
  /** More lines than this make a chart unreadable. */
  private static final int MOST_SERIES = 8;

  private final Grid grid;
  private final Details details;
  private final List<MarginSweep.Point> points;
  private final double freeWelfare;

  SweepReport(Grid grid, Details details, List<MarginSweep.Point> points, OpfSolution unsecured) {
    this.grid = grid;
    this.details = details;
    this.points = points;
    freeWelfare = AcReport.welfare(grid, unsecured.unitMw());
  }

  /** All load, the fixed parts included, in MW. */
  static double transactionLevel(Grid grid, OpfSolution outcome) {
    return grid.loads().stream().mapToDouble(load -> outcome.unitMw()[load.index()]).sum();
  }

  /** The welfare given up for the margin, in $/h. It is exactly zero while the margin is free. */
  static double securityCost(Grid grid, OpfSolution outcome, double freeWelfare) {
    double cost = freeWelfare - AcReport.welfare(grid, outcome.unitMw());
    return Math.abs(cost) < 1e-7 * (1 + Math.abs(freeWelfare)) ? 0 : cost;
  }

  void add() {
    draw(
        chart("securityCost", "Cost of the margin", "Welfare given up", "$/h"),
        "Cost",
        o -> securityCost(grid, o, freeWelfare));
    draw(
        chart("transactionLevel", "Transaction level", "Load served", "MW"),
        "Load",
        o -> transactionLevel(grid, o));
    List<Unit> units = liveliestUnits();
    boolean all = units.size() == grid.units().stream().filter(Unit::isFlexible).count();
    DetailChart bids =
        chart("bids", all ? "Accepted bids" : "Accepted bids that move most", "Bid part", "MW");
    units.forEach(unit -> draw(bids, name(unit), o -> o.unitMw()[unit.index()] - unit.fixedMw()));
    addPrices();
    draw(
        chart("welfareSensitivity", "Sensitivity of welfare to the margin", "dW/dλ", "$/h"),
        "dW/dλ",
        OpfSolution::welfareSlope);
    DetailChart slopes =
        chart(
            "bidSensitivities",
            "Sensitivities of the bids to the margin",
            "dp/dλ, scaled to length 1",
            "");
    for (Unit unit : units) {
      draw(slopes, name(unit), o -> BidSensitivities.direction(grid, o)[unit.index()]);
    }
    addTable();
  }

  /** Ids are unique only within a kind. */
  private String name(Unit unit) {
    boolean shared =
        grid.units().stream().filter(other -> other.id().equals(unit.id())).count() > 1;
    return shared ? unit.describe() : unit.id();
  }

  private List<Unit> liveliestUnits() {
    return grid.units().stream()
        .filter(Unit::isFlexible)
        .sorted(Comparator.comparingDouble(unit -> -spread(unit)))
        .limit(MOST_SERIES)
        .sorted(Comparator.comparingInt(Unit::index))
        .toList();
  }

  private double spread(Unit unit) {
    DoubleSummaryStatistics mw =
        Arrays.stream(values(outcome -> outcome.unitMw()[unit.index()])).summaryStatistics();
    return mw.getMax() - mw.getMin();
  }

  private void addPrices() {
    DetailChart chart = chart("pricesByMargin", "Bus prices", "Price", "$/MWh");
    if (grid.network().buses().size() <= MOST_SERIES) {
      for (GridBus bus : grid.network().buses()) {
        draw(chart, "Bus " + bus.id(), outcome -> outcome.operating().price()[bus.index()]);
      }
    } else {
      draw(chart, "Highest", outcome -> prices(outcome).getMax());
      draw(chart, "Mean", outcome -> prices(outcome).getAverage());
      draw(chart, "Lowest", outcome -> prices(outcome).getMin());
    }
  }

  private static DoubleSummaryStatistics prices(OpfSolution outcome) {
    return Arrays.stream(outcome.operating().price()).filter(Double::isFinite).summaryStatistics();
  }

  private void addTable() {
    DetailTable table =
        details
            .table("sweep", "The market at each margin")
            .column("Margin")
            .column("Chosen by")
            .column("Load served", "MW")
            .column("Cost of the margin", "$/h")
            .column("dW/dλ", "$/h")
            .column("Lowest price", "$/MWh")
            .column("Highest price", "$/MWh")
            .column("Heaviest stressed limit");
    LimitWording words = new LimitWording(grid.network());
    for (MarginSweep.Point point : points) {
      OpfSolution outcome = point.outcome();
      List<OpfLimit> stressed =
          words.heaviest(outcome, limit -> limit.state() != StatePoint.OPERATING);
      table.row(
          outcome.margin(),
          point.chosenBy(),
          transactionLevel(grid, outcome),
          securityCost(grid, outcome, freeWelfare),
          outcome.welfareSlope(),
          prices(outcome).getMin(),
          prices(outcome).getMax(),
          stressed.isEmpty() ? "" : words.nameWithOutage(stressed.get(0)));
    }
  }

  private DetailChart chart(String id, String title, String label, String unit) {
    return details.chart(id, title, DetailChart.Kind.LINE).x("Loading margin λ", "").y(label, unit);
  }

  private void draw(DetailChart chart, String name, ToDoubleFunction<OpfSolution> value) {
    chart.series(name, values(OpfSolution::margin), values(value));
  }

  private double[] values(ToDoubleFunction<OpfSolution> value) {
    return points.stream().map(MarginSweep.Point::outcome).mapToDouble(value).toArray();
  }
}
