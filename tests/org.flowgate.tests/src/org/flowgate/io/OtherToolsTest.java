package org.flowgate.io;

import static org.flowgate.testing.Samples.assertNoted;
import static org.flowgate.testing.Samples.assertRefused;
import static org.flowgate.testing.Samples.byId;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.flowgate.grid.ac.PowerFlow;
import org.flowgate.grid.ac.PowerFlowResult;
import org.flowgate.market.result.Metric;
import org.flowgate.market.result.SchemeResult;
import org.flowgate.model.Case;
import org.flowgate.model.DcLink;
import org.flowgate.model.Generator;
import org.flowgate.testing.Runs;
import org.flowgate.testing.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** RAW and MATPOWER files mean here what they mean to PSS/E and to MATPOWER. */
class OtherToolsTest {
  private static final String CONVERTERS =
      """
      mpc.version = '2'; mpc.baseMVA = 100;
      mpc.bus = [1 3 0 0 0 0 1 1 0 230 1 1.1 0.9; 2 1 100 60 0 0 1 1 0 230 1 1.1 0.95];
      mpc.gen = [1 100 0 200 -200 1 100 1 300 0];
      mpc.branch = [1 2 0.01 0.4 0 0 0 0 0 0 1 -360 360];
      mpc.gencost = [2 0 0 2 25 0];
      mpc.dcline = [1 2 1 100 100 0 0 1 1 0 100 -80 80 -80 80 0 0];
      """;

  @TempDir Path folder;

  /** A load of 60 MW at bus 2, behind a reactance of 0.1 p.u. */
  private static RawSample twoBuses(String secondBus, String secondUnit) {
    return new RawSample(33)
        .with("bus", "1,'A',138,3", "2,'B',138," + secondBus)
        .with("load", "2,'1',1,1,1,60,0")
        .with("generator", "1,'1',10,0.1,99,-99,1", "2,'1'," + secondUnit)
        .with("branch", "1,2,'1',0,0.1,0");
  }

  private Generator second(RawSample raw) throws Exception {
    return byId(raw.read(folder).model().getGenerators(), "G2");
  }

  /** With 10 MW on the line and no reactive power at bus 2, it has 0.99995 p.u. at -0.573°. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "2,1,1,1,0.99995,-0.573 | 50,0,0,-99,1.05   | 0.99995",
        "2,1,1,1,1,0            | 50,0,0,-99,1.05   | 1.05",
        "2,1,1,1,0.99995,-0.573 | 50,99,99,-99,1.05 | 1.05",
        "2,1,1,1,0.99995,-0.573 | 50,0,99,-99,1.05,1 | 0.99995",
        "2,1,1,1,1,0            | 50,0,99,-99,1.05,1 | 1.05"
      })
  void aStoredVoltageIsHeldOnlyIfItIsPartOfASolution(String bus, String unit, double held)
      throws Exception {
    assertEquals(held, second(twoBuses(bus, unit)).getVoltageSetpoint());
  }

  @Test
  void aUnitAtALoadBusRunsIfTheSolutionShowsIt() throws Exception {
    Generator running = second(twoBuses("1,1,1,1,0.99995,-0.573", "50,0,99,0,1"));
    assertTrue(running.isInService());
    assertFalse(running.isControlsVoltage());
    // All 60 MW on the line: sin 2d = 2 * 0.6 * 0.1, and V = cos d.
    assertFalse(second(twoBuses("1,1,1,1,0.99819,-3.4461", "50,0,99,0,1")).isInService());
  }

  @ParameterizedTest
  @CsvSource({
    "1, 0.8, 0, -99, 99",
    "2, 0.8, 0, -37.5, 37.5",
    "3, 0.8, 37.5, 37.5, 37.5",
    "3, -0.8, -37.5, -37.5, -37.5"
  })
  void windModesTakeReactivePowerFromThePowerFactor(
      int mode, double factor, double mvar, double min, double max) throws Exception {
    Generator unit =
        second(
            twoBuses(
                "2",
                "50,0,99,-99,1,0,100,0,1,0,0,1,1,100,80,0,1,1,0,1,0,1,0,1," + mode + "," + factor));
    assertEquals(mode != 3, unit.isControlsVoltage());
    assertEquals(mvar, unit.getScheduledMvar(), 1e-9);
    assertEquals(min, unit.getMinMvar(), 1e-9);
    assertEquals(max, unit.getMaxMvar(), 1e-9);
  }

  @ParameterizedTest
  @CsvSource({"1, 0.134, 14.36", "0.7, 0.072, 5.93"})
  void aRectifierAtItsLeastAngleLowersTheDcVoltage(double lowestTap, double lost, double mvar)
      throws Exception {
    String taps = ",1,1,1," + lowestTap + ",0.01";
    DcLink link =
        twoBuses("3", "30,0,99,-99,1")
            .with("bus", "1,'A',138,3", "2,'B',138,3", "3,'C',138,1,1,1,1,0.5")
            .with("branch", "1,3,'1',0,0.1,0")
            .with("dc", "'P',1,5,30,250", "1,1,40,10,0,1,138" + taps, "2,1,40,10,0,1,150" + taps)
            .read(folder)
            .model()
            .getDcLinks()
            .get(0);
    assertEquals(lost, link.getScheduledMw() * link.getLossFactor(), 5e-4);
    // Above cos 10° of the no-load voltage, the overlap adds a little to tan 10° = 0.176.
    assertEquals(-mvar, link.getToMvar(), lowestTap == 1 ? 5e-3 : 0.7);
  }

  @Test
  void aFileThatIsTooOldSaysSo() {
    String buses =
        "0 100.0\n\n\n1,3,0,0,0,0,1,1.02,0,'A',230,1\n2,1,50,10,0,0,1,1.0,0,'B',230,1\n0\n";
    assertRefused(
        () -> read("a.raw", buses + "1,'1',50\n0\n1,2,'1',0.01,0.1,0\n0\n0\n"),
        "older than version 30");
    String later = new RawSample(30).with("branch", "1,2,'1',0,0.1,0,0,0,0,0,0,0,0,0,0,1,0").text();
    assertRefused(() -> read("a.raw", later.replace(" / PSS/E-30.3", "")), "older than version 30");
  }

  @Test
  void aWholeCaseThatIsMarkedAsChangesIsRead() throws Exception {
    assertNoted(
        read("a.raw", "1" + new RawSample(33).text().substring(1)).notes(), "read as a whole");
  }

  @ParameterizedTest
  @CsvSource({"a.m", "a.raw"})
  void noExportHasAReactanceOfZero(String name) throws Exception {
    Case model = twoBuses("1", "0").with("branch", "1,2,'1',0,0").read(folder).model();
    assertNoted(Cases.write(model, folder.resolve(name)), "reactance of 0");
    assertEquals(
        1e-5, Cases.read(folder.resolve(name)).model().getBranches().get(0).getReactance());
  }

  @Test
  void aConverterHoldsItsVoltageWithinItsRange() throws Exception {
    Case model = read("a.m", CONVERTERS).model();
    PowerFlowResult held = PowerFlow.of(Runs.grid(model)).withReactiveLimits(true).solve();
    assertEquals(1, held.voltages().magnitude(1), 1e-9);
    assertEquals(60, held.converterMvar()[1], 1e-6);
    assertEquals(0, held.unitMvar()[0], 1e-6);

    model.getDcLinks().get(0).setToMaxMvar(50.0);
    PowerFlowResult limited = PowerFlow.of(Runs.grid(model)).withReactiveLimits(true).solve();
    assertEquals(50, limited.converterMvar()[1], 1e-6);
    // V (1 - V) = 0.1 * 0.4, but for the resistance.
    assertEquals(0.9583, limited.voltages().magnitude(1), 1e-4);
  }

  @Test
  void anAcMarketUsesTheConvertersRange() throws Exception {
    SchemeResult result = Runs.run(Runs.grid(read("a.m", CONVERTERS).model()), "ac-opf");
    assertEquals(2500, Runs.outcome(result).metric(Metric.PRODUCTION_COST), 0.01);
    assertEquals(60, Runs.column(result, "converters", "Injected at to")[0], 0.5);
  }

  @Test
  void severalReferencesAreNoted() throws Exception {
    Case model = read("a.m", Samples.TWO_BUSES_M + "mpc.bus(2, 2) = 3;").model();
    assertNoted(Runs.grid(model).notes(), "several reference buses");
  }

  @Test
  void aBranchFromABusToItselfLeavesItsCharging() throws Exception {
    Imported imported =
        read(
            "a.m",
            Samples.TWO_BUSES_M + "mpc.branch(2, :) = [2 2 0.01 0.1 0.3 0 0 0 0 0 1 -360 360];");
    assertEquals(30, Runs.grid(imported.model()).network().buses().get(1).shuntMvar(), 1e-9);
    assertNoted(imported.notes(), "both ends at one bus");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          if nargout == 0~disp('end; if');~end                                | 100 | were not run
          if ~nargout, for k = 1:2, x = a(end)'; end; else mpc.baseMVA = 7; end | 7   | were not run
          if (nargin < 1)~mpc.baseMVA = 7;~else~error('no');~end              | 7   | were not run
          mpc.A = sparse([1], [3], [1], 1, 3); mpc.A(1, 2) = 1; mpc.l = 0;     | 100 | Constraints and costs
          n = numel(mpc.bus); A = speye(n);~mpc.A = [A; ...~A]; mpc.baseMVA = 7; | 7   | Constraints and costs
          """)
  void whatLoadcaseWouldNotRunOrNoCalculationReadsStopsNothing(
      String code, double base, String note) throws Exception {
    Imported imported = read("a.m", Samples.TWO_BUSES_M + code.replaceAll("(?<! )~", "\n"));
    assertEquals(base, imported.model().getBaseMva());
    assertNoted(imported.notes(), note);
  }

  @Test
  void anUnknownFunctionStillStopsWhatNeedsIt() {
    for (String code : List.of("k = max(1, 2); mpc.bus(k, 3) = 5;", "mpc.bus(:, 3) = max(1, 2);")) {
      assertRefused(() -> read("a.m", Samples.TWO_BUSES_M + code), "line 11", "'max'");
    }
    assertRefused(() -> read("a.m", "if nargout == 0\n\uffff"), "'if' is not evaluated");
    assertRefused(() -> read("a.m", "mpc = loadcase('case9');"), "'loadcase'");
  }

  private Imported read(String name, String text) throws Exception {
    return Samples.read(folder.resolve(name), text);
  }
}
