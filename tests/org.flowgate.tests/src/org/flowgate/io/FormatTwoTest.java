package org.flowgate.io;

import static org.flowgate.testing.Samples.assertMentions;
import static org.flowgate.testing.Samples.assertNoted;
import static org.flowgate.testing.Samples.byId;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.flowgate.grid.Grid;
import org.flowgate.grid.Unit;
import org.flowgate.grid.ac.PowerFlow;
import org.flowgate.market.result.Metric;
import org.flowgate.market.result.StageResult;
import org.flowgate.model.Case;
import org.flowgate.model.Generator;
import org.flowgate.model.QuadraticBid;
import org.flowgate.model.build.CaseBuilder;
import org.flowgate.model.change.Amendment;
import org.flowgate.model.change.Variant;
import org.flowgate.model.technology.Technology;
import org.flowgate.model.validation.CaseValidator;
import org.flowgate.model.validation.Problem;
import org.flowgate.testing.Runs;
import org.flowgate.testing.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FormatTwoTest {
  private static final String PLANTS =
      Samples.TWO_BUSES_M
          .replace("2 0 0 2 10 0;", "2 700 0 2 10 0;")
          .replace("1 200 0;", "1 200 0 0 0 0 0 0 0 0 0 25 0 0;")
          .replace("1 200 0]", "1 200 0 0 0 0 0 0 0 2 2 2 0 0]");

  @TempDir Path folder;

  private static Case frozen() throws Exception {
    return Samples.fromXmi(Samples.frozenText(2));
  }

  private Path releasedFolder() throws IOException {
    Path tables = Files.createDirectory(folder.resolve("released"));
    try (ZipInputStream zip =
        new ZipInputStream(new ByteArrayInputStream(Samples.frozenFile("format-1-csv.zip")))) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        Files.write(tables.resolve(entry.getName()), zip.readAllBytes());
      }
    }
    return tables;
  }

  @ParameterizedTest
  @ValueSource(strings = {"case.flowgate", "case.xlsx", "case"})
  void everyNewFeatureSurvives(String name) throws Exception {
    assertEquals(List.of(), CaseValidator.validate(frozen()));
    Cases.write(frozen(), folder.resolve(name));
    Imported back = Cases.read(folder.resolve(name));
    assertEquals(Samples.frozenText(2), Samples.xmi(back.model()));
    assertEquals(List.of(), back.notes());
  }

  @Test
  void theTablesOfFormat1OpenWhole() throws Exception {
    Path workbook = Files.write(folder.resolve("old.xlsx"), Samples.frozenFile("format-1.xlsx"));
    for (Path file : List.of(workbook, releasedFolder())) {
      Imported old = Cases.read(file);
      assertEquals(Samples.frozenText(), Samples.xmi(old.model()));
      assertEquals(List.of(), old.notes());
    }
  }

  @Test
  void aTableOfFormat1MayHaveANameThatFormat2Took() throws Exception {
    Path tables = releasedFolder();
    Files.writeString(tables.resolve("variants.csv"), "idea,cost\nnew line,5\n");
    Files.writeString(tables.resolve("storage.csv"), "id,bus,energyMwh\nB,2,40\n");
    Imported old = Cases.read(tables);
    assertNoted(old.notes(), "ignored", "variants");
    assertEquals(40, old.model().getStorage().get(0).getEnergyMwh());
  }

  @Test
  void headersNameTheCurrency() throws Exception {
    Cases.write(frozen(), folder.resolve("case"));
    assertMentions(
        Files.readString(folder.resolve("case/generators.csv")),
        "startCost (EUR)",
        "co2PerMwh (t/MWh)");
  }

  /**
   * The line and the link carry 70 MW, and G2 covers the rest of the load and 15 MW of charging.
   */
  @Test
  void storageStaysAtItsScheduleAndPaysLikeAnyUnit() throws Exception {
    Grid grid = Grid.of(frozen());
    assertEquals(List.of("G1", "G2", "B", "D2"), grid.units().stream().map(Unit::id).toList());
    assertEquals(List.of(grid.units().get(2)), grid.storage());
    StageResult result = Runs.solve(grid, "nodal");
    assertArrayEquals(new double[] {70, 45, -15, 100}, result.stage().mw(), 1e-6);
    assertEquals(70 * 10 + 45 * 30, result.metric(Metric.PRODUCTION_COST), 1e-6);
    assertEquals(70 * 10 + (45 - 15) * 30, result.metric(Metric.PRODUCER_REVENUE), 1e-6);
    assertEquals(List.of(0), grid.marketData().reserves().get(0).units());
  }

  @Test
  void storageTakesNoShareOfTheSlack() throws Exception {
    Grid grid =
        Grid.of(
            new Variant("", Amendment.parse("storage B: bus = 1, scheduledMw = 20"))
                .derive(frozen()));
    assertArrayEquals(new double[] {80, 0, 20, 100}, PowerFlow.of(grid).solve().unitMw(), 1e-6);
  }

  @Test
  void aSnapshotRefusesABranchWithoutABus() throws Exception {
    Case model = frozen();
    model.getBranches().get(0).setTo(null);
    assertMentions(
        assertThrows(IllegalArgumentException.class, () -> Grid.of(model)).getMessage(), "Line T1");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "storage B: initialMwh = 101 | Storage B: Initial level (101 MWh) is above Capacity (100 MWh)",
        "storage B: scheduledMw = -51 | charge more than the 50 MW",
        "storage B: id = G1 | a generator has the same id",
        "reserve Spin: zones = N, S | there is no zone 'S'",
        "generator G1: maxMw = no limit | a committable unit needs a finite",
        "branch T1: minShiftDeg = 13 | Min shift (13 °) is above Max shift",
        "rightBid R1: sink = 9 | its sink is '9'",
        "profile quantity=inflow: quantity = rating | it must apply to a branch or a DC link",
        "remove branch T1 | Variant Stronger: 'branch T1: ratingMva * 2': there is no branch 'T1'"
      })
  void faultsAreNamed(String change, String message) throws Exception {
    Case model = frozen();
    new Variant("", Amendment.parse(change)).applyTo(model);
    assertNoted(CaseValidator.validate(model).stream().map(Problem::message).toList(), message);
  }

  @Test
  void fuelsAreReadAndWritten() throws Exception {
    Case model =
        Samples.read(
                folder.resolve("a.m"),
                PLANTS + "mpc.genfuel = {'hydro'; 'ng'};\nmpc.gentype = {'PS'; 'GT'};")
            .model();
    Cases.write(model, folder.resolve("b.m"));
    assertEquals(
        List.of("pumped hydro", "ng"),
        Cases.read(folder.resolve("b.m")).model().getGenerators().stream()
            .map(Generator::getTechnology)
            .toList());
  }

  @Test
  void rampsAndStartCostsAreTakenOnlyOnRequest() throws Exception {
    Imported imported = Samples.read(folder.resolve("a.m"), PLANTS);
    List<Generator> units = imported.model().getGenerators();
    assertNoted(imported.notes(), "--ramps-and-starts", "start-up costs", "ramp rates");
    assertFalse(units.get(0).isCommittable() || Double.isFinite(units.get(0).getRampUpMw()));
    RampsAndStarts.take(imported.model(), folder.resolve("a.m"));
    assertEquals(List.of(50.0, 120.0), units.stream().map(Generator::getRampDownMw).toList());
    assertEquals(List.of(true, false), units.stream().map(Generator::isCommittable).toList());
    assertEquals(700, units.get(0).getStartCost());
  }

  @Test
  void bidsForATechnologyGiveWayToNarrowerRows() throws Exception {
    CaseBuilder builder = new CaseBuilder("plants");
    for (int bus = 1; bus <= 4; bus++) {
      builder.generator(bus, 100, CaseBuilder.price(1));
    }
    List<Generator> units = builder.model().getGenerators();
    units.get(0).setTechnology("CCGT");
    units.get(1).setTechnology("OCGT");
    units.get(2).setTechnology("OCGT");
    List<String> notes =
        Overlays.bids(
            builder.model(),
            Files.writeString(
                folder.resolve("bids.csv"),
                """
        participant,fuel,price,co2PerMwh (tCO2/MWh),owner
        ,gas,50,0.4,
        OCGT,,80,,
        G3,,90,,Peak Ltd
        G4,Natural Gas,,,
        ,nuclear,8,0,
        """));
    assertEquals(
        List.of(50.0, 80.0, 90.0, 50.0),
        units.stream().map(unit -> ((QuadraticBid) unit.getBid()).getLinear()).toList());
    assertEquals(List.of(0.4, 0.4, 0.4, 0.4), units.stream().map(Generator::getCo2PerMwh).toList());
    assertEquals("CCGT", units.get(0).getTechnology());
    assertEquals("Peak Ltd", byId(units, "G3").getOwner());
    assertNoted(notes, "No generator has", "nuclear");
  }

  @ParameterizedTest
  @CsvSource({
    "Wind Onshore,WIND",
    "offwind-ac,OFFSHORE_WIND",
    "Wind Offshore,OFFSHORE_WIND",
    "Run of River,RUN_OF_RIVER",
    "ror,RUN_OF_RIVER",
    "Storage Hydro,HYDRO",
    "Pumped Hydro,PUMPED_HYDRO",
    "PHS,PUMPED_HYDRO",
    "Brown Coal,LIGNITE",
    "Braunkohle,LIGNITE",
    "\u00c9olien,WIND",
    "Photovoltaik,SOLAR",
    "Hard Coal,COAL",
    "ng,GAS",
    "Gas CC,GAS",
    "biogas,BIOMASS",
    "Solar RTPV,SOLAR",
    "Oil ST,OIL",
    "Multiple,OTHER",
    "Sync_Cond,OTHER",
    "Geothermal,GEOTHERMAL"
  })
  void namesOfTechnologiesAreUnderstood(String name, Technology kind) {
    assertEquals(kind, Technology.of(name));
  }
}
