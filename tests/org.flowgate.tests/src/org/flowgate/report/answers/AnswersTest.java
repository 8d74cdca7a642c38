package org.flowgate.report.answers;

import static org.flowgate.model.build.CaseBuilder.price;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.flowgate.market.result.Metric;
import org.flowgate.market.result.SchemeResult;
import org.flowgate.market.run.Setup;
import org.flowgate.model.Case;
import org.flowgate.model.DcLink;
import org.flowgate.model.FlowgateFactory;
import org.flowgate.model.Generator;
import org.flowgate.model.build.CaseBuilder;
import org.flowgate.report.Triangle;
import org.flowgate.report.content.Verdicts;
import org.flowgate.testing.Examples;
import org.flowgate.testing.Runs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AnswersTest {
  private static final double EXACT = 1e-6;

  private static List<String> labels(List<Contender> some) {
    return some.stream().map(Contender::label).toList();
  }

  private static Setup setup(String label, String scheme, String option, String value) {
    return new Setup(label, scheme, Map.of(option, value));
  }

  /**
   * Wind at 10 $/MWh in the north, gas at 30 and 100 MW of load in the south, 20 MW in the north.
   */
  private static CaseBuilder northAndSouth(double lineMw) {
    CaseBuilder builder = new CaseBuilder("North and south");
    builder.line(1, 2, 0.1, lineMw);
    builder.generator(1, 200, price(10)).setTechnology("wind");
    builder.generator(2, 200, price(30)).setTechnology("gas");
    builder.load(1, 20);
    builder.load(2, 100);
    return builder;
  }

  @Test
  void onTheSevenBusExampleConsumersFareBestUnderNodalPrices() {
    Ranking ranking = Answers.of(Runs.compare(Examples.load("seven-bus"))).rankings().get(0);
    Contender best = ranking.bestForConsumers().get(0);
    assertEquals(List.of("Nodal (PJM)"), labels(ranking.bestForConsumers()));
    assertTrue(
        Verdicts.of(Runs.compare(Examples.load("seven-bus"))).stream()
            .anyMatch(
                one ->
                    one.sentence().startsWith("Why it costs more: Under England and Wales the")));
    assertEquals(
        18_323,
        best.metric(Metric.CONSUMER_SURPLUS) + best.metric(Metric.MERCHANDISE_SURPLUS),
        0.5);
  }

  @Test
  void sheddingMoreThanTheOthersIsNotRankedHoweverCheapItIs() {
    List<Setup> setups =
        List.of(
            setup("Cut", "nodal", "shedPrice", "1"), setup("Served", "nodal", "shedPrice", "none"));
    Answers answers = Answers.of(Triangle.compare(Triangle.withLimit(80), setups));
    Ranking ranking = answers.rankings().get(0);
    assertEquals(List.of("Served"), labels(ranking.leastCost()));
    assertEquals(List.of("Served"), labels(ranking.bestForConsumers()));
    assertTrue(ranking.whyUnranked(answers.named("Cut")).orElseThrow().contains("sheds more"));
  }

  @Test
  void securityStandardsAreRankedApartAndTheLargestGroupComesFirst() {
    List<Setup> setups =
        List.of(
            setup("Intact", "nodal", "security", "none"),
            setup("A", "nodal", "security", "n-1"),
            setup("B", "sweden", "security", "N-1"));
    List<Ranking> groups = Answers.of(Triangle.compare(Triangle.withLimit(150), setups)).rankings();
    assertEquals(
        List.of(List.of("A", "B"), List.of("Intact")),
        groups.stream().map(group -> labels(group.leastCost())).toList());
  }

  @Test
  void costsWithinTheirGapsAreEqual() {
    Contender cheap = Answers.of(Triangle.compare(Triangle.withLimit(90), "nodal")).named("nodal");
    Contender dear = Answers.of(Triangle.compare(Triangle.withLimit(80), "sweden")).named("sweden");
    Reckoning units = new Reckoning("$", false);
    assertEquals(
        List.of("nodal"),
        labels(new Answers(List.of(cheap, dear), units).rankings().get(0).leastCost()));
    dear.tally().add(Breakdown.WHOLE, "", Sum.GAP, 601);
    assertEquals(2, new Answers(List.of(cheap, dear), units).rankings().get(0).leastCost().size());
  }

  @Test
  void aDcLinkCongestsLikeALine() {
    Case model = northAndSouth(60).model();
    DcLink link = FlowgateFactory.eINSTANCE.createDcLink();
    link.setId("Link");
    link.setFrom(model.getBuses().get(0));
    link.setTo(model.getBuses().get(1));
    link.setMinMw(-60);
    link.setMaxMw(60);
    model.getDcLinks().add(link);
    model.getBranches().clear();
    assertEquals(800, Runs.solve(Runs.grid(model), "nodal").metric(Metric.CONGESTION_COST), EXACT);
  }

  @Test
  void aSplitIsToldByTheNewZonesThoughTheBaseCaseHasOne() {
    CaseBuilder split = northAndSouth(60);
    split.zone("North", 1);
    split.zone("South", 2);
    Answers answers =
        Answers.of(Triangle.compare(northAndSouth(60).model(), "norway"))
            .withVariant("Split", Answers.of(Triangle.compare(split.model(), "norway")));
    Gain gain = answers.variantGains().get(0);
    // The operator's deficit of 800 becomes a rent of 1,200, of which the north gets a sixth.
    assertEquals(2000 / 6.0, gain.byZone(Sum.CONSUMER_BALANCE).get("North"), EXACT);
    assertEquals(2000 * 5 / 6.0 - 100 * 20, gain.byZone(Sum.CONSUMER_BALANCE).get("South"), EXACT);
    String text = Verdicts.of(answers).get(0).text();
    assertTrue(text.contains("Zone North gains 333 $/h"), text);
    assertTrue(text.contains("Redispatch falls from 40.0 MW to 0.0 MW"), text);
  }

  @Test
  void aSetUpTakesItsWayOutOnlyWhereItMust() {
    Setup setup = Setup.of("nodal").orElse("securityPenalty", "5").orElse("shedPrice", "1000");
    assertEquals(
        List.of(),
        Triangle.compare(Triangle.withLimit(80), List.of(setup)).results().get(0).messages());
    SchemeResult relaxed =
        Triangle.compare(Triangle.withLimit(40), List.of(setup)).results().get(0);
    assertTrue(relaxed.isSolved());
    assertTrue(relaxed.messages().get(0).contains("shedPrice = 1000"), relaxed.messages().get(0));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5})
  void everyBreakdownAddsUpToTheWholeAndSurvivesStorage(int seed) throws IOException {
    Case model = Examples.load("seven-bus");
    Random random = new Random(seed);
    for (Generator unit : model.getGenerators()) {
      unit.setTechnology(List.of("wind", "gas", "").get(random.nextInt(3)));
      unit.setOwner("Firm " + random.nextInt(2));
    }
    model.getGenerators().get(0).setTechnology("coal");
    model
        .getBranches()
        .forEach(line -> line.setRatingMva(line.getRatingMva() * (1 + 0.3 * random.nextDouble())));
    Answers answers = Answers.of(Runs.compare(model));
    for (Contender one : answers.solved()) {
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      one.tally().write(new DataOutputStream(bytes));
      Tally tally = new Tally();
      tally.add(Tally.read(new DataInputStream(new ByteArrayInputStream(bytes.toByteArray()))), 2);
      for (Breakdown by : List.of(Breakdown.ZONE, Breakdown.TECHNOLOGY, Breakdown.OWNER)) {
        assertEquals(
            2 * one.metric(Metric.PRODUCER_SURPLUS), sum(tally, by, Sum.PRODUCER_SURPLUS), EXACT);
        assertEquals(2 * one.metric(Metric.CURTAILED), sum(tally, by, Sum.CURTAILED), EXACT);
      }
      assertEquals(
          2 * one.metric(Metric.NET_CONSUMER_PAYMENT),
          sum(tally, Breakdown.ZONE, Sum.NET_PAYMENT),
          EXACT);
      assertEquals(2 * one.metric(Metric.REDISPATCH), sum(tally, Breakdown.ZONE, Sum.DOWN), 1e-4);
    }
    for (Gain gain : answers.schemeGains()) {
      double byZone =
          Stream.of(Sum.CONSUMER_BALANCE, Sum.PRODUCER_SURPLUS)
              .flatMap(sum -> gain.byZone(sum).values().stream())
              .mapToDouble(amount -> amount)
              .sum();
      assertEquals(gain.saving(), byZone, EXACT);
    }
  }

  private static double sum(Tally tally, Breakdown by, Sum sum) {
    return tally.names(by).stream().mapToDouble(name -> tally.get(by, name, sum)).sum();
  }
}
