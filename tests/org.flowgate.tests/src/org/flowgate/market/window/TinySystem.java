package org.flowgate.market.window;

import static org.flowgate.model.build.CaseBuilder.price;
import static org.flowgate.testing.CoupledCases.committable;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.flowgate.grid.Grid;
import org.flowgate.grid.Unit;
import org.flowgate.model.Generator;
import org.flowgate.model.Reserve;
import org.flowgate.model.Storage;
import org.flowgate.model.build.CaseBuilder;
import org.flowgate.testing.Runs;

/**
 * Two buses and four periods at random. The load, the storage and all but the first unit are behind
 * the line.
 */
final class TinySystem {
  static final int PERIODS = 4;
  static final double DEAR = 200;
  static final double DEAR_MW = 50;

  final List<Generator> units = new ArrayList<>();
  final double[] loads;
  final double hours;
  final double lineMw;
  final Storage store;
  final Reserve reserve;

  private final CaseBuilder b = new CaseBuilder("Tiny");

  TinySystem(long seed) {
    Random random = new Random(seed);
    hours = random.nextBoolean() ? 1 : 0.5;
    lineMw = random.nextInt(40, 120);
    b.line(1, 2, 0.1, lineMw);
    for (int bus = 1; bus <= 2; bus++) {
      Generator unit =
          committable(
              b,
              bus,
              random.nextInt(10, 50),
              random.nextInt(70, 130),
              random.nextDouble(10, 60),
              random.nextInt(300),
              random.nextInt(1500));
      unit.setMinUpHours(random.nextInt(4));
      unit.setMinDownHours(random.nextInt(4));
      unit.setRampUpMw(random.nextInt(20, 150));
      unit.setRampDownMw(random.nextInt(20, 150));
      boolean on = random.nextBoolean();
      unit.setInitialHours((on ? 1.0 : -1.0) * random.nextInt(1, 4));
      unit.setInitialMw(on ? unit.getMinMw() + random.nextInt(20) : 0);
      units.add(unit);
    }
    b.generator(2, DEAR_MW, price(DEAR));
    store = b.storage(2, random.nextInt(10, 40), random.nextInt(20, 80));
    store.setChargeEfficiency(random.nextDouble(0.7, 1));
    store.setDischargeEfficiency(random.nextDouble(0.7, 1));
    store.setLossPerHour(random.nextDouble(0.1));
    store.setInitialMwh(random.nextInt(20));
    store.setFinalMwh(random.nextInt(10));
    store.setPrice(random.nextInt(5));
    reserve = b.reserve("Spin", random.nextInt(-10, 10) < 0 ? 0 : random.nextInt(10));
    reserve.setTechnologies("coal");
    reserve.setMinutes(30);
    units.forEach(unit -> unit.setTechnology("coal"));
    b.load(2, 0);
    loads = random.doubles(PERIODS, 20, 200).toArray();
  }

  Horizon horizon(int from, int to) {
    Grid base = Runs.grid(b.model());
    List<Horizon.Slot> slots = new ArrayList<>();
    for (int t = from; t < to; t++) {
      List<Unit> changed = new ArrayList<>(base.units());
      Unit load = base.loads().get(0);
      changed.set(load.index(), load.withFixedMw(loads[t]));
      slots.add(new Horizon.Slot("period " + t, base.withUnits(changed), t == PERIODS - 1));
    }
    return Horizon.of(slots, hours);
  }
}
