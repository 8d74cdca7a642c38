package org.flowgate.io.internal.psse;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.flowgate.io.internal.Complex;
import org.flowgate.io.internal.Exports;
import org.flowgate.model.Branch;
import org.flowgate.model.Bus;
import org.flowgate.model.Case;
import org.flowgate.model.DcLink;
import org.flowgate.model.Generator;
import org.flowgate.model.Load;
import org.flowgate.model.Shunt;

/**
 * Tells whether the voltages and outputs in a file solve its network. Only then do they show what
 * its controls did; many files store a flat start, or the solution of data since changed.
 */
final class StoredState {
  /** What PSS/E's own tolerance leaves, and more, in MVA. */
  private static final double MISMATCH_MVA = 0.5;

  /**
   * What five decimals of voltage, or a few more of an impedance, leave across a branch, in p.u.
   */
  private static final double ROUNDING = 3e-5;

  /** Dropped equipment unbalances its own buses, so one bus in so many may be off. */
  private static final int EXCEPTIONS_ONE_IN = 20;

  private final double baseMva;
  private final Map<Bus, Complex> surplus = new HashMap<>();
  private final Map<Bus, Double> slack = new HashMap<>();
  private final Set<Bus> running = new HashSet<>();
  private final boolean solution;

  /** Takes the generators that may be running although they are marked as not. */
  StoredState(Case model, Set<Generator> doubtful) {
    baseMva = model.getBaseMva();
    Set<Bus> freeMvar = new HashSet<>();
    for (Generator unit : model.getGenerators()) {
      if (unit.isInService()) {
        add(unit.getBus(), unit.getScheduledMw(), unit.getScheduledMvar());
        freeMvar.add(unit.getBus());
      }
    }
    for (Load load : model.getLoads()) {
      if (load.isInService()) {
        add(load.getBus(), -load.getFixedMw(), -load.getFixedMvar());
      }
    }
    for (Shunt shunt : model.getShunts()) {
      double square = Math.pow(shunt.getBus().getVoltage(), 2);
      if (shunt.isInService()) {
        add(
            shunt.getBus(),
            -shunt.getConductanceMw() * square,
            shunt.getSusceptanceMvar() * square);
      }
    }
    for (DcLink link : model.getDcLinks()) {
      if (Exports.isLive(link)) {
        add(link.getFrom(), -link.getScheduledMw(), link.getFromMvar());
        add(link.getTo(), Exports.deliveredMw(link), link.getToMvar());
        freeMvar.addAll(List.of(link.getFrom(), link.getTo()));
      }
    }
    model.getBranches().stream().filter(Exports::isLive).forEach(this::add);
    settle(doubtful);
    List<Bus> tested =
        model.getBuses().stream().filter(bus -> bus.isInService() && !bus.isReference()).toList();
    long off = tested.stream().filter(bus -> !balances(bus, !freeMvar.contains(bus))).count();
    // Without flows, the buses that balance because nothing stands at them prove nothing.
    boolean flat = tested.stream().allMatch(bus -> bus.getAngleDeg() == 0);
    solution = off == 0 || !flat && off * EXCEPTIONS_ONE_IN <= tested.size();
  }

  boolean isSolution() {
    return solution;
  }

  /** Whether it is a solution in which this bus balances too, with its stored reactive power. */
  boolean holdsAt(Bus bus) {
    return solution && bus.getVoltage() > 0 && balances(bus, true);
  }

  /** Whether one bus balances with so many more MVAr, whatever the others do. */
  boolean balancesWith(Bus bus, double mvar) {
    double left = surplus.getOrDefault(bus, new Complex(0, 0)).im() + mvar;
    return balances(bus, false) && Math.abs(left) <= MISMATCH_MVA + slack.getOrDefault(bus, 0.0);
  }

  /** Whether the state balances only with the doubtful generators of this bus. */
  boolean needsGeneratorsAt(Bus bus) {
    return solution && running.contains(bus);
  }

  private void settle(Set<Generator> doubtful) {
    Map<Bus, Complex> outputs = new HashMap<>();
    for (Generator unit : doubtful) {
      outputs.merge(
          unit.getBus(),
          new Complex(unit.getScheduledMw(), unit.getScheduledMvar()),
          Complex::plus);
    }
    outputs.forEach(
        (bus, output) -> {
          if (!balances(bus, true)) {
            add(bus, output.re(), output.im());
            if (balances(bus, true)) {
              running.add(bus);
            }
          }
        });
  }

  private boolean balances(Bus bus, boolean withMvar) {
    Complex left = surplus.getOrDefault(bus, new Complex(0, 0));
    double allowed = MISMATCH_MVA + slack.getOrDefault(bus, 0.0);
    return Math.abs(left.re()) <= allowed && (!withMvar || Math.abs(left.im()) <= allowed);
  }

  private void add(Bus bus, double mw, double mvar) {
    surplus.merge(bus, new Complex(mw, mvar), Complex::plus);
  }

  /** The pi model, behind an ideal transformer at the from end. */
  private void add(Branch branch) {
    Complex from = phasor(branch.getFrom(), branch.getTap(), branch.getShiftDeg());
    Complex to = phasor(branch.getTo(), 1, 0);
    double reactance = Exports.reactance(branch);
    Complex current = from.minus(to).over(new Complex(branch.getResistance(), reactance));
    double allowed = baseMva * ROUNDING / Math.hypot(branch.getResistance(), reactance);
    leave(
        branch.getFrom(),
        from,
        current,
        branch.getFromConductance(),
        branch.getFromSusceptance(),
        branch);
    leave(
        branch.getTo(),
        to,
        current.times(-1),
        branch.getToConductance(),
        branch.getToSusceptance(),
        branch);
    slack.merge(branch.getFrom(), allowed, Double::sum);
    slack.merge(branch.getTo(), allowed, Double::sum);
  }

  private void leave(Bus bus, Complex voltage, Complex current, double g, double b, Branch branch) {
    Complex power = voltage.times(new Complex(current.re(), -current.im()));
    double square = bus.getVoltage() * bus.getVoltage();
    double charging =
        (voltage.re() * voltage.re() + voltage.im() * voltage.im()) * branch.getSusceptance() / 2;
    add(bus, -baseMva * (power.re() + g * square), -baseMva * (power.im() - b * square - charging));
  }

  private static Complex phasor(Bus bus, double tap, double shiftDeg) {
    double angle = Math.toRadians(bus.getAngleDeg() - shiftDeg);
    return new Complex(Math.cos(angle), Math.sin(angle)).times(bus.getVoltage() / tap);
  }
}
