package org.flowgate.grid.ac;

import static org.flowgate.grid.ac.TwoBuses.X;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import org.flowgate.grid.ac.Limit.Kind;
import org.flowgate.model.Branch;
import org.flowgate.model.build.CaseBuilder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each way in which a trace can end, against the closed forms of {@link TwoBuses}. */
class ContinuationTest {
  private static final double EXACT = 1e-7;

  private final TwoBuses two = new TwoBuses(0);

  @Test
  void locatesTheNose() {
    Margin margin = assertEnds(two.growth(0).withVoltageLimits(false), Kind.NOSE, 1, 1 / (2 * X));
    assertEquals(Math.sqrt(0.5), margin.limit().value(), 1e-6);
    // With Q injected, the nose is at P = sqrt(1 / 4 + Q X) / X.
    assertEquals(0.01, margin.perMw(1), EXACT);
    assertEquals(0.01, margin.perMvar(1), EXACT);
  }

  @Test
  void locatesALowerVoltageLimit() {
    assertEnds(two.growth(0), Kind.MIN_VOLTAGE, 1, 0.9 * Math.sqrt(1 - 0.81) / X);
  }

  @Test
  void locatesAnUpperVoltageLimit() {
    // With Q = P, the two-bus equation is a quadratic in P.
    double squared = 1.21;
    double root = Math.sqrt(squared * squared - 2 * (squared * squared - squared));
    assertEnds(two.growth(-100), Kind.MAX_VOLTAGE, 1, (squared - root) / (2 * X));
  }

  @Test
  void locatesACurrentLimitAndAnMvaRating() {
    two.source.setVoltageSetpoint(1.05);
    two.line.setRatingMva(63);
    double power = 0.6 * Math.sqrt(1.05 * 1.05 - 0.36 * X * X);
    Margin rated = assertEnds(two.growth(0), Kind.APPARENT_POWER, 0, power);
    assertEquals(63, rated.limit().value(), 1e-5);
    two.line.setRatingMva(CaseBuilder.UNLIMITED);
    two.builder.bus(1).setNominalKv(100.0);
    two.builder.bus(2).setNominalKv(100.0);
    two.line.setCurrentLimitA(0.6 * 1000 / Math.sqrt(3));
    assertEnds(two.growth(0), Kind.CURRENT, 0, power);
    assertEquals(Kind.MIN_VOLTAGE, trace(two.growth(0).withCurrentLimits(false)).limit().kind());
  }

  @Test
  void goesOnPastAReactiveLimitOrStopsThere() {
    two.condenser(-40, 40);
    Continuation free = two.growth(0).withVoltageLimits(false);
    assertEnds(free, Kind.NOSE, 1, Math.sqrt(0.25 + 0.4 * X) / X);
    assertEnds(free.withStopAtReactiveLimit(true), Kind.REACTIVE_LIMIT, 1, powerAtLimit(0.4));
  }

  @Test
  void switchesOnlyWhenTheBusTotalIsUsedUp() {
    two.condenser(-5, 5);
    two.condenser(-35, 35);
    assertEnds(
        two.growth(0).withStopAtReactiveLimit(true), Kind.REACTIVE_LIMIT, 1, powerAtLimit(0.4));
  }

  /** Beyond an angle of 60 degrees, that is 100 MVAr, the limit lies on the lower branch. */
  @ParameterizedTest
  @ValueSource(doubles = {101, 130, 190})
  void locatesALimitInducedCollapse(double maxMvar) {
    two.condenser(-40, maxMvar);
    assertEnds(two.growth(0), Kind.LIMIT_INDUCED_COLLAPSE, 1, powerAtLimit(maxMvar / 100));
  }

  @ParameterizedTest
  @ValueSource(doubles = {-2e-4, -2e-5, -2e-6, 0, 2e-5})
  void passesTwoReactiveLimitsThatAlmostCoincide(double gap) {
    two.condenser(-30, 30);
    two.builder.line(1, 3, X, CaseBuilder.UNLIMITED);
    two.builder
        .generator(3, 0, CaseBuilder.price(0))
        .setMaxMvar(100 * TwoBuses.holdingMvar(0.1 * (0.3 + gap)));
    two.builder.load(3, 0);
    Direction direction =
        new Direction(new double[] {0, 0, 0, 0, 10}, new double[] {0, 0, 0, 100, 0}, new double[5]);
    assertEnds(Continuation.along(direction), Kind.MIN_VOLTAGE, 1, 0.3 + 0.9 * 0.1 / X);
  }

  @Test
  void carriesALimitOfTheStartIntoTheTrace() {
    two.load.setFixedMw(80);
    two.condenser(-5, 5);
    assertEnds(
        two.growth(0).withVoltageLimits(false), Kind.NOSE, 1, Math.sqrt(0.25 + 0.05 * X) / X - 0.8);
  }

  @Test
  void aBusLeavesItsLowerLimitAndLaterReachesTheUpper() {
    two.condenser(10, 40);
    assertEquals(VoltageControl.AT_MIN, two.limited().solve().control(1));
    Margin margin = trace(two.growth(0).withVoltageLimits(false).withCurve());
    assertTrue(margin.path().size() > 20);
    double last = -1;
    for (Margin.Point point : margin.path().subList(0, margin.path().size() - 1)) {
      double q = Math.max(0.1, Math.min(0.4, TwoBuses.holdingMvar(point.loading())));
      assertEquals(TwoBuses.voltage(point.loading(), q), point.voltages().magnitude(1), 1e-5);
      assertTrue(point.loading() > last);
      last = point.loading();
    }
    assertEquals(Math.sqrt(0.25 + 0.4 * X) / X, margin.loading(), EXACT);
  }

  @Test
  void aStartOutsideALimitHasNoMarginUnlessThatIsWaived() {
    two.load.setFixedMw(90);
    Margin margin = trace(two.growth(0));
    assertFalse(margin.exists());
    assertTrue(Double.isNaN(margin.loading()));
    assertEquals(Kind.MIN_VOLTAGE, margin.limit().kind());
    assertEquals(TwoBuses.voltage(0.9, 0), margin.brokenAtStart().get(0).value(), EXACT);
    assertEnds(two.growth(0).withBrokenLimitsWaived(true), Kind.NOSE, 1, 0.1);
  }

  @Test
  void anUnsolvedStartHasNoMargin() {
    two.load.setFixedMw(150);
    assertEquals(Kind.NO_START, trace(two.growth(0)).limit().kind());
  }

  @Test
  void endsAtTheLargestLoadingEvenIfNothingMoves() {
    assertEnds(two.growth(0).withMaxLoading(0.3), Kind.MAX_LOADING, -1, 0.3);
    Direction still = Direction.ofTrade(two.grid(), new double[2]);
    assertEnds(Continuation.along(still), Kind.MAX_LOADING, -1, Continuation.DEFAULT_MAX_LOADING);
  }

  @Test
  void saysThatItStalledWhenItsStepsRunOut() {
    // Reactive power alone raises the voltage without end.
    Direction reactive = new Direction(new double[2], new double[] {0, -100}, new double[2]);
    AtomicInteger steps = new AtomicInteger();
    Margin margin =
        trace(
            Continuation.along(reactive)
                .withVoltageLimits(false)
                .withMaxLoading(1e12)
                .withCurve()
                .withCheckpoint(steps::incrementAndGet));
    assertEquals(Kind.STALLED, margin.limit().kind());
    assertTrue(margin.loading() > 0 && steps.get() < 3000);
    assertTrue(Double.isNaN(margin.perMw(1)));
  }

  @Test
  void aCheckpointCancelsIt() {
    AtomicInteger steps = new AtomicInteger();
    Runnable cancel =
        () -> {
          if (steps.incrementAndGet() == 3) {
            throw new CancellationException();
          }
        };
    assertThrows(
        CancellationException.class, () -> trace(two.growth(0).withCurve().withCheckpoint(cancel)));
    assertEquals(3, steps.get());
  }

  @Test
  void outagesUseEmergencyRatingsAndTheirOwnVoltageLimit() {
    Branch parallel = two.builder.line(1, 2, X, 20);
    parallel.setEmergencyRatingMva(50.0);
    List<Margin> margins =
        two.growth(0)
            .withPostOutageMinVoltage(0.8)
            .traceOutages(two.limited().solve(), List.of(Admittances.NO_OUTAGE, 0, 1), m -> m);
    assertEquals(2 * 0.2 * Math.sqrt(1 - 0.04 * X * X), margins.get(0).loading(), EXACT);
    assertEquals(0.5 * Math.sqrt(1 - 0.25 * X * X), margins.get(1).loading(), EXACT);
    assertEquals(0.8 * 0.6 / X, margins.get(2).loading(), EXACT);
  }

  /** With both ends at 1 p.u., Q = (1 - cos) / X and P = sin / X. */
  private static double powerAtLimit(double q) {
    return Math.sqrt(1 - (1 - q * X) * (1 - q * X)) / X;
  }

  private Margin trace(Continuation continuation) {
    return continuation.trace(two.limited().solve());
  }

  private Margin assertEnds(Continuation continuation, Kind kind, int element, double loading) {
    Margin margin = trace(continuation);
    assertEquals(kind, margin.limit().kind());
    assertEquals(element, margin.limit().element());
    assertEquals(loading, margin.loading(), EXACT * Math.max(1, loading));
    return margin;
  }
}
