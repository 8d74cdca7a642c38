package org.flowgate.report.powerflow;

import static org.flowgate.report.powerflow.FlowTables.ACTIVE;
import static org.flowgate.report.powerflow.FlowTables.VOLTAGE;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.flowgate.grid.GridBranch;
import org.flowgate.grid.GridBus;
import org.flowgate.grid.Island;
import org.flowgate.grid.Unit;
import org.flowgate.grid.ac.VoltageControl;
import org.flowgate.market.Wording;
import org.flowgate.model.internal.Numbers;
import org.flowgate.report.powerflow.NetworkReport.Remark;
import org.flowgate.report.table.Tone;
import org.flowgate.report.table.UnitFormat;

/** Says in sentences what a power flow found. */
final class FlowRemarks {
  private final FlowValues values;
  private final List<Remark> remarks = new ArrayList<>();

  private FlowRemarks(FlowValues values) {
    this.values = values;
  }

  static List<Remark> of(FlowValues values) {
    if (!values.converged()) {
      return List.of(new Remark(values.failure, Tone.BAD));
    }
    FlowRemarks writer = new FlowRemarks(values);
    writer.addBalance();
    writer.addIslands();
    if (values.isAc) {
      writer.addVoltages();
    }
    writer.addOverloads();
    writer.addGenerators("active", values::isOutsideActiveRange);
    writer.addGenerators("reactive", values::isOutsideReactiveRange);
    return List.copyOf(writer.remarks);
  }

  private void addBalance() {
    String opening =
        values.isAc
            ? "Converged in " + Wording.count(values.iterations, "iteration")
            : "Solved in the DC model, without losses or reactive power";
    double slack =
        IntStream.range(0, values.network.islands().size()).mapToDouble(values.slackMw).sum();
    add(
        Tone.GOOD,
        opening
            + ": generation "
            + ACTIVE.withUnit(values.totalMw(values.grid.generators()))
            + " ("
            + ACTIVE.difference().withUnit(slack)
            + " on the schedule), load "
            + ACTIVE.withUnit(values.totalMw(values.grid.loads()))
            + (values.isAc ? ", branch losses " + ACTIVE.withUnit(values.lossesMw()) : ""));
  }

  private void addIslands() {
    List<String> unserved = values.unservedLoads().stream().map(Unit::id).toList();
    if (!unserved.isEmpty()) {
      add(
          Tone.BAD,
          ACTIVE.withUnit(values.unservedMw())
              + " of load has no source on its island and is not served: "
              + Wording.list(unserved));
    }
    Set<Integer> withGenerator =
        values.grid.generators().stream()
            .map(unit -> values.network.islandOf(unit.bus()))
            .collect(Collectors.toSet());
    for (Island island : values.network.islands()) {
      double slack = values.slackMw.applyAsDouble(island.index());
      if (!withGenerator.contains(island.index()) && !ACTIVE.roundsToZero(slack)) {
        add(
            Tone.BAD,
            "The island of bus "
                + values.busId(island.reference())
                + " has no generator, and the schedule of its DC links does not balance it: "
                + ACTIVE.difference().withUnit(slack)
                + " is assumed at that bus");
      }
    }
  }

  private void addVoltages() {
    List<GridBus> live =
        values.network.buses().stream().filter(b -> values.energised.test(b.index())).toList();
    if (live.isEmpty()) {
      return;
    }
    Comparator<GridBus> rising = Comparator.comparingDouble(bus -> values.magnitudes[bus.index()]);
    add(
        Tone.PLAIN,
        "Voltages run from "
            + voltageAt(live.stream().min(rising).orElseThrow())
            + " to "
            + voltageAt(live.stream().max(rising).orElseThrow()));
    addList(
        Tone.BAD,
        "bus is outside its voltage range",
        "buses are outside their voltage range",
        live.stream()
            .filter(bus -> values.voltageExcess(bus) > 0)
            .sorted(Comparator.comparingDouble(values::voltageExcess).reversed())
            .map(bus -> bus.id() + " (" + VOLTAGE.format(values.magnitudes[bus.index()]) + ")")
            .toList());
    List<VoltageControl> limited = List.of(VoltageControl.AT_MAX, VoltageControl.AT_MIN);
    addList(
        Tone.NOTICE,
        "bus holds a reactive limit instead of its voltage",
        "buses hold a reactive limit instead of their voltage",
        live.stream()
            .filter(bus -> limited.contains(values.controls.apply(bus.index())))
            .map(GridBus::id)
            .toList());
  }

  private String voltageAt(GridBus bus) {
    return VOLTAGE.withUnit(values.magnitudes[bus.index()]) + " at bus " + bus.id();
  }

  private void addOverloads() {
    addList(
        Tone.BAD,
        "branch is overloaded",
        "branches are overloaded",
        values.network.branches().stream()
            .filter(branch -> values.branches.get(branch.index()).isOverloaded())
            .sorted(Comparator.comparingDouble(this::percent).reversed())
            .map(branch -> branch.id() + " (" + UnitFormat.PERCENT.withUnit(percent(branch)) + ")")
            .toList());
  }

  private double percent(GridBranch branch) {
    return 100 * values.branches.get(branch.index()).loading();
  }

  private void addGenerators(String power, Predicate<Unit> outside) {
    addList(
        Tone.NOTICE,
        "generator is outside its " + power + " range",
        "generators are outside their " + power + " range",
        values.grid.generators().stream().filter(outside).map(Unit::id).toList());
  }

  private void addList(Tone tone, String singular, String plural, List<String> names) {
    if (!names.isEmpty()) {
      String counted =
          Numbers.fixed(names.size(), 0) + " " + (names.size() == 1 ? singular : plural);
      add(tone, counted + ": " + Wording.list(names));
    }
  }

  private void add(Tone tone, String sentence) {
    remarks.add(new Remark(sentence + ".", tone));
  }
}
