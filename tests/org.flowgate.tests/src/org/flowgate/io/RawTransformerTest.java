package org.flowgate.io;

import static org.flowgate.testing.Samples.assertRefused;
import static org.flowgate.testing.Samples.byId;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flowgate.grid.ac.PowerFlow;
import org.flowgate.grid.ac.Voltages;
import org.flowgate.model.Branch;
import org.flowgate.model.Case;
import org.flowgate.testing.Runs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class RawTransformerTest {
  @TempDir Path folder;

  static Stream<int[]> codes() {
    return IntStream.range(0, 18).mapToObj(i -> new int[] {1 + i % 3, 1 + i / 3 % 3, 1 + i / 9});
  }

  /**
   * One transformer of 200 MVA and 220/110 kV between buses of 230 and 115 kV, tapped at 231 and
   * 120.75 kV, with 800 kW of load loss, 100 kW of iron loss and 0.5 % exciting current.
   */
  @ParameterizedTest
  @MethodSource("codes")
  void everyCodeGivesTheSameTransformer(int[] code) throws Exception {
    double ohmsBase = 230.0 * 230 / 100;
    double g = 100e3 / (220e3 * 220e3) * ohmsBase;
    double y = 0.005 * 200e6 / (220e3 * 220e3) * ohmsBase;
    double b = -Math.sqrt(y * y - g * g);
    double[] first = {231.0 / 230, 231, 231.0 / 220};
    double[] second = {1.05, 120.75, 120.75 / 110};
    String[] impedance = {
      "0.002,0.06,200", "0.004,0.12,200", "800000," + Math.hypot(0.004, 0.12) + ",200"
    };
    String[] magnetising = {g + "," + b, "100000,0.005"};

    Branch branch =
        read(
                "1,2,0,'1',"
                    + code[0]
                    + ","
                    + code[1]
                    + ","
                    + code[2]
                    + ","
                    + magnetising[code[2] - 1],
                impedance[code[1] - 1],
                first[code[0] - 1] + ",220,30",
                second[code[0] - 1] + ",110")
            .getBranches()
            .get(0);

    assertEquals(231.0 / 230 / 1.05, branch.getTap(), 1e-12);
    assertEquals(30, branch.getShiftDeg());
    assertEquals(0.002 * 1.05 * 1.05, branch.getResistance(), 1e-12);
    assertEquals(0.06 * 1.05 * 1.05, branch.getReactance(), 1e-12);
    assertEquals(g, branch.getFromConductance(), 1e-12);
    assertEquals(b, branch.getFromSusceptance(), 1e-12);
  }

  /**
   * The load is what a reactance between two ideal windings delivers at 0.98 p.u. and 5 degrees.
   */
  @Test
  void flowsAreThoseOfTwoIdealWindings() throws Exception {
    double behindFirst = 1 / 0.95;
    double behindSecond = 0.98 / 0.9;
    double angle = Math.toRadians(5);
    double mw = 100 * behindFirst * behindSecond * Math.sin(angle) / 0.2;
    double mvar = 100 * behindSecond * (behindFirst * Math.cos(angle) - behindSecond) / 0.2;
    Case model =
        new RawSample(33)
            .with("bus", "1,'ONE',230,3", "2,'TWO',115,1")
            .with("load", "2,'1',1,1,1," + mw + "," + mvar)
            .with("transformer", "1,2,0,'1'", "0,0.2", "0.95,0,10", "0.9")
            .read(folder)
            .model();
    Voltages voltages = PowerFlow.of(Runs.grid(model)).solve().voltages();
    assertEquals(0.98, voltages.magnitude(1), 1e-8);
    assertEquals(-15, voltages.angleDeg(1), 1e-6);
  }

  @ParameterizedTest
  @CsvSource({"2, 241.5, 115, 1.05", "3, 1.05, 1, 1.05", "2, '', '', 1", "0, 1.05, 0, 1.05"})
  void zerosAndBlanksStandForTheBusVoltage(int code, String first, String second, double tap)
      throws Exception {
    Case model = read("1,2,0,'1'," + code, "0,0.1", first + ",0", second + ",0");
    assertEquals(tap, model.getBranches().get(0).getTap(), 1e-12);
  }

  @ParameterizedTest
  @CsvSource({
    "1, true, true, true",
    "0, false, false, false",
    "2, true, false, true",
    "3, true, true, false",
    "4, false, true, true"
  })
  void threeWindingsMeetAtAStar(int status, boolean first, boolean second, boolean third)
      throws Exception {
    // On 100 MVA, the pairs 1-2, 2-3 and 3-1 have 0.1, 0.3 and 0.5.
    Case model =
        read(
            "1,2,3,'1',2,2,1,0,0,2,''," + status,
            "0,0.2,200, 0,0.15,50, 0,0.25,50, 1.01,-3",
            "241.5,0,0,200",
            "115,0,0,150",
            "19,0,-30,50");
    List<Branch> legs = model.getBranches();
    assertArrayEquals(
        new double[] {0.15, -0.05, 0.35},
        legs.stream().mapToDouble(Branch::getReactance).toArray(),
        1e-12);
    assertArrayEquals(
        new double[] {1.05, 1, 0.95}, legs.stream().mapToDouble(Branch::getTap).toArray(), 1e-12);
    assertEquals(List.of(200.0, 150.0, 50.0), legs.stream().map(Branch::getRatingMva).toList());
    assertEquals(List.of(first, second, third), legs.stream().map(Branch::isInService).toList());
    assertEquals(-30, legs.get(2).getShiftDeg());
    assertEquals(1.01, byId(model.getBuses(), "T1-2-3").getVoltage());
    assertEquals(status != 0, byId(model.getBuses(), "T1-2-3").isInService());
  }

  @Test
  void aLegThatCancelsIsZeroAndNotRoundingNoise() throws Exception {
    Case model = read("1,2,3,'1'", "0,0.1,100, 0,0.2,100, 0,0.3,100", "1", "1", "1");
    assertEquals(0, model.getBranches().get(1).getReactance());
  }

  @Test
  void impossibleDataIsLocated() {
    assertRefused(() -> read("1,2,0,'1',4", "0,0.1", "1", "1"), "line 13 (transformer data)", "CW");
    assertRefused(() -> read("1,2,0,'1',1,3", "9e7,0.1,100", "1", "1"), "line 14", "load loss");
  }

  private Case read(String... lines) throws Exception {
    return new RawSample(33).with("transformer", lines).read(folder).model();
  }
}
