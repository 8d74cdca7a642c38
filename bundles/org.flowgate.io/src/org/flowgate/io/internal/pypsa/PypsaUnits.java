package org.flowgate.io.internal.pypsa;

import static org.flowgate.model.FlowgateFactory.eINSTANCE;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.flowgate.model.Bus;
import org.flowgate.model.Generator;
import org.flowgate.model.Load;
import org.flowgate.model.Participant;
import org.flowgate.model.ProfileQuantity;
import org.flowgate.model.QuadraticBid;
import org.flowgate.model.file.CaseException;
import org.flowgate.model.internal.FreshIds;

/** Reads loads and generators. */
final class PypsaUnits {
  private final PypsaImport network;
  private final FreshIds loadIds = FreshIds.forNew();
  private final Map<String, Double> co2PerFuelMwh = new HashMap<>();
  private final Map<String, Double> setPoints = new HashMap<>();

  PypsaUnits(PypsaImport network) {
    this.network = network;
  }

  void read() throws CaseException {
    Components carriers = network.components("carriers");
    for (Part carrier : carriers.all()) {
      // Without the column, PyPSA's default of 0 says nothing about emissions.
      double co2 = carrier.number("co2_emissions", Double.NaN);
      if (!Double.isNaN(co2)) {
        co2PerFuelMwh.put(carrier.name(), co2);
      }
    }
    for (Part bus : network.components("buses").all()) {
      setPoints.put(bus.name(), bus.course("v_mag_pu_set", 1).first());
    }
    for (Part part : network.components("loads").all()) {
      Optional<Bus> bus = network.bus(part, "bus");
      if (bus.isPresent()) {
        load(part, bus.get());
      }
    }
    for (Part part : network.components("generators").all()) {
      Optional<Bus> bus = network.bus(part, "bus");
      if (bus.isPresent()) {
        unit(part, bus.get());
      }
    }
  }

  private void place(Participant unit, Part part, Bus bus) throws CaseException {
    network.identify(unit, part);
    unit.setBus(bus);
    if (!part.text("owner").isEmpty()) {
      unit.eSet(unit.eClass().getEStructuralFeature("owner"), part.text("owner"));
    }
    if (unit instanceof Load load) {
      load.setId(loadIds.suffixed(part.name()));
      network.model().getLoads().add(load);
    }
  }

  private void load(Part part, Bus bus) throws CaseException {
    Load load = eINSTANCE.createLoad();
    place(load, part, bus);
    double scale = -part.number("sign", -1);
    Course mw = part.course("p_set", 0).times(scale);
    network.assign(load, ProfileQuantity.POWER, mw, load::setFixedMw);
    Course mvar = part.course("q_set", 0).times(scale);
    load.setFixedMvar(mvar.first());
    if (mvar.with(mw, (q, p) -> q * mw.first() - p * mvar.first())
        .any(off -> Math.abs(off) > 1e-6)) {
      network
          .remarks()
          .add(
              "Loads keep the power factor of the first snapshot, whatever q_set says",
              part.name());
    }
  }

  /** The sign is the MW that one unit of the component's output injects, such as 0.001 for kW. */
  private void unit(Part part, Bus bus) throws CaseException {
    double sign = part.number("sign", 1);
    if (sign == 0) {
      throw part.error("sign", "the sign cannot be 0");
    }
    OutputRange range = OutputRange.of(network, part, sign);
    Course lowest = sign > 0 ? range.lowest() : range.highest();
    Course highest = sign > 0 ? range.highest() : range.lowest();
    Course price = part.course("marginal_cost", 0).times(1 / sign);
    QuadraticBid bid = eINSTANCE.createQuadraticBid();
    bid.setQuadratic(network.constant(part, "marginal_cost_quadratic", 0) / (sign * sign));
    network.listUnheld(part, Double.NEGATIVE_INFINITY, "e_sum_min");
    network.listUnheld(part, Double.POSITIVE_INFINITY, "e_sum_max");
    if (highest.highest() <= 0
        && lowest.first() < 0
        && !lowest.varies()
        && !highest.varies()
        && !price.varies()) {
      Load load = eINSTANCE.createLoad();
      place(load, part, bus);
      load.setMinMw(0 - highest.first());
      load.setMaxMw(0 - lowest.first());
      load.setScheduledMw(0 - sign * network.schedule(part, "p"));
      bid.setLinear(price.first());
      bid.setQuadratic(0 - bid.getQuadratic());
      load.setBid(bid);
      network.remarks().add("Generators that only consume became loads with a bid", part.name());
      return;
    }
    Generator generator = eINSTANCE.createGenerator();
    place(generator, part, bus);
    generator.setBid(bid);
    if (highest.isSeries() && highest.any(mw -> mw < 0 || Double.isInfinite(mw))) {
      network
          .remarks()
          .add(
              "An available output that is negative or infinite cannot vary, so the first applies throughout",
              part.name());
      highest = Course.of(highest.first());
    }
    // A profile of its availability would put the unit back in service.
    Course available = generator.isInService() ? highest : Course.of(highest.first());
    network.assign(generator, ProfileQuantity.POWER, available, generator::setMaxMw);
    network.assign(generator, ProfileQuantity.MINIMUM, lowest, generator::setMinMw);
    network.assign(generator, ProfileQuantity.PRICE, price, bid::setLinear);
    generator.setScheduledMw(sign * network.schedule(part, "p") + 0.0);
    if (range.size() > generator.getMaxMw() && Double.isFinite(range.size())) {
      generator.setInstalledMw(range.size());
    }
    describe(part, generator, sign);
    couple(part, generator, Math.abs(range.size()), sign);
    network.model().getGenerators().add(generator);
  }

  private void describe(Part part, Generator generator, double sign) throws CaseException {
    String carrier = part.text("carrier");
    if (!carrier.isEmpty()) {
      generator.setTechnology(carrier);
    }
    if (co2PerFuelMwh.containsKey(carrier)) {
      double co2 = co2PerFuelMwh.getOrDefault(carrier, 0.0);
      double efficiency = co2 == 0 ? 1 : network.constant(part, "efficiency", 1);
      if (co2 >= 0 && efficiency > 0) {
        generator.setCo2PerMwh(co2 / efficiency / Math.abs(sign));
      } else {
        network.remarks().add("Negative emissions cannot be held", part.name());
      }
    }
    String control = part.text("control");
    generator.setControlsVoltage(control.equals("PV") || control.equals("Slack"));
    generator.setVoltageSetpoint(setPoints.getOrDefault(generator.getBus().getId(), 1.0));
    generator.setScheduledMvar(sign * network.constant(part, "q_set", 0) + 0.0);
    if (control.equals("Slack") && generator.isInService()) {
      generator.getBus().setReference(true);
    }
  }

  /** PyPSA counts ramps and times in snapshots, and Flowgate in hours. */
  private void couple(Part part, Generator generator, double size, double sign)
      throws CaseException {
    double hours = network.hours();
    double up = network.constant(part, "ramp_limit_up", Double.NaN);
    double down = network.constant(part, "ramp_limit_down", Double.NaN);
    if (!Double.isNaN(up)) {
      generator.setRampUpMw(up * size / hours);
    }
    if (!Double.isNaN(down)) {
      generator.setRampDownMw(down * size / hours);
    }
    double initial = part.number("p_init", Double.NaN);
    if (!Double.isNaN(initial)) {
      generator.setInitialMw(sign * initial);
    }
    if (!part.is("committable")) {
      return;
    }
    generator.setCommittable(true);
    generator.setStartCost(part.number("start_up_cost", 0));
    generator.getBid().setConstant(network.constant(part, "stand_by_cost", 0));
    generator.setMinUpHours(part.number("min_up_time", 0) * hours);
    generator.setMinDownHours(part.number("min_down_time", 0) * hours);
    double on = part.number("up_time_before", 1);
    double off = part.number("down_time_before", 0);
    // A unit that was off for no stated time is free to start.
    double longOff = Math.max(hours, generator.getMinDownHours());
    generator.setInitialHours(on > 0 ? on * hours : off > 0 ? -off * hours : -longOff);
    network.listUnheld(part, 0, "shut_down_cost");
    listStartLimit(part, "ramp_limit_start_up", up);
    listStartLimit(part, "ramp_limit_shut_down", down);
  }

  /**
   * Flowgate starts a unit to the greater of its minimum and its ramp; PyPSA has a limit for it.
   */
  private void listStartLimit(Part part, String attribute, double ramp) throws CaseException {
    double own = Double.isNaN(ramp) ? 1 : Math.max(ramp, part.course("p_min_pu", 0).first());
    if (Math.abs(Math.min(1, part.number(attribute, 1)) - Math.min(1, own)) > 1e-9) {
      network.listUnheld(part, attribute);
    }
  }
}
