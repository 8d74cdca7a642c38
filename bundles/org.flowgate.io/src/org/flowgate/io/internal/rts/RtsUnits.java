package org.flowgate.io.internal.rts;

import static org.flowgate.model.FlowgateFactory.eINSTANCE;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.flowgate.io.internal.CsvRows;
import org.flowgate.model.Block;
import org.flowgate.model.Generator;
import org.flowgate.model.ProfileQuantity;
import org.flowgate.model.QuadraticBid;
import org.flowgate.model.StepBid;
import org.flowgate.model.Storage;
import org.flowgate.model.file.CaseException;

/** Reads {@code gen.csv} and {@code storage.csv}. */
final class RtsUnits {
  private static final double TONNES_PER_POUND = 0.45359237e-3;

  /** A heat rate in BTU/kWh times this is one in million BTU per MWh. */
  private static final double MMBTU_PER_MWH = 1e-3;

  private static final String ID = "GEN UID";
  private static final String MAX = "PMax MW";
  private static final String MIN = "PMin MW";
  private static final String FUEL_PRICE = "Fuel Price $/MMBTU";

  private final RtsImport source;
  private final RtsSeries series;
  private final CsvRows rows;
  private final Map<String, Reservoir> reservoirs = new HashMap<>();

  private record Reservoir(String name, double mwh, double initialMwh) {}

  RtsUnits(RtsImport source, RtsSeries series) throws CaseException {
    this.source = source;
    this.series = series;
    rows = source.table("gen.csv", ID, "Bus ID", "Category", MAX, MIN, FUEL_PRICE);
  }

  void read() throws CaseException {
    readReservoirs();
    for (int row = 0; row < rows.size(); row++) {
      String id = rows.text(row, ID);
      Optional<Reservoir> reservoir = Optional.ofNullable(reservoirs.get(id));
      if (reservoir.isPresent() && !series.has(id, MAX)) {
        storage(row, reservoir.get());
      } else {
        generator(row);
        reservoir.ifPresent(
            unused ->
                source
                    .remarks()
                    .add("Reservoirs were left out where a series gives the output", id));
      }
    }
    source.note(
        "Each start costs as much as a cold one. CO2 is that of the mean heat rate at full output.");
  }

  private void readReservoirs() throws CaseException {
    Optional<CsvRows> table = source.optionalTable("storage.csv", ID, "Storage", "Max Volume GWh");
    for (int row = 0; table.isPresent() && row < table.get().size(); row++) {
      CsvRows storage = table.get();
      if (!storage.text(row, "position").equalsIgnoreCase("tail")) {
        reservoirs.put(
            storage.text(row, ID),
            new Reservoir(
                storage.text(row, "Storage"),
                1000 * storage.required(row, "Max Volume GWh"),
                1000 * storage.number(row, "Initial Volume GWh", 0)));
      }
    }
  }

  private void generator(int row) throws CaseException {
    Generator generator = eINSTANCE.createGenerator();
    String id = rows.text(row, ID);
    generator.setId(id);
    generator.setBus(source.bus(rows, row, "Bus ID"));
    generator.setTechnology(rows.text(row, "Category"));
    generator.setMinMvar(rows.number(row, "QMin MVAR", 0));
    generator.setMaxMvar(rows.number(row, "QMax MVAR", 0));
    generator.setScheduledMvar(rows.number(row, "MVAR Inj", 0));
    generator.setVoltageSetpoint(rows.number(row, "V Setpoint p.u.", 1));
    generator.setControlsVoltage(generator.getMaxMvar() > generator.getMinMvar());
    generator.setCo2PerMwh(0.0);
    source.model().getGenerators().add(generator);
    boolean varies = series.has(id, MAX);
    boolean mustTake = series.areEqual(id, MIN, MAX);
    series.add(generator, MAX, ProfileQuantity.POWER);
    double stored = rows.number(row, "MW Inj", 0);
    if (mustTake) {
      // With neither a bid nor a range, a generator produces exactly its profile.
      generator.setFixedMw(stored);
      generator.setInstalledMw(rows.required(row, MAX));
      series.pass(id, MIN);
      return;
    }
    series.add(generator, MIN, ProfileQuantity.MINIMUM);
    generator.setMinMw(rows.required(row, MIN));
    generator.setMaxMw(rows.required(row, MAX));
    generator.setScheduledMw(stored);
    if (rows.required(row, FUEL_PRICE) > 0) {
      burn(row, generator);
      commit(row, generator);
    } else {
      QuadraticBid bid = eINSTANCE.createQuadraticBid();
      bid.setLinear(rows.number(row, "VOM", 0));
      generator.setBid(bid);
    }
    if (varies && stored == 0) {
      generator.setInService(false);
      source
          .remarks()
          .add("Wind and solar farms are off in the stored state, and run only in a study", id);
    }
  }

  /** The curve has a mean heat rate up to its first point, and a marginal one to each further. */
  private void burn(int row, Generator generator) throws CaseException {
    double fuelPrice = rows.required(row, FUEL_PRICE);
    double upkeep = rows.number(row, "VOM", 0);
    double mw = rows.required(row, "Output_pct_0") * generator.getMaxMw();
    double heat = mw * rows.required(row, "HR_avg_0") * MMBTU_PER_MWH;
    StepBid bid = eINSTANCE.createStepBid();
    bid.setStartMw(mw);
    bid.setConstant(heat * fuelPrice + mw * upkeep);
    for (int point = 1; !Double.isNaN(rows.number(row, "Output_pct_" + point)); point++) {
      double width = rows.number(row, "Output_pct_" + point) * generator.getMaxMw() - mw;
      if (width > 0) {
        double rate = rows.required(row, "HR_incr_" + point) * MMBTU_PER_MWH;
        bid.getBlocks().add(block(width, rate * fuelPrice + upkeep));
        mw += width;
        heat += width * rate;
      }
    }
    if (mw <= 0) {
      throw rows.error(row, "Output_pct_0", "the heat rate curve has no point above 0 MW");
    }
    if (bid.getBlocks().isEmpty()) {
      bid.getBlocks().add(block(mw, bid.getConstant() / mw));
      bid.setStartMw(0);
      bid.setConstant(0);
    }
    generator.setBid(bid);
    double pounds = rows.number(row, "Emissions CO2 Lbs/MMBTU");
    generator.setCo2PerMwh(Double.isNaN(pounds) ? null : pounds * TONNES_PER_POUND * heat / mw);
  }

  private static Block block(double mw, double price) {
    Block block = eINSTANCE.createBlock();
    block.setMw(mw);
    block.setPrice(price);
    return block;
  }

  private void commit(int row, Generator generator) throws CaseException {
    generator.setCommittable(true);
    generator.setMinUpHours(rows.number(row, "Min Up Time Hr", 0));
    generator.setMinDownHours(rows.number(row, "Min Down Time Hr", 0));
    // Releases differ in the header, and all mean millions of BTU.
    String coldHeat =
        rows.has("Start Heat Cold MBTU") ? "Start Heat Cold MBTU" : "Start Heat Cold MMBTU";
    generator.setStartCost(
        rows.number(row, coldHeat, 0) * rows.required(row, FUEL_PRICE)
            + rows.number(row, "Non Fuel Start Cost $", 0));
    double ramp = 60 * rows.number(row, "Ramp Rate MW/Min", 0);
    if (ramp > 0) {
      generator.setRampUpMw(ramp);
      generator.setRampDownMw(ramp);
    }
    if (rows.number(row, "Non Fuel Shutdown Cost $", 0) != 0) {
      source.remarks().add("The cost of a stop cannot be held", generator.getId());
    }
  }

  /** The whole loss of a round trip is taken while charging, so the volume is what can be sold. */
  private void storage(int row, Reservoir reservoir) throws CaseException {
    Storage storage = eINSTANCE.createStorage();
    storage.setId(rows.text(row, ID));
    storage.setBus(source.bus(rows, row, "Bus ID"));
    storage.setTechnology(rows.text(row, "Category"));
    storage.setDischargeMw(rows.required(row, MAX));
    storage.setChargeMw(rows.number(row, "Pump Load MW", 0));
    double percent = rows.number(row, "Storage Roundtrip Efficiency", 0);
    storage.setChargeEfficiency(percent > 0 ? percent / 100 : 1);
    storage.setEnergyMwh(reservoir.mwh());
    storage.setInitialMwh(reservoir.initialMwh());
    storage.setFinalMwh(reservoir.initialMwh());
    storage.setPrice(rows.number(row, "VOM", 0));
    storage.setScheduledMw(rows.number(row, "MW Inj", 0));
    source.model().getStorage().add(storage);
    series.alias(reservoir.name(), storage.getId());
    series.add(storage, "Natural_Inflow", ProfileQuantity.INFLOW);
    if (rows.required(row, MIN) > 0) {
      source
          .remarks()
          .add(
              "Plants with a store became storage units, without a minimum output or a cost of starting",
              storage.getId());
    }
  }
}
