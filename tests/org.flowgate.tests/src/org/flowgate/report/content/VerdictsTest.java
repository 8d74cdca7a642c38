package org.flowgate.report.content;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import org.flowgate.market.Progress;
import org.flowgate.market.result.Comparison;
import org.flowgate.market.run.ComparisonRunner;
import org.flowgate.market.run.Setup;
import org.flowgate.model.Case;
import org.flowgate.report.Triangle;
import org.flowgate.report.answers.Answers;
import org.flowgate.report.table.Table;
import org.flowgate.testing.Examples;
import org.flowgate.testing.Runs;
import org.junit.jupiter.api.Test;

class VerdictsTest {
  private static List<String> sentences(Comparison comparison) {
    return Verdicts.of(comparison).stream().map(Verdicts.Verdict::sentence).toList();
  }

  private static void assertSays(Comparison comparison, String start) {
    List<String> all = sentences(comparison);
    assertTrue(all.stream().anyMatch(s -> s.startsWith(start)), start + " is not in " + all);
  }

  @Test
  void tiesAreNamedTogether() {
    Comparison comparison = Triangle.compare(Triangle.withLimit(80), "nodal", "sweden", "norway");
    assertSays(
        comparison, "Least cost: nodal, sweden and norway, at a congestion cost of 1,200 $/h.");
    assertSays(comparison, "Who wins: Consumers end equal");
    assertSays(
        comparison, "Why the same cost: No limit binds in the markets of sweden and norway.");
    assertSays(
        comparison,
        "Bottleneck: Line 1-3, between buses 1 and 3, is the only limit with a rent (shadow price times flow) under nodal: 4,800 $/h. One more MW there would save 60.00 $/h.");
  }

  @Test
  void aLoneSchemeStatesItsCostAndIsNotCalledCheapest() {
    Comparison comparison = Triangle.compare(Triangle.withLimit(80), "nodal");
    assertSays(comparison, "Congestion cost: 1,200 $/h under nodal.");
    Answers answers = Answers.of(comparison);
    assertFalse(answers.isCheapest(answers.named("nodal")));
  }

  @Test
  void acSchemesAreMarkedAndRankedOnlyAmongThemselves() {
    Comparison comparison =
        Triangle.compare(
            Examples.load("six-bus-auction"), "nodal", "sweden", "ac-opf", "stability-opf");
    assertSays(comparison, "Least cost (DC): nodal and sweden,");
    // The margin only adds limits to the AC market, so it cannot be the cheaper.
    assertSays(comparison, "Least cost (AC): ac-opf,");
    Table summary = Summary.briefByScheme(comparison, StageChoice.OUTCOME, Baseline.NONE);
    int losses = summary.columns().stream().map(c -> c.title()).toList().indexOf("Losses");
    assertEquals("ac-opf (AC)", summary.cell(2, 0).text());
    assertEquals("-", summary.cell(0, losses).text());
    assertTrue(summary.cell(2, losses).value() > 0);
  }

  @Test
  void schemesThatFailAlikeShareOneVerdict() {
    List<String> all = sentences(Triangle.compare(Triangle.withLimit(40), "nodal", "sweden"));
    assertEquals(1, all.size());
    assertTrue(all.get(0).startsWith("Infeasible: nodal and sweden. "), all.get(0));
  }

  @Test
  void shedLoadIsNeverPassedOver() {
    // Line 1-3 carries a third of G2's output, so at 40 MW only 120 of the 150 MW arrive.
    Setup setup = new Setup("nodal", "nodal", Map.of("shedPrice", "1000"));
    Comparison comparison = Triangle.compare(Triangle.withLimit(40), List.of(setup));
    assertSays(comparison, "Load shed: nodal leaves 30.0 MW unserved.");
    String headline =
        Headings.headline(comparison, comparison.results().get(0), StageChoice.OUTCOME).text();
    assertTrue(headline.endsWith(", 30.0 MW shed"), headline);
  }

  @Test
  void theOutageAuditNamesWhatWouldBeOverloaded() {
    // Without 2-3, line 1-3 carries all 150 MW.
    Case model = Triangle.withLimit(80);
    Comparison comparison =
        new ComparisonRunner(Runs.SCHEMES)
            .auditingOutages(true)
            .compare(Runs.grid(model), List.of(Setup.of("nodal")), Progress.NONE);
    assertSays(
        comparison,
        "After an outage: Nodal (PJM) is not secure: it leaves 70.0 MW too much on 1-3");
  }

  @Test
  void anUncongestedCaseShowsItsFiguresOnce() {
    Comparison comparison = Triangle.compare(Triangle.withLimit(500), "nodal", "sweden");
    assertFalse(Summary.hasMarketStage(comparison));
    assertEquals(1, sentences(comparison).size());
    assertTrue(new SchemeCharts(comparison, StageChoice.OUTCOME).gains(Baseline.NONE).isEmpty());
    assertSays(comparison, "No congestion");
  }
}
