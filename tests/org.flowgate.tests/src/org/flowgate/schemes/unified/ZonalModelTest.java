package org.flowgate.schemes.unified;

import static org.flowgate.model.build.CaseBuilder.UNLIMITED;
import static org.flowgate.model.build.CaseBuilder.price;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.flowgate.market.Status;
import org.flowgate.market.result.Metric;
import org.flowgate.market.result.SchemeResult;
import org.flowgate.model.Load;
import org.flowgate.model.build.CaseBuilder;
import org.flowgate.testing.Runs;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The tie 2-3 carries a third of the imports of bus 3, but half once buses 1 and 2 are merged. */
class ZonalModelTest {
  private final CaseBuilder builder = new CaseBuilder("Two ties");
  private final Load load = builder.load(3, 120);

  @BeforeEach
  void build() {
    builder.line(1, 2, 0.1, UNLIMITED);
    builder.line(1, 3, 0.1, UNLIMITED);
    builder.line(2, 3, 0.1, 45);
    builder.zone("A", 1, 2);
    builder.zone("B", 3);
    builder.generator(1, 400, price(10));
  }

  @ParameterizedTest
  @ValueSource(strings = {"norway", "california"})
  void loadThatTheNetworkCanCarryIsServed(String scheme) {
    SchemeResult result = Runs.run(Runs.grid(builder.model()), scheme, "tieReactances=1-3=0.1");
    assertEquals(1200, Runs.outcome(result).metric(Metric.PRODUCTION_COST), 1e-6);
    assertEquals(0, Runs.outcome(result).metric(Metric.OVERLOAD));
    assertTrue(result.messages().toString().contains("widened"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"norway", "california", "flow-based"})
  void causeIsThatOfTheFullNetwork(String scheme) {
    load.setFixedMw(150);
    SchemeResult result = Runs.run(Runs.grid(builder.model()), scheme);
    assertEquals(Status.INFEASIBLE, result.status());
    assertEquals(50 - 45, result.causes().get(0).mw(), 1e-6);
  }
}
