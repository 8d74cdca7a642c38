package org.flowgate.market.bidding;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Stream;
import org.flowgate.market.Status;
import org.flowgate.market.result.Metric;
import org.flowgate.market.result.SchemeResult;
import org.flowgate.market.result.StageResult;
import org.flowgate.model.Case;
import org.flowgate.model.build.CaseBuilder;
import org.flowgate.testing.Numbers;
import org.flowgate.testing.Runs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RedispatchPracticeTest {
  private final Case model = BiddingCases.triangle().model();

  /**
   * Held at 100 MW, C leaves the relief to D and E. With C alone marked up by 3, C still moves 50
   * MW.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "moveMarkUp=0 | 95 1850 5850 2000",
        "moveMarkUpShare=10 | 95 2225 5850 2375",
        "moveMarkUp=8 | 70 3220 6100 3120",
        "notRedispatched=C | 70 2100 6100 2000",
        "notRedispatched=generator bus=2 and maxMw>100 | 70 2100 6100 2000",
        "moveMarkUp=3; markedUp=C | 95 2000 5850 2150"
      })
  void thePoolAndTheMarkUpsChooseAndPayTheMoves(String options, String expected) {
    StageResult outcome = Runs.outcome(BiddingCases.run(model, "england-wales", options));
    assertEquals(List.of(), outcome.findings());
    assertArrayEquals(
        Numbers.of(expected),
        Stream.of(
                Metric.REDISPATCH,
                Metric.REDISPATCH_COST,
                Metric.PRODUCTION_COST,
                Metric.PRODUCER_SURPLUS)
            .mapToDouble(outcome::metric)
            .toArray(),
        0.01);
  }

  /** The wind goes down by 40 MW for 50 $/MWh, unless coal beside it can go down instead. */
  @Test
  void compensationIsPaidForCurtailmentAndSteersIt() {
    CaseBuilder builder = new CaseBuilder("Wind");
    builder.line(1, 2, 0.1, 60);
    builder.generator(1, 100, CaseBuilder.price(12)).setTechnology("wind");
    builder.generator(2, 100, CaseBuilder.price(30));
    builder.load(2, 100);
    StageResult alone =
        Runs.outcome(
            BiddingCases.run(builder.model(), "england-wales", "curtailmentCompensation=50"));
    assertEquals(40 * (50 + 30), alone.metric(Metric.REDISPATCH_COST), 1e-6);
    builder.generator(1, 50, CaseBuilder.price(5));
    assertEquals(
        90,
        Runs.outcome(BiddingCases.run(builder.model(), "england-wales", ""))
            .metric(Metric.CURTAILED),
        1e-6);
    assertEquals(
        50,
        Runs.outcome(
                BiddingCases.run(builder.model(), "england-wales", "curtailmentCompensation=50"))
            .metric(Metric.CURTAILED),
        1e-6);
  }

  /** Each MW costs its mark-up, so the moves stop where marginal values differ by the mark-ups. */
  @Test
  void quadraticBidsAndLoadsMoveUntilTheMarkUpsEatTheGain() {
    CaseBuilder builder = new CaseBuilder("Sloping");
    builder.line(1, 2, 0.1, 50);
    builder.generator(1, 500, CaseBuilder.price(10));
    builder.generator(2, 500, CaseBuilder.quadratic(20, 0.1));
    builder.load(2, 500, CaseBuilder.quadratic(50, -0.1));
    double[] mw =
        Runs.outcome(
                BiddingCases.run(
                    builder.model(), "sweden", "moveMarkUpShare=20; markedUp=generator *"))
            .stage()
            .mw();
    assertEquals(50, mw[0], 1e-6);
    assertEquals(1.2 * (20 + 0.2 * mw[1]), 50 - 0.2 * mw[2], 1e-6);
    mw =
        Runs.outcome(BiddingCases.run(builder.model(), "sweden", "moveMarkUp=4; markedUp=load *"))
            .stage()
            .mw();
    assertEquals(20 + 0.2 * mw[1], 50 - 0.2 * mw[2] + 4, 1e-6);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"england-wales", "sweden", "norway", "california", "zonal-ntc", "flow-based"})
  void markUpsChangeNothingWithoutCongestion(String scheme) {
    model.getBranches().get(2).setRatingMva(CaseBuilder.UNLIMITED);
    assertArrayEquals(
        Runs.outcome(BiddingCases.run(model, scheme, "")).stage().payments(),
        Runs.outcome(BiddingCases.run(model, scheme, "moveMarkUp=5; notRedispatched=C"))
            .stage()
            .payments(),
        1e-6);
  }

  @Test
  void aBadTargetIsNamed() {
    SchemeResult result = BiddingCases.run(model, "sweden", "notRedispatched=Nobody");
    assertEquals(Status.NOT_APPLICABLE, result.status());
    assertTrue(
        result.messages().get(0).contains("notRedispatched")
            && result.messages().get(0).contains("Nobody"));
  }
}
