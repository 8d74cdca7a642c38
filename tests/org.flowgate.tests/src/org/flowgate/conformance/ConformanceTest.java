package org.flowgate.conformance;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.flowgate.conformance.Verdict.Check;
import org.flowgate.conformance.internal.AwkwardNetworks;
import org.flowgate.grid.Unit;
import org.flowgate.market.Option;
import org.flowgate.market.Progress;
import org.flowgate.market.Scheme;
import org.flowgate.market.SchemeContext;
import org.flowgate.market.SchemeException;
import org.flowgate.market.Stage;
import org.flowgate.market.clearing.Market;
import org.flowgate.testing.Runs;
import org.flowgate.testing.Scripted;
import org.junit.jupiter.api.Test;

/** Each check must catch a scheme with just that fault. */
class ConformanceTest {
  private static Stage sound(SchemeContext context) throws SchemeException {
    return Market.of(context).clear().stage(Stage.MARKET).settledAtPrices();
  }

  private static void assertFailsOnly(List<Check> expected, Scheme scheme) {
    List<Verdict> verdicts = Conformance.of(scheme, Map.of(), List.of(), Progress.NONE).verdicts();
    assertEquals(
        expected,
        verdicts.stream().filter(v -> !v.passed()).map(Verdict::check).toList(),
        verdicts::toString);
  }

  private static void assertFailsOnly(Check expected, Scripted.Script script) {
    assertFailsOnly(List.of(expected), new Scripted(script));
  }

  @Test
  void awkwardCasesAreValid() {
    AwkwardNetworks.all().forEach(model -> assertEquals(model.getName(), Runs.grid(model).name()));
  }

  @Test
  void passesSoundScheme() {
    assertFailsOnly(List.of(), new Scripted(c -> c.publish(sound(c))));
  }

  @Test
  void catchesBadDeclaration() {
    assertFailsOnly(
        List.of(Check.DECLARATION),
        new Scripted(
            c -> c.publish(sound(c)),
            List.of(Option.number("x", "X", 5).range(0, 1).help("Out of range."))));
  }

  @Test
  void catchesSchemeThatForgetsDcLinks() {
    assertFailsOnly(
        Check.BALANCE,
        c ->
            c.publish(
                Stage.of("market", c.grid(), sound(c).mw()).withPayments(sound(c).payments())));
  }

  @Test
  void catchesSchemeThatForgetsLeastOutputs() {
    assertFailsOnly(
        Check.BOUNDS,
        c -> {
          List<Unit> free =
              c.grid().units().stream()
                  .map(u -> u.isGenerator() ? u.withRange(0, u.maxMw()) : u)
                  .toList();
          c.publish(
              Market.of(c)
                  .withUnitsOf(c.grid().withUnits(free))
                  .clear()
                  .stage("market")
                  .settledAtPrices());
        });
  }

  @Test
  void catchesSchemeThatPaysNobody() {
    assertFailsOnly(Check.MONEY, c -> c.publish(Market.of(c).clear().stage("market")));
  }

  @Test
  void catchesSchemeThatNeedsBranches() {
    assertFailsOnly(
        Check.ROBUSTNESS,
        c -> {
          c.message(c.grid().network().branches().get(0).id());
          c.publish(sound(c));
        });
  }

  @Test
  void catchesSchemeWithState() {
    AtomicInteger runs = new AtomicInteger();
    assertFailsOnly(
        Check.REPEATABILITY,
        c -> {
          double[] payments = sound(c).payments();
          payments[0] += runs.incrementAndGet();
          c.publish(sound(c).withPayments(payments));
        });
  }

  @Test
  void catchesSchemeThatCannotBeCancelled() {
    assertFailsOnly(
        Check.CANCELLATION,
        c -> c.publish(sound(SchemeContext.detached(c.grid(), c.options(), Progress.NONE))));
  }

  @Test
  void catchesSchemeThatNeverApplies() {
    assertFailsOnly(
        Check.SOLVES,
        c -> {
          throw SchemeException.notApplicable("Needs the moon.");
        });
  }
}
