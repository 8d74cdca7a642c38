package org.flowgate.io;

import static org.flowgate.testing.Samples.assertRefused;
import static org.flowgate.testing.Samples.byId;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.flowgate.grid.Grid;
import org.flowgate.grid.ac.PowerFlow;
import org.flowgate.grid.ac.Voltages;
import org.flowgate.market.result.Metric;
import org.flowgate.model.Branch;
import org.flowgate.model.Bus;
import org.flowgate.model.Case;
import org.flowgate.model.Generator;
import org.flowgate.model.file.CaseException;
import org.flowgate.testing.PublicCases;
import org.flowgate.testing.Runs;
import org.flowgate.testing.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ExchangeFormatsTest {
  private static final String XIIDM =
      """
      <network xmlns="http://www.powsybl.org/schema/iidm/1_14" id="n" caseDate="2030-01-01T00:00:00Z"
          forecastDistance="0" sourceFormat="test" minimumValidationLevel="STEADY_STATE_HYPOTHESIS">
        <substation id="S" country="BE">
          <voltageLevel id="H" nominalV="400" topologyKind="BUS_BREAKER">
            <busBreakerTopology><bus id="High"/></busBreakerTopology>
          </voltageLevel>
          <voltageLevel id="L" nominalV="200" topologyKind="BUS_BREAKER">
            <busBreakerTopology><bus id="Low"/></busBreakerTopology>
          </voltageLevel>
          <twoWindingsTransformer id="T" r="0" x="40" g="0" b="0" ratedU1="420" ratedU2="200"
              voltageLevelId1="H" bus1="High" voltageLevelId2="L" bus2="Low" selectedOperationalLimitsGroupId2="A">
            <phaseTapChanger lowTapPosition="0" tapPosition="1" loadTapChangingCapabilities="true"
                regulationMode="CURRENT_LIMITER" regulating="false">
              <step r="0" x="0" g="0" b="0" rho="1" alpha="-6"/>
              <step r="0" x="10" g="0" b="0" rho="1" alpha="2"/>
            </phaseTapChanger>
            <operationalLimitsGroup2 id="A">
              <currentLimits permanentLimit="1000">
                <temporaryLimit name="20" acceptableDuration="1200" value="1200"/>
                <temporaryLimit name="1" acceptableDuration="60" value="1500"/>
              </currentLimits>
            </operationalLimitsGroup2>
          </twoWindingsTransformer>
        </substation>
      </network>
      """;

  @TempDir Path folder;

  @Test
  void aTransformerIsTurnedIntoPerUnitWithItsRangeAndLimits() throws Exception {
    Case model = Samples.read(folder.resolve("grid"), XIIDM).model();
    Branch transformer = model.getBranches().get(0);
    assertEquals(List.of("BE"), Samples.ids(model.getZones()));
    assertEquals(40 * 1.1 / 400, transformer.getReactance(), 1e-12);
    assertEquals(1.05, transformer.getTap(), 1e-12);
    assertEquals(
        List.of(-2.0, -2.0, 6.0),
        List.of(
            transformer.getShiftDeg(), transformer.getMinShiftDeg(), transformer.getMaxShiftDeg()));
    assertEquals(500, transformer.getCurrentLimitA(), 1e-9);
    assertEquals(600, transformer.getEmergencyCurrentLimitA(), 1e-9);
  }

  @Test
  void newerVersionsAndDocumentTypesAreRefused() {
    Path file = folder.resolve("grid.xiidm");
    assertRefused(
        () -> Samples.read(file, XIIDM.replace("1_14", "1_15")), "grid.xiidm", "1.15 is newer");
    assertRefused(() -> Samples.read(file, "<!DOCTYPE network []>" + XIIDM), "document type");
    assertRefused(
        () -> Samples.read(file, "##C 2031.01.01\n##N\n"), "UCTE-DEF 2031.01.01 is newer");
    assertRefused(() -> Samples.read(file, "MATLAB 7.3 MAT-file"), "-v7");
  }

  @Test
  void theContentCountsAndNotTheName() throws Exception {
    assertEquals(
        2, Samples.read(folder.resolve("case.txt"), Samples.TWO_BUSES_M).model().getBuses().size());
    assertEquals(
        Samples.xmi(Samples.frozen()),
        Samples.xmi(Samples.read(folder.resolve("case.xml"), Samples.frozenText()).model()));
    assertRefused(() -> Samples.read(folder.resolve("letter"), "Dear all"), "unknown format");
  }

  @ParameterizedTest
  @CsvSource({
    "eurostag-tutorial1-lf.xiidm, 1e-6",
    "IEEE_14_bus_rev35.rawx, 1e-5",
    "ieee14cdf.txt, 0.0014",
    "ieee300cdf.txt, 0.002",
    "MicroGrid-cgmes2.zip, 0.0004",
    "MicroGrid-cgmes3.zip, 0.004"
  })
  void thePowerFlowLandsOnTheStoredVoltages(String name, double tolerance) throws Exception {
    Case model = Cases.read(PublicCases.path("exchange/" + name)).model();
    Grid grid = Grid.of(model);
    Voltages solved = PowerFlow.of(grid).solve().voltages();
    for (int index = 0; index < solved.size(); index++) {
      Bus bus = model.getBuses().get(index);
      // The file has no voltage for the star point of a transformer.
      if (!bus.getId().equals("BE-TR3_1")) {
        assertEquals(bus.getVoltage(), solved.magnitude(index), tolerance, bus.getId());
      }
    }
  }

  @Test
  void aMatFileKeepsItsCosts() throws Exception {
    Case model = Cases.read(PublicCases.path("exchange/case14.mat")).model();
    assertEquals(
        7642.5918, Runs.solve(Runs.grid(model), "nodal").metric(Metric.PRODUCTION_COST), 1e-3);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "exchange/eurostag-tutorial1-lf.xiidm",
        "exchange/IEEE_14_bus_rev35.rawx",
        "exchange/ieee14cdf.txt",
        "exchange/TestCase12Nodes.uct",
        "exchange/MicroGrid-cgmes2.zip",
        "exchange/case14.mat",
        "pypsa/scigrid-de.nc"
      })
  void aFileThatIsCutShortIsRefusedInPlainWords(String name) throws Exception {
    Path source = PublicCases.path(name);
    byte[] whole = Files.readAllBytes(source);
    Path cut =
        Files.write(
            folder.resolve(source.getFileName()), Arrays.copyOf(whole, whole.length * 2 / 5));
    String message = assertThrows(CaseException.class, () -> Cases.read(cut)).getMessage();
    assertTrue(message.startsWith(cut.toString()), message);
    assertFalse(message.contains("Exception") || message.contains("java."), message);
  }

  /** The figures of the unit are those of RTS-GMLC's own conversion to MATPOWER. */
  @Test
  void rtsGmlcHasItsCostsReservesAndYear() throws Exception {
    Case model = Cases.read(PublicCases.path("rts-gmlc/RTS_Data/SourceData")).model();
    Generator coal = byId(model.getGenerators(), "101_STEAM_3");
    assertEquals(841.57942, coal.getBid().getConstant(), 1e-4);
    assertEquals(11172.01435, coal.getStartCost(), 1e-4);
    assertEquals(1596.51343 / 2.11399 / 76 * 210 * 0.45359237e-3, coal.getCo2PerMwh(), 1e-6);
    assertEquals(List.of("212_CSP_1", "313_STORAGE_1"), Samples.ids(model.getStorage()));
    assertEquals(7, model.getReserves().size());
    assertEquals(80 + 1 + 3 + 7, model.getProfiles().size());
    assertTrue(
        model.getProfiles().stream().allMatch(profile -> profile.getValues().size() == 8784));
  }
}
