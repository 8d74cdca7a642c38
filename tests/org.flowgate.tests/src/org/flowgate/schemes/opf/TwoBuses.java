package org.flowgate.schemes.opf;

import static org.flowgate.model.build.CaseBuilder.UNLIMITED;
import static org.flowgate.model.build.CaseBuilder.price;

import org.flowgate.grid.Grid;
import org.flowgate.model.Branch;
import org.flowgate.model.Bus;
import org.flowgate.model.Generator;
import org.flowgate.model.Load;
import org.flowgate.model.build.CaseBuilder;
import org.flowgate.testing.Runs;

/**
 * A network to solve by hand. Both voltages are held at 1 p.u., so at an angle θ the line carries
 * 1000·sin θ MW and 2000·sin(θ/2) MVA, and each end feeds it 1000·(1 − cos θ) MVAr.
 *
 * <pre>
 * 10 $/MWh ─ 1 ──── x = 0.1 ──── 2 ─ 30 $/MWh, and 100 MW of load
 * </pre>
 */
final class TwoBuses {
  final CaseBuilder builder = new CaseBuilder("Two buses");
  final Bus sending = builder.bus(1);
  final Bus receiving = builder.bus(2);
  final Branch line = builder.line(1, 2, 0.1, UNLIMITED);
  final Generator cheap = builder.generator(1, 500, price(10));
  final Generator dear = builder.generator(2, 500, price(30));
  final Load load = builder.load(2, 100);

  TwoBuses() {
    sending.setReference(true);
    holdVoltages(1);
    // A case with no reactive load and no resistance would count as having no AC data.
    builder.load(1, 0).setFixedMvar(10);
  }

  void holdVoltages(double voltage) {
    for (Bus bus : builder.model().getBuses()) {
      bus.setMinVoltage(voltage);
      bus.setMaxVoltage(voltage);
    }
  }

  /** Leaves bus 2 with no reactive source, so that its voltage is cos θ. */
  void releaseReceivingVoltage(double lowest) {
    dear.setMinMvar(0);
    dear.setMaxMvar(0);
    receiving.setMinVoltage(lowest);
    receiving.setMaxVoltage(1.1);
  }

  Grid grid() {
    return Runs.grid(builder.model());
  }
}
