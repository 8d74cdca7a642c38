package org.flowgate.schemes.opf;

import static org.flowgate.model.build.CaseBuilder.UNLIMITED;
import static org.flowgate.model.build.CaseBuilder.price;
import static org.flowgate.schemes.opf.Results.assertVerdict;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.flowgate.market.Progress;
import org.flowgate.market.Status;
import org.flowgate.market.result.SchemeResult;
import org.flowgate.market.run.ComparisonRunner;
import org.flowgate.market.run.Setup;
import org.flowgate.testing.Examples;
import org.flowgate.testing.Runs;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** How a run ends when it has no outcome. */
class RefusalsTest {
  private final TwoBuses network = new TwoBuses();

  static List<String> schemes() {
    return List.of("ac-opf", "stability-opf");
  }

  @ParameterizedTest
  @MethodSource("schemes")
  void anOverloadIsInfeasibleWithItsLimitAndAmount(String scheme) {
    network.dear.setMaxMw(15);
    network.line.setLimitMw(60);
    SchemeResult result = Runs.run(network.grid(), scheme);
    assertVerdict(Status.INFEASIBLE, "MW limit of 1-2", result);
    assertEquals(25, result.causes().get(0).mw(), 1e-3);
  }

  @ParameterizedTest
  @MethodSource("schemes")
  void loadBeyondTheNoseIsInfeasible(String scheme) {
    network.releaseReceivingVoltage(0.3);
    network.dear.setMaxMw(0);
    network.cheap.setMaxMw(1000);
    network.load.setFixedMw(600);
    assertVerdict(Status.INFEASIBLE, "Bus 2 lacks", Runs.run(network.grid(), scheme));
  }

  @ParameterizedTest
  @MethodSource("schemes")
  void shortSupplyIsInfeasible(String scheme) {
    network.load.setFixedMw(1030);
    assertVerdict(Status.INFEASIBLE, "by 30.00 MW", Runs.run(network.grid(), scheme));
  }

  @ParameterizedTest
  @MethodSource("schemes")
  void supplyThatLeavesNothingForTheLossesIsInfeasible(String scheme) {
    network.load.setFixedMw(1000);
    network.line.setResistance(0.001);
    assertVerdict(Status.INFEASIBLE, "load and losses", Runs.run(network.grid(), scheme));
  }

  @ParameterizedTest
  @MethodSource("schemes")
  void disconnectedLoadIsNotDropped(String scheme) {
    network.builder.load(3, 7);
    assertVerdict(
        Status.INFEASIBLE, "7.00 MW of load is unserved", Runs.run(network.grid(), scheme));
  }

  @ParameterizedTest
  @MethodSource("schemes")
  void nonConvergenceIsNotCalledInfeasibility(String scheme) {
    // Welfare has no maximum, so the solver cannot converge, though there are solutions.
    network.cheap.setMaxMw(UNLIMITED);
    network.builder.load(1, UNLIMITED, price(20));
    assertVerdict(Status.NOT_CONVERGED, "does not show", Runs.run(network.grid(), scheme));
  }

  @ParameterizedTest
  @MethodSource("schemes")
  void needsAcData(String scheme) {
    network.builder.model().getLoads().forEach(load -> load.setFixedMvar(0));
    assertVerdict(Status.NOT_APPLICABLE, "no AC data", Runs.run(network.grid(), scheme));
  }

  @ParameterizedTest
  @MethodSource("schemes")
  void needsBids(String scheme) {
    network.dear.setBid(null);
    assertVerdict(Status.NOT_APPLICABLE, "generator G2", Runs.run(network.grid(), scheme));
  }

  @ParameterizedTest
  @MethodSource("schemes")
  void progressRises(String scheme) {
    Watcher watcher = new Watcher(Integer.MAX_VALUE);
    assertEquals(Status.SOLVED, run(scheme, watcher).status());
    assertTrue(watcher.shares.size() > 8);
    assertEquals(watcher.shares.stream().sorted().toList(), watcher.shares);
    assertTrue(watcher.shares.stream().allMatch(share -> share >= 0 && share <= 1));
  }

  @ParameterizedTest
  @MethodSource("schemes")
  void stopsSoonWheneverItIsCancelled(String scheme) {
    Watcher whole = new Watcher(Integer.MAX_VALUE);
    run(scheme, whole);
    for (int tenths = 1; tenths < 10; tenths++) {
      int patience = whole.questions.get() * tenths / 10;
      Watcher watcher = new Watcher(patience);
      assertEquals(Status.CANCELLED, run(scheme, watcher).status());
      assertTrue(watcher.questions.get() < patience + 10);
    }
  }

  private static SchemeResult run(String scheme, Progress progress) {
    Setup setup = Setup.of(scheme);
    return new ComparisonRunner(Runs.SCHEMES)
        .run(
            Runs.grid(Examples.load("six-bus-stability")),
            scheme.equals("ac-opf") ? setup : setup.with("security", "three-lines"),
            progress);
  }

  /** Records progress, and cancels once it has been asked so many times. */
  private static final class Watcher implements Progress {
    final List<Double> shares = new ArrayList<>();
    final AtomicInteger questions = new AtomicInteger();
    private final int patience;

    Watcher(int patience) {
      this.patience = patience;
    }

    @Override
    public boolean isCancelled() {
      return questions.incrementAndGet() > patience;
    }

    @Override
    public void report(double fraction, String step) {
      shares.add(fraction);
    }
  }
}
