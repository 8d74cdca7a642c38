package org.flowgate.market.run;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.flowgate.grid.Outage;
import org.flowgate.grid.dc.Cure;
import org.flowgate.market.Progress;
import org.flowgate.market.Remedies;
import org.flowgate.market.Stage;
import org.flowgate.market.Status;
import org.flowgate.market.clearing.ClearingOptions;
import org.flowgate.market.result.Metric;
import org.flowgate.market.result.SchemeResult;
import org.flowgate.testing.FourBuses;
import org.flowgate.testing.Runs;
import org.flowgate.testing.Scripted;
import org.junit.jupiter.api.Test;

/** The audit believes no angle, opening or cure that a scheme claims. */
class RemedyAuditTest {
  private static final int DIAGONAL = 4;
  private static final Outage SIDE = Outage.ofBranch(0);

  private final FourBuses four = new FourBuses().withShifter(10, 0).withCurativeMw(20);

  /** Publishes some output of G1, with G4 making up the rest. */
  private SchemeResult claim(double g1, Remedies remedies, String security) {
    Scripted scheme =
        new Scripted(
            context ->
                context.publish(
                    Stage.of(Stage.MARKET, context.grid(), new double[] {g1, 0, 300 - g1, 300})
                        .withRemedies(remedies)
                        .withPrices(new double[4])
                        .settledAtPrices()),
            ClearingOptions.after());
    return new ComparisonRunner(Schemes.of(List.of(scheme)))
        .run(four.grid(), Setup.of("scripted").with("security", security), Progress.NONE);
  }

  private static Remedies curing(double g1, double g4) {
    return Remedies.NONE.withCures(
        IntStream.range(0, 4)
            .mapToObj(
                side -> new Cure(Outage.ofBranch(side), Map.of(0, g1, 2, g4), Map.of(), Map.of()))
            .toList());
  }

  private static void assertFails(SchemeResult result, String reason) {
    assertEquals(Status.FAILED, result.status());
    assertTrue(result.messages().get(0).contains(reason), result.messages().get(0));
  }

  @Test
  void flowsFollowThePublishedAngle() {
    assertEquals(
        50 - 4 * 8.7266,
        Runs.outcome(claim(300, Remedies.NONE.withShiftDeg(Map.of(DIAGONAL, 4.0)), "none"))
            .metric(Metric.OVERLOAD),
        1e-3);
    assertFails(
        claim(300, Remedies.NONE.withShiftDeg(Map.of(DIAGONAL, 11.0)), "none"),
        "1.00 degrees outside its range");
    assertFails(
        claim(200, Remedies.NONE.withShiftDeg(Map.of(0, 1.0)), "none"),
        "phase shift of branch 1-2");
  }

  @Test
  void flowsFollowThePublishedOpenings() {
    assertEquals(
        100,
        Runs.outcome(claim(300, Remedies.NONE.withOpened(List.of(0)), "none"))
            .metric(Metric.OVERLOAD),
        1e-9);
    assertFails(claim(200, Remedies.NONE.withOpened(List.of(0, 1)), "none"), "splits the network");
    four.diagonal.setSwitchable(true);
    assertFails(claim(120, Remedies.NONE.withOpened(List.of(0)), "none"), "not switchable");
  }

  @Test
  void curesMustBeAllowedBalancedAndEnough() {
    assertEquals(List.of(), Runs.outcome(claim(170, curing(-20, 20), "n-1")).findings());
    assertEquals(
        10 * 2 / 3.0,
        Runs.outcome(claim(170, curing(-10, 10), "n-1")).metric(Metric.SECURITY_EXCESS),
        1e-9);
    assertEquals(
        20 * 2 / 3.0,
        Runs.outcome(claim(170, Remedies.NONE.withCures(List.of()), "n-1"))
            .metric(Metric.SECURITY_EXCESS),
        1e-9);
    assertFails(claim(180, curing(-30, 30), "n-1"), "10.00 MW outside its range");
    assertFails(claim(170, curing(-20, 5), "n-1"), "15.00 MW out of balance");
    assertFails(claim(130, curing(-20, 20), "n-1"), "generator G4");
    assertFails(
        claim(
            150,
            Remedies.NONE.withCures(
                List.of(new Cure(SIDE, Map.of(), Map.of(), Map.of(DIAGONAL, 3.0)))),
            "n-1"),
        "phase shifter 1-4");
    assertFails(
        claim(
            150,
            Remedies.NONE.withCures(
                List.of(
                    new Cure(Outage.ofGenerator(0), Map.of(0, -5.0, 2, 5.0), Map.of(), Map.of()))),
            "n-1"),
        "generator G1 after losing generator G1");
  }

  @Test
  void listedGeneratorIsLostInTheAuditToo() {
    // Of the 120 MW of G4, G1 picks up 72 and G2 48. The diagonal then carries 252 / 2 + 48 / 4.
    four.list().getGenerators().add(four.g4);
    assertEquals(
        138 - 120,
        Runs.outcome(claim(180, Remedies.NONE, "list")).metric(Metric.SECURITY_EXCESS),
        1e-9);
  }
}
