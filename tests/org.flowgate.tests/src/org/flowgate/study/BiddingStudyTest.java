package org.flowgate.study;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import org.flowgate.market.run.Setup;
import org.flowgate.model.Case;
import org.flowgate.model.Generator;
import org.flowgate.model.build.CaseBuilder;
import org.flowgate.study.store.Windows;
import org.flowgate.testing.CoupledCases;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Strategic bidding over two hours, of which only the second congests the line. */
class BiddingStudyTest {
  private static final Setup POOL = Setup.of("england-wales");

  @TempDir Path folder;

  /** A ramp limit that never binds couples the periods. */
  private static Case twoHours(boolean coupled) {
    CaseBuilder builder = new CaseBuilder("Two hours");
    builder.line(1, 2, 0.1, 100);
    builder.generator(1, 120, CaseBuilder.price(10));
    builder.generator(1, 100, CaseBuilder.price(35));
    Generator south = builder.generator(2, 100, CaseBuilder.price(30));
    south.setOwner("South");
    if (coupled) {
      south.setRampUpMw(1000);
    }
    builder.generator(2, 100, CaseBuilder.price(50));
    CoupledCases.profile(builder.model(), builder.load(2, 0), 80, 150);
    return builder.model();
  }

  /**
   * The north offers all 220 MW at 10, sells 150 and takes 50 back, where at cost it takes 20 back.
   */
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void gamingMovesMoreInTheCongestedHourOnly(boolean coupled) throws Exception {
    CoupledStudy study =
        CoupledStudy.run(
            folder, twoHours(coupled), Windows.DEFAULT, POOL.with("bidding", "inc-dec"));
    assertArrayEquals(new double[] {0, 50}, study.metric("redispatchMw"), 1e-5);
    assertEquals(50 * (30 - 10), study.total("redispatchCost"), 1e-4);
    assertEquals(coupled, study.text("summary.json").contains("not revised"));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void thePoolAndMarkUpsHold(boolean coupled) throws Exception {
    Setup setup = POOL.with("notRedispatched", "generator owner=South").with("moveMarkUp", "2");
    assertEquals(
        20 * (52 - 8),
        CoupledStudy.run(folder, twoHours(coupled), Windows.DEFAULT, setup).total("redispatchCost"),
        1e-4);
  }

  /** Behind the full line, South marks up to just under the next unit. */
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void ownersChooseInEachPeriod(boolean coupled) throws Exception {
    CoupledStudy study =
        CoupledStudy.run(
            folder,
            twoHours(coupled),
            Windows.DEFAULT,
            Setup.of("nodal").with("bidding", "owners"));
    assertArrayEquals(new double[] {10, 45}, study.column("nodal/prices.csv", 1), 1e-5);
    assertTrue(study.text("summary.json").contains("producers earn 750 $ more"));
  }
}
