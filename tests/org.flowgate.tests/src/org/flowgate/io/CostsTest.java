package org.flowgate.io;

import static org.flowgate.testing.Samples.assertMentions;
import static org.flowgate.testing.Samples.assertNoted;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Random;
import org.flowgate.grid.BidCurve;
import org.flowgate.testing.Ran;
import org.flowgate.testing.Runs;
import org.flowgate.testing.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Costs that no bid can hold as they are, and problems that must not stop a power flow. */
class CostsTest {
  @TempDir Path folder;
  private Imported imported;

  /** The curve of G1, whose range is 0 to 200 MW. */
  private BidCurve curve(String row) throws Exception {
    read("mpc.gencost = [" + row + "; 2 0 0 2 30 0];");
    return Runs.grid(imported.model()).generators().get(0).bid();
  }

  private void read(String statements) throws Exception {
    imported = Samples.read(folder.resolve("case.m"), Samples.TWO_BUSES_M + statements);
  }

  @Test
  void aRoundedLineIsPricedAsInMatpower() throws Exception {
    // The highest of the three lines at 25 MW is the second.
    BidCurve curve = curve("1 0 0 4 10 250 16.67 416.67 23.33 583.33 30 750");
    assertEquals(416.67 + 8.33 * 166.66 / 6.66, curve.value(25), 1e-9);
    assertNoted(imported.notes(), "only by the rounding", "G1");
  }

  @Test
  void anyRoundedConvexCurveStaysCloseToItsPoints() throws Exception {
    Random random = new Random(14);
    for (int round = 0; round < 40; round++) {
      double price = 5 + 200 * random.nextDouble();
      double bend = round % 2 * 1e-3 * random.nextDouble();
      double step = 0.05 + 30 * Math.pow(random.nextDouble(), 3);
      StringBuilder row = new StringBuilder("1 0 0 6");
      for (int i = 0; i < 6; i++) {
        double mw = 10 + i * step;
        row.append(String.format(Locale.ROOT, " %.2f %.2f", mw, price * mw + bend * mw * mw));
      }
      double mw = 10 + 2.5 * step;
      assertEquals(price * mw + bend * mw * mw, curve(row.toString()).value(mw), 0.03 * price + 1);
      assertTrue(
          imported.notes().stream().noneMatch(note -> note.contains("envelope")), row::toString);
    }
  }

  @ParameterizedTest
  @CsvSource({
    // A dear first block is averaged with the cheap second: 4000 - 2500 at 100 MW.
    "1 0 0 3 0 0 100 4000 200 5000, 100, 2500, 1500.00",
    // A concave parabola becomes its chord.
    "2 0 0 3 -0.01 20 0, 100, 1800, 100.00",
    // A convex cubic is kept at the ends of its steps of 4 MW.
    "2 0 0 4 0.001 0 30 5, 100, 4005, 2.38"
  })
  void otherCostsGetTheirConvexEnvelope(String row, double mw, double cost, String off)
      throws Exception {
    assertEquals(cost, curve(row).value(mw), 1e-6);
    assertNoted(imported.notes(), "convex envelope", "G1 (" + off + ")");
  }

  @Test
  void aLoadsBenefitGetsItsEnvelopeToo() throws Exception {
    read(
        "mpc.gen(2, 9:10) = [0 -20]; mpc.gencost = [2 0 0 2 10 0; 1 0 0 3 -20 -500 -10 -100 0 0];");
    assertEquals(250, Runs.grid(imported.model()).loads().get(1).bid().value(10), 1e-9);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "mpc.gencost(2, :) = []; | gencost has 1 rows but gen has 2",
        "mpc.gencost(2, 4) = 9; | line 10: gencost row 2: it announces 9 coefficients",
        "mpc.gencost = [2 0; 2 0]; | 2 columns but needs 4",
        "mpc.gencost = my_costs(mpc); | my_costs"
      })
  void aCostThatCannotBeReadLeavesNoBid(String statement, String cause) throws Exception {
    read(statement);
    assertNull(imported.model().getGenerators().get(1).getBid());
    assertNoted(imported.notes(), cause);
    assertEquals(0, Ran.line(folder, "powerflow @case.m").status());
    assertEquals(1, Ran.line(folder, "compare @case.m --schemes nodal").status());
  }

  @ParameterizedTest
  @ValueSource(strings = {"mpc.gen(2, 9:10) = [5 50];", "mpc.branch(1, 12:13) = [30 -30];"})
  void anErrorInMarketDataStopsOnlyMarkets(String statement) throws Exception {
    read(statement);
    Ran flow = Ran.line(folder, "powerflow @case.m");
    assertEquals(0, flow.status(), flow.err());
    assertMentions(flow.err(), "warning:", "is above");
    assertEquals(2, Ran.line(folder, "compare @case.m --schemes nodal").status());
  }

  @Test
  void equipmentOutOfServiceStopsNothing() throws Exception {
    read(
        """
        mpc.branch(2, :) = [1 2 0 0.1 0 -5 0 0 -1 0 0 30 -30];
        mpc.bus(3, :) = [3 4 0 0 0 0 1 1 0 230 1 1.1 0.9];
        mpc.gen(3, :) = [3 0 0 9 -9 1 100 1 5 50];
        mpc.gencost(3, :) = [2 0 0 2 1 0];
        """);
    Ran ran = Ran.line(folder, "compare @case.m --schemes nodal");
    assertEquals(0, ran.status(), ran.err());
    assertMentions(ran.out(), "1,800");
  }
}
