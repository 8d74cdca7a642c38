package org.flowgate.report.content;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.flowgate.market.ElementRef;
import org.flowgate.market.Stage;
import org.flowgate.market.result.Comparison;
import org.flowgate.market.result.PriceExplanation;
import org.flowgate.market.run.Setup;
import org.flowgate.model.Case;
import org.flowgate.report.Triangle;
import org.flowgate.report.chart.Chart;
import org.flowgate.report.chart.Series;
import org.flowgate.report.table.Table;
import org.flowgate.testing.Examples;
import org.flowgate.testing.PublicCases;
import org.flowgate.testing.Runs;
import org.junit.jupiter.api.Test;

class ContentTest {
  private final Comparison comparison = Triangle.compare(Triangle.withLimit(80), "nodal", "sweden");

  private static String row(Table table, String name) {
    int row =
        IntStream.range(0, table.rowCount())
            .filter(r -> table.cell(r, 0).text().equals(name))
            .findFirst()
            .orElseThrow();
    return table.columns().stream()
        .skip(1)
        .map(column -> column.cell(row).text())
        .collect(Collectors.joining("|"));
  }

  private static Table surplus(
      Comparison comparison, Accounts.Grouping grouping, Baseline baseline) {
    return Accounts.table(
            comparison, grouping, Accounts.Measure.SURPLUS, StageChoice.OUTCOME, baseline)
        .table();
  }

  @Test
  void fixedLoadHasNoSurplusButAKnownGain() {
    assertEquals(
        "load|3|-|-", row(surplus(comparison, Accounts.Grouping.PARTICIPANT, Baseline.NONE), "D3"));
    Table gains =
        surplus(comparison, Accounts.Grouping.PARTICIPANT, Baseline.firstSolved(comparison));
    // It pays 6,000 less, but loses 4,800 of rent and bears 1,200 of redispatch.
    assertEquals("load|3|0|0", row(gains, "D3"));
  }

  @Test
  void theRoundingErrorOfAFigureShowsAsZero() {
    var result = Runs.run(Runs.grid(Examples.load("fourteen-bus-price-signals")), "price-signals");
    assertEquals(
        "0|$/h", row(SchemeDetails.figures(result.details()), "Net revenue of the adders"));
  }

  @Test
  void pricesAreThosePaidAndMarginalCostsAreAViewOfTheirOwn() {
    Comparison both = Triangle.compare(Triangle.withLimit(80), "england-wales", "sweden");
    assertEquals(
        "10.00|10.00",
        row(NetworkTables.prices(both, StageChoice.OUTCOME, Baseline.NONE).table(), "3"));
    assertEquals(
        "50.00|50.00",
        row(NetworkTables.prices(both, StageChoice.MARGINAL, Baseline.NONE).table(), "3"));
  }

  @Test
  void movesUpAndDownWithinAZoneDoNotCancel() {
    Table moves =
        Accounts.table(
                comparison,
                Accounts.Grouping.ZONE,
                Accounts.Measure.REDISPATCH,
                StageChoice.OUTCOME,
                Baseline.NONE)
            .table();
    assertEquals(
        List.of("generators up", "generators down"),
        List.of(moves.cell(0, 1).text(), moves.cell(1, 1).text()));
    assertEquals(
        List.of("60.0", "60.0"), List.of(moves.cell(0, 3).text(), moves.cell(1, 3).text()));
  }

  @Test
  void beingCutOffIsNoGain() {
    // At 40 $/MWh, 30 MW are shed: G1 alone serves 120 MW, and bus 3 pays 40 $/MWh for them.
    List<Setup> setups = List.of(Setup.of("nodal"), Setup.of("nodal").with("shedPrice", "40"));
    Comparison shedding = Triangle.compare(Triangle.withLimit(80), setups);
    Table gains = surplus(shedding, Accounts.Grouping.PARTICIPANT, Baseline.firstSolved(shedding));
    // Net of rent it paid 2,700 before, and now pays G1 alone.
    assertEquals(2700 - 120 * 10 - 30 * 40, gains.cell(2, 4).value(), 1e-6);
  }

  @Test
  void zonesAndCoordinatorsAddUpToTheSocialSurplus() {
    Comparison seven = Runs.compare(Examples.load("seven-bus"));
    for (Accounts.Grouping grouping : Accounts.Grouping.values()) {
      Table table = surplus(seven, grouping, Baseline.NONE);
      int nodal = table.columns().size() - seven.results().size();
      double sum =
          IntStream.range(0, table.rowCount()).mapToDouble(r -> table.cell(r, nodal).value()).sum();
      assertEquals(32659.14 - 2138.32, sum, 0.02);
    }
  }

  @Test
  void aPinnedResultIsMatchedByIdsAndLabels() {
    Case edited = Triangle.withLimit(90);
    edited.getBuses().move(0, 2);
    edited.getGenerators().move(0, 1);
    Comparison later = Triangle.compare(edited, "sweden", "nodal", "norway");
    Baseline pinned = Baseline.pinned(comparison);
    assertEquals("$/h|-600|-600|-", row(Summary.table(later, pinned), "Congestion cost"));
    assertEquals(
        "0.00|0.00|-", row(NetworkTables.prices(later, StageChoice.MARKET, pinned).table(), "3"));
    Table dispatch =
        Accounts.table(
                later,
                Accounts.Grouping.PARTICIPANT,
                Accounts.Measure.DISPATCH,
                StageChoice.OUTCOME,
                pinned)
            .table();
    assertEquals("generator|1|+30.0|+30.0|-", row(dispatch, "G1"));
  }

  @Test
  void aPriceIsEnergyPlusShadowPriceTimesSensitivity() {
    Stage stage = Runs.outcome(comparison.results().get(0)).stage();
    LinkedTable table =
        LimitTables.explanation(comparison.grid(), "", PriceExplanation.of(stage, 2));
    assertEquals("||10.00", row(table.table(), "Energy"));
    assertEquals("60.00|0.6667|40.00", row(table.table(), "Limit 1-3"));
    assertEquals("||50.00", row(table.table(), "Price"));
    assertEquals(List.of(new ElementRef(ElementRef.Kind.BRANCH, "1-3")), table.elements().apply(1));
  }

  @Test
  void aLineWithoutALimitHasNoLoading() {
    Table flows = NetworkTables.flows(comparison, StageChoice.MARKET).table();
    assertEquals("1-3", flows.cell(0, 0).text());
    assertEquals("1|3|80.0|125.0|80.0|100.0", row(flows, "1-3"));
    assertEquals("2|3|none|-|70.0|50.0", row(flows, "2-3"));
  }

  @Test
  void supplyAndDemandCrossAtThePublishedUniformPrice() {
    for (Series curve : MarketCurves.of(Runs.grid(Examples.load("seven-bus"))).series()) {
      int next =
          IntStream.range(0, curve.size())
              .filter(i -> curve.x(i) > 1073.27)
              .findFirst()
              .orElseThrow();
      double slope = (curve.y(next) - curve.y(next - 1)) / (curve.x(next) - curve.x(next - 1));
      assertEquals(44.319, curve.y(next) - slope * (curve.x(next) - 1073.27), 0.001);
    }
  }

  @Test
  void linearBidsMakeAMeritOrderAndFixedLoadAVerticalLine() {
    List<Series> curves = MarketCurves.of(comparison.grid()).series();
    assertArrayEquals(
        new double[] {150, 150},
        IntStream.range(0, curves.get(0).size()).mapToDouble(curves.get(0)::x).toArray());
    Series supply = curves.get(1);
    assertArrayEquals(
        new double[] {0, 10, 200, 10, 200, 30, 400, 30},
        IntStream.rangeClosed(1, 4)
            .boxed()
            .flatMapToDouble(i -> DoubleStream.of(supply.x(i), supply.y(i)))
            .toArray());
  }

  @Test
  void schemesThatAgreeShareASeries() {
    ElementCharts charts = new ElementCharts(comparison, StageChoice.OUTCOME);
    assertEquals(
        List.of("nodal = sweden"), charts.dispatch().series().stream().map(Series::name).toList());
    assertEquals(
        List.of("nodal", "sweden"), charts.prices().series().stream().map(Series::name).toList());
    assertEquals(80 * 60, charts.rents().series().get(0).y(0), 1e-6);
  }

  @Test
  void aLongTableOfGainsStartsWithTheLargestAndStillNamesItsElements() {
    Comparison real =
        Triangle.compare(
            PublicCases.load("pglib/pglib_opf_case118_ieee__api.m"), "nodal", "sweden");
    Baseline baseline = Baseline.firstSolved(real);
    LinkedTable gains =
        Accounts.table(
            real,
            Accounts.Grouping.PARTICIPANT,
            Accounts.Measure.SURPLUS,
            StageChoice.OUTCOME,
            baseline);
    Table table = gains.table();
    int sweden = table.columns().size() - 1;
    for (int row = 1; row < table.rowCount(); row++) {
      assertTrue(
          Math.abs(table.cell(row, sweden).value())
              <= Math.abs(table.cell(row - 1, sweden).value()));
      assertEquals(table.cell(row, 0).text(), gains.elements().apply(row).get(0).id());
    }
    Chart chart = new ElementCharts(real, StageChoice.OUTCOME).largest(table, baseline);
    assertEquals(table.cell(0, 0).text(), chart.categories().get(0));
    assertEquals(table.cell(0, sweden).value(), chart.series().get(0).y(0));
  }
}
