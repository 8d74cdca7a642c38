package org.flowgate.io;

import static org.flowgate.testing.Samples.assertNoted;
import static org.flowgate.testing.Samples.assertRefused;
import static org.flowgate.testing.Samples.byId;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.flowgate.market.result.Metric;
import org.flowgate.model.Branch;
import org.flowgate.model.Case;
import org.flowgate.model.Generator;
import org.flowgate.model.Profile;
import org.flowgate.model.Storage;
import org.flowgate.testing.PublicCases;
import org.flowgate.testing.Runs;
import org.flowgate.testing.Samples;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PypsaTest {
  @TempDir Path folder;
  private Path network;

  /**
   * Wind in the north behind a line of 70 MW, and gas beside the load, for two times three hours.
   */
  @BeforeEach
  void twoBuses() throws IOException {
    network = Files.createDirectory(folder.resolve("network"));
    put(
        "snapshots",
        ",snapshot,objective,stores,generators~0,2030-01-01 00:00:00,3,3,3~1,2030-01-01 03:00:00,3,3,3");
    put(
        "buses",
        "name,v_nom,x,y,country,carrier~1,380,9,54,DK,AC~2,380,9,50,DE,AC~h,1,0,0,,heat~b,1,0,0,,battery");
    put(
        "lines",
        "name,bus0,bus1,type,length,num_parallel,s_nom,s_max_pu~7,1,2,Al/St 240/40 4-bundle 380.0,100,2,100,0.7");
    put("carriers", "name,co2_emissions~gas,0.2");
    put(
        "generators",
        "name,bus,p_nom,marginal_cost,carrier,efficiency,ramp_limit_up~10,1,200,0,wind,1,~20,2,300,50,gas,0.5,0.6");
    put("generators-p_max_pu", ",10~0,0.5~1,0.25");
    put("loads", "name,bus~2,2~warmth,h");
    put("loads-p_set", ",2~0,120.5~1,80.25");
  }

  private void put(String table, String rows) throws IOException {
    Files.writeString(network.resolve(table + ".csv"), rows.replace('~', '\n') + "\n");
  }

  private static double cost(Case model) {
    return Runs.solve(Runs.grid(model), "nodal").metric(Metric.PRODUCTION_COST);
  }

  @Test
  void theCaseIsTheFirstSnapshotAndTheSeriesAreProfiles() throws Exception {
    Case model = Cases.read(network).model();
    assertEquals((120.5 - 70) * 50, cost(model), 1e-6);
    assertEquals(List.of("DK", "DE"), Samples.ids(model.getZones()));
    assertEquals(
        0.246 * 100 / 2 / (380.0 * 380 / 100), model.getBranches().get(0).getReactance(), 1e-12);
    Generator gas = byId(model.getGenerators(), "20");
    assertEquals(0.4, gas.getCo2PerMwh(), 1e-12);
    assertEquals(0.6 * 300 / 3, gas.getRampUpMw(), 1e-9);
    assertEquals(200, byId(model.getGenerators(), "10").getInstalledMw());
    assertEquals(
        List.of(List.of(120.5, 80.25), List.of(100.0, 50.0)),
        model.getProfiles().stream().map(Profile::getValues).toList());
    assertEquals(180, model.getProfiles().get(0).getPeriodMinutes());
  }

  @Test
  void aStoreBehindTwoLinksIsStorageAndTheRestIsListed() throws Exception {
    put("stores", "name,bus,e_nom,e_nom_extendable,e_nom_opt~cell,b,0,True,40");
    put(
        "links",
        "name,bus0,bus1,bus2,p_nom,efficiency~in,2,b,,10,0.9~out,b,2,,10,0.8~chp,1,2,h,5,0.4~pump,2,h,,5,3");
    put("snapshots", ",snapshot,objective~0,2030-01-01 00:00:00,100~1,2030-01-01 03:00:00,7");
    Imported read = Cases.read(network);
    Storage cell = read.model().getStorage().get(0);
    assertEquals(
        List.of(40.0, 10.0, 8.0),
        List.of(cell.getEnergyMwh(), cell.getChargeMw(), cell.getDischargeMw()));
    assertNoted(read.notes(), "Other sectors", "heat");
    assertNoted(read.notes(), "more than two ports", "chp");
    assertNoted(read.notes(), "other sectors", "pump");
    assertNoted(read.notes(), "weightings", "107");
  }

  @Test
  void aTapAtTheSecondBusIsMovedToTheFirst() throws Exception {
    put("transformers", "name,bus0,bus1,x,s_nom,tap_ratio,tap_side~7,1,2,0.1,200,1.25,1");
    Branch transformer = byId(Cases.read(network).model().getBranches(), "T7");
    assertEquals(0.8, transformer.getTap(), 1e-12);
    assertEquals(0.05 * 1.25 * 1.25, transformer.getReactance(), 1e-12);
  }

  @Test
  void faultsNameTheirFileAndCause() throws Exception {
    put("loads-p_set", ",2~0,120.5");
    assertRefused(() -> Cases.read(network), "loads-p_set.csv", "number of snapshots is 2");
    put("lines", "name,bus0,bus1,type,s_nom~7,1,2,Copper,100");
    assertRefused(() -> Cases.read(network), "lines.csv", "row 2", "Copper");
    put("network", "name,pypsa_version~Next,2.0.0");
    assertRefused(() -> Cases.read(network), "PyPSA 2.0.0");
  }

  @Test
  void anExportComesBackAndReplacesOnlyAnExport() throws Exception {
    Case model = Cases.read(network).model();
    Path export = folder.resolve("out.pypsa");
    Cases.write(model, export);
    Case again = Cases.read(export).model();
    assertEquals(cost(model), cost(again), 1e-6);
    assertEquals(model.getProfiles().get(1).getValues(), again.getProfiles().get(1).getValues());
    assertEquals(0.4, byId(again.getGenerators(), "20").getCo2PerMwh(), 1e-12);
    assertTrue(Files.exists(export.resolve("loads-p_set.csv")));
    model.getProfiles().clear();
    Cases.write(model, export);
    assertFalse(Files.exists(export.resolve("loads-p_set.csv")));
    assertRefused(() -> Cases.write(model, network), "did not export");
  }

  @Test
  void stepwiseBidsKeepTheirCost() throws Exception {
    Path export = folder.resolve("out.pypsa");
    Cases.write(PublicCases.load("matpower/case30pwl.m"), export);
    assertEquals(5732.8, cost(Cases.read(export).model()), 1e-6);
  }

  @Test
  void sciGridHasPypsasPricesAndIsTheSameInNetcdf() throws Exception {
    Case model = Cases.read(PublicCases.path("pypsa/scigrid-de")).model();
    Case netcdf = Cases.read(PublicCases.path("pypsa/scigrid-de.nc")).model();
    assertEquals(Samples.xmi(model), Samples.xmi(netcdf));
    String[] prices =
        Files.readAllLines(PublicCases.path("pypsa/scigrid-de-prices-without-storage.csv"))
            .get(1)
            .split(",");
    var result = Runs.solve(Runs.grid(model), "nodal");
    for (int bus = 0; bus < model.getBuses().size(); bus++) {
      assertEquals(Double.parseDouble(prices[bus + 1]), result.stage().price(bus), 1e-5);
    }
  }
}
