package org.flowgate.grid.ac;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.flowgate.grid.Network;
import org.flowgate.grid.dc.DcNetwork;

/** The start of a power flow that has no stored state to go by. */
final class ColdStart {
  /** In per unit: far above the admittance of any branch, so that a set point holds. */
  private static final double HOLDING = 1e15;

  private ColdStart() {}

  static Voltages of(Network network, BusSchedule schedule) {
    return new Voltages(magnitudes(network, schedule), anglesRad(network, schedule));
  }

  private static double[] magnitudes(Network network, BusSchedule schedule) {
    double[] target = new double[network.buses().size()];
    double[] pull = new double[target.length];
    Arrays.setAll(
        target,
        bus -> schedule.energised[bus] && schedule.canControl(bus) ? schedule.setpoint[bus] : 1);
    Arrays.setAll(pull, bus -> schedule.canControl(bus) || !schedule.energised[bus] ? HOLDING : 0);
    double[] estimate = new VoltageEstimate(network).magnitudes(target, pull).orElse(target);
    return IntStream.range(0, target.length)
        .mapToDouble(bus -> pull[bus] > 0 ? target[bus] : estimate[bus])
        .toArray();
  }

  /** DC angles. An island's surplus mostly covers losses, so it is spread over all its buses. */
  private static double[] anglesRad(Network network, BusSchedule schedule) {
    double[] surplus = new double[network.islands().size()];
    for (int bus = 0; bus < schedule.active.length; bus++) {
      int island = network.islandOf(bus);
      surplus[island] += schedule.active[bus] / network.islands().get(island).buses().size();
    }
    double[] mw = new double[schedule.active.length];
    Arrays.setAll(mw, i -> (schedule.active[i] - surplus[network.islandOf(i)]) * network.baseMva());
    try {
      return Arrays.stream(DcNetwork.of(network).anglesDeg(mw)).map(Math::toRadians).toArray();
    } catch (IllegalArgumentException reactancesCancel) {
      return new double[mw.length];
    }
  }
}
