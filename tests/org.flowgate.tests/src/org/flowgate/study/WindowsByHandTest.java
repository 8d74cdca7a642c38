package org.flowgate.study;

import static org.flowgate.model.build.CaseBuilder.price;
import static org.flowgate.model.build.CaseBuilder.quadratic;
import static org.flowgate.study.CoupledStudy.WHOLE;
import static org.flowgate.testing.CoupledCases.battery;
import static org.flowgate.testing.CoupledCases.commitment;
import static org.flowgate.testing.CoupledCases.committable;
import static org.flowgate.testing.CoupledCases.profile;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.List;
import org.flowgate.market.run.Setup;
import org.flowgate.model.Branch;
import org.flowgate.model.Case;
import org.flowgate.model.Generator;
import org.flowgate.model.ProfileQuantity;
import org.flowgate.model.Storage;
import org.flowgate.model.build.CaseBuilder;
import org.flowgate.study.store.Windows;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Storage, ramps, commitment and reserves on cases whose optimum can be worked out on paper. */
class WindowsByHandTest {
  private static final double EXACT = 1e-5;
  private static final Setup NODAL = Setup.of("nodal");
  private static final Setup POOL = Setup.of("england-wales");

  @TempDir Path folder;

  private CoupledStudy run(CaseBuilder b, Setup setup) throws Exception {
    return CoupledStudy.run(folder, b.model(), Windows.DEFAULT, setup);
  }

  private static void assertValues(double[] actual, double... expected) {
    assertArrayEquals(expected, actual, EXACT);
  }

  private static void assertContains(String text, String part) {
    assertTrue(text.contains(part), text);
  }

  @Test
  void aBatteryChargesAsFarAsTheLineAllows() throws Exception {
    CoupledStudy study = run(battery(), NODAL);
    assertEquals(7312, study.total("productionCost"), EXACT);
    assertEquals(7312 - 4780, study.total("congestionCost"), EXACT);
    assertValues(study.column("nodal/prices.csv", 1), 48.6, 48.6, 60, 60);
    assertEquals(72, study.column("nodal/storage-levels.csv", 0)[1], EXACT);
    assertContains(study.text("nodal/limits.csv"), "level of storage");
    assertEquals(
        11_200,
        CoupledStudy.run(folder, battery().model(), Windows.INDEPENDENT, NODAL)
            .total("productionCost"),
        EXACT);
  }

  @Test
  void onePriceMakesTheBatteryWorsenTheCongestion() throws Exception {
    assertEquals(7312, run(battery(), POOL).total("productionCost"), EXACT);
    CoupledStudy held = run(battery(), POOL.with("redispatchStorage", "false"));
    assertEquals(7540, held.total("productionCost"), EXACT);
    assertEquals(90, held.column("england-wales/storage-levels.csv", 0)[1], EXACT);
  }

  @ParameterizedTest
  @ValueSource(strings = {"sweden", "norway", "california", "zonal-ntc", "flow-based"})
  void everyRedispatchEndsAtTheNodalOptimum(String scheme) throws Exception {
    assertEquals(7312, run(battery(), Setup.of(scheme)).total("productionCost"), EXACT);
    assertEquals(8700, run(commitment(), Setup.of(scheme)).total("productionCost"), EXACT);
  }

  @Test
  void aUnitRunsItsMinimumTimeAndIsMadeWhole() throws Exception {
    CoupledStudy study = run(commitment(), NODAL);
    assertValues(study.column("nodal/generation.csv", 1), 0, 50, 50, 30);
    assertValues(study.column("nodal/prices.csv", 0), 10, 40, 40, 10);
    assertEquals(8700, study.total("productionCost"), EXACT);
    assertEquals(500, study.total("startCost"), EXACT);
    assertEquals(1700, study.total("makeWhole"), EXACT);
    assertEquals(-1700, study.total("merchandiseSurplus"), EXACT);
  }

  @Test
  void minimumTimesAndTheDaysAccountHoldAcrossWindows() throws Exception {
    CoupledStudy study =
        CoupledStudy.run(folder, commitment().model(), new Windows(1, 0, 0), NODAL);
    assertValues(study.column("nodal/commitment.csv", 0), 0, 1, 1, 1);
    assertValues(study.metric("makeWhole"), 0, 0, 0, 1700);
  }

  @Test
  void halfHoursHalveEnergyButNotAStart() throws Exception {
    Case model = commitment().model();
    model.getProfiles().get(0).setPeriodMinutes(30);
    model.getGenerators().get(1).setMinUpHours(1.5);
    assertEquals(
        8200 / 2.0 + 500,
        CoupledStudy.run(folder, model, Windows.DEFAULT, NODAL).total("productionCost"),
        EXACT);
  }

  private static CaseBuilder behindALine() {
    CaseBuilder b = new CaseBuilder("Behind a line");
    b.line(1, 2, 0.1, 100);
    b.generator(1, 300, price(10));
    committable(b, 2, 30, 100, 40, 100, 500);
    b.generator(2, 100, price(90));
    profile(b.model(), b.load(2, 0), 150, 150);
    return b;
  }

  @Test
  void aStartThatTheRedispatchOrdersIsPaidAtCost() throws Exception {
    CoupledStudy study = run(behindALine(), POOL);
    assertEquals(2 * (1000 + 2100) + 500, study.total("productionCost"), EXACT);
    assertEquals(2 * (2100 - 500) + 500, study.total("redispatchCost"), EXACT);
    assertEquals(0, study.total("makeWhole"), EXACT);
    assertEquals(
        2 * (1000 + 4500),
        run(behindALine(), POOL.with("redispatchStarts", "none")).total("productionCost"),
        EXACT);
    assertEquals(
        6700,
        run(behindALine(), POOL.with("redispatchStarts", "generator maxMw<200"))
            .total("productionCost"),
        EXACT);
  }

  @Test
  void outagesCommitAUnit() throws Exception {
    CaseBuilder b = behindALine();
    b.line(1, 2, 0.1, 100);
    assertEquals(3000, run(b, NODAL).total("productionCost"), EXACT);
    assertEquals(6700, run(b, NODAL.with("security", "n-1")).total("productionCost"), EXACT);
  }

  @Test
  void aSchemeThatRunsPeriodByPeriodGetsASecureCommitment() throws Exception {
    CaseBuilder b = behindALine();
    b.line(1, 2, 0.1, 100);
    CoupledStudy study = run(b, Setup.of("price-signals").with("security", "n-1"));
    assertValues(study.column("price-signals/commitment.csv", 0), 1, 1);
  }

  @Test
  void makeWholePaymentsLeaveTheFundOfTheRightsAlone() throws Exception {
    CaseBuilder b = behindALine();
    b.right("Whole line", 1, 2, 100);
    CoupledStudy study = run(b, NODAL);
    assertEquals(2 * 100 + 500, study.total("makeWhole"), EXACT);
    JsonObject right =
        Studies.result(Studies.summary(study.folder()), 0)
            .getAsJsonArray("rights")
            .get(0)
            .getAsJsonObject();
    assertEquals(2 * 100 * (40 - 10), right.get("payout").getAsDouble(), EXACT);
  }

  @Test
  void anOpeningGivesAWindowItsOnlyOutcome() throws Exception {
    CaseBuilder b = new CaseBuilder("A weak line beside a strong one");
    b.line(1, 2, 0.1, 20);
    b.line(1, 2, 0.1, 200);
    committable(b, 1, 30, 200, 10, 0, 0);
    profile(b.model(), b.load(2, 0), 30, 150);
    assertContains(run(b, NODAL).failures(), "infeasible");
    assertEquals(1800, run(b, NODAL.with("openings", "1")).total("productionCost"), EXACT);
  }

  private static CaseBuilder ramping(double... loads) {
    CaseBuilder b = new CaseBuilder("Ramp");
    Generator slow = b.generator(1, 200, price(10));
    slow.setRampUpMw(30);
    slow.setRampDownMw(30);
    b.generator(1, 50, price(50));
    profile(b.model(), b.load(1, 0), loads);
    return b;
  }

  @Test
  void aRampLowersThePriceBeforeItAndRaisesThatAfter() throws Exception {
    CoupledStudy study = run(ramping(50, 100), NODAL);
    assertValues(study.column("nodal/generation.csv", 0), 50, 80);
    assertValues(study.column("nodal/prices.csv", 0), -30, 50);
    assertContains(study.text("nodal/limits.csv"), "ramp up of generator");
  }

  @Test
  void aFallingAvailabilityOverridesARamp() throws Exception {
    CaseBuilder b = ramping(150, 60);
    profile(b.model(), b.model().getGenerators().get(0), 200, 20);
    assertValues(run(b, NODAL).column("nodal/generation.csv", 0), 150, 20);
  }

  @Test
  void anInfeasibleWindowNamesTheHourAndTheLimit() throws Exception {
    assertContains(
        run(ramping(50, 150), NODAL).failures(),
        "At 2020-01-01T01:00, the ramp up of generator G1 must give by 20.00 MW.");
    assertContains(
        run(ramping(50, 300), NODAL).failures(),
        "At 2020-01-01T01:00, supply and demand cannot balance.");
    CaseBuilder b = commitment();
    b.model().getProfiles().get(0).getValues().set(3, 10.0);
    assertContains(
        run(b, NODAL).failures(),
        "At 2020-01-01T03:00, the minimum time on of generator G1_2 must give.");
  }

  @Test
  void anHourWithoutOutcomeInTheLookAheadSparesTheWindow() throws Exception {
    CoupledStudy study =
        CoupledStudy.run(folder, ramping(50, 300, 100).model(), new Windows(1, 1, 0), NODAL);
    assertValues(study.metric("productionCost"), 500, Double.NaN, 1000);
  }

  @Test
  void reserveIsPricedAtTheProfitThatItsHolderGivesUp() throws Exception {
    CaseBuilder b = new CaseBuilder("Reserve");
    b.generator(1, 100, price(10));
    b.generator(1, 100, price(50)).setRampUpMw(60);
    profile(b.model(), b.load(1, 0), 120, 120);
    profile(b.model(), b.reserve("Spin", 0), 5, 30);
    CoupledStudy study = run(b, NODAL);
    assertValues(study.column("nodal/generation.csv", 0), 100, 80);
    assertValues(study.column("nodal/reserve-prices.csv", 0), 0, 40);
    assertEquals(30 * 40, study.total("reservePayment"), EXACT);
    assertEquals(-30 * 40, study.total("merchandiseSurplus"), EXACT);
  }

  @Test
  void cyclicStorageChoosesItsLevelOnlyInOneWindow() throws Exception {
    CaseBuilder b = new CaseBuilder("Cycle");
    profile(b.model(), b.generator(1, 200, price(0)), ProfileQuantity.PRICE, 50, 10);
    profile(b.model(), b.load(1, 0), 100, 100);
    Storage store = b.storage(1, 40, 40);
    store.setChargeEfficiency(1);
    store.setDischargeEfficiency(1);
    store.setCyclic(true);
    assertEquals(
        60 * 50 + 140 * 10,
        CoupledStudy.run(folder, b.model(), WHOLE, NODAL).total("productionCost"),
        EXACT);
    assertEquals(6000, run(b, NODAL).total("productionCost"), EXACT);
  }

  @Test
  void storageEvensOutAQuadraticCost() throws Exception {
    CaseBuilder b = new CaseBuilder("Curved");
    b.generator(1, 300, quadratic(10, 0.1));
    profile(b.model(), b.load(1, 0), 60, 140);
    Storage store = b.storage(1, 100, 100);
    store.setChargeEfficiency(1);
    store.setDischargeEfficiency(1);
    assertValues(run(b, NODAL).column("nodal/prices.csv", 0), 30, 30);
    committable(b, 1, 10, 50, 5, 0, 100);
    assertValues(run(b, NODAL).column("nodal/prices.csv", 0), 20, 20);
  }

  @Test
  void inflowIsStoredLostAndSpilt() throws Exception {
    CaseBuilder b = new CaseBuilder("Reservoir");
    b.generator(1, 200, price(50));
    profile(b.model(), b.load(1, 0), 0, 100);
    Storage lake = b.storage(1, 100, 60);
    lake.setChargeMw(0);
    lake.setDischargeEfficiency(0.8);
    lake.setLossPerHour(0.5);
    lake.setFinalMwh(10);
    lake.setPrice(5);
    profile(b.model(), lake, ProfileQuantity.INFLOW, 90, 30);
    CoupledStudy study = run(b, NODAL);
    assertValues(study.column("nodal/storage-levels.csv", 0), 60, 10);
    assertEquals(40 * 5 + 60 * 50, study.total("productionCost"), EXACT);
  }

  @Test
  void chargingAndDischargingAtOnceIsReported() throws Exception {
    CaseBuilder b = new CaseBuilder("Negative");
    b.generator(1, 200, price(-10));
    profile(b.model(), b.load(1, 0), 50);
    Storage store = b.storage(1, 20, 1);
    store.setChargeEfficiency(0.8);
    assertContains(run(b, NODAL).text("summary.json"), "charges and discharges at once");
  }

  @Test
  void anotherSchemeFollowsTheNodalCommitment() throws Exception {
    CoupledStudy study = run(commitment(), Setup.of("bilateral"));
    assertValues(study.column("bilateral/commitment.csv", 0), 0, 1, 1, 1);
    assertEquals(500, study.total("startCost"), EXACT);
    assertContains(study.text("summary.json"), "runs period by period");
  }

  @Test
  void anEmergencyRatingFollowsTheProfileOfTheRating() throws Exception {
    CaseBuilder b = new CaseBuilder("Dynamic rating");
    for (Branch line : List.of(b.line(1, 2, 0.1, 50), b.line(1, 2, 0.1, 50))) {
      line.setEmergencyRatingMva(60.0);
      profile(b.model(), line, ProfileQuantity.RATING, 20, 100, 50);
    }
    b.generator(1, 300, price(10));
    b.generator(2, 300, price(50));
    profile(b.model(), b.load(2, 0), 200, 200, 200);
    CoupledStudy study = run(b, NODAL.with("security", "n-1"));
    assertValues(study.column("nodal/generation.csv", 0), 24, 120, 60);
  }

  @Test
  void profilesVaryRatingsBranchesAndTheBidsOfATechnology() throws Exception {
    CaseBuilder b = new CaseBuilder("Profiles");
    Branch rated = b.line(1, 2, 0.1, 100);
    Branch switched = b.line(1, 2, 0.1, 100);
    b.generator(1, 300, price(10));
    b.generator(2, 300, price(50)).setTechnology("gas");
    profile(b.model(), b.load(2, 0), 150, 150, 150);
    profile(b.model(), rated, ProfileQuantity.RATING, 100, 50, 120);
    profile(b.model(), switched, ProfileQuantity.IN_SERVICE, 1, 1, 0);
    profile(b.model(), null, ProfileQuantity.PRICE, 50, 60, 70).setTechnology("gas");
    CoupledStudy study = run(b, NODAL);
    assertValues(study.column("nodal/flows.csv", 0), 75, 50, 120);
    assertValues(study.column("nodal/flows.csv", 1), 75, 50, 0);
    assertValues(study.column("nodal/prices.csv", 1), 10, 60, 70);
  }
}
