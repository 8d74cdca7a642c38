package org.flowgate.io.internal.pypsa;

import static org.flowgate.model.FlowgateFactory.eINSTANCE;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.flowgate.io.internal.Complex;
import org.flowgate.model.Branch;
import org.flowgate.model.ProfileQuantity;
import org.flowgate.model.file.CaseException;
import org.flowgate.model.internal.FreshIds;

/** Reads lines and transformers. */
final class PypsaBranches {
  private final PypsaImport network;
  private final double baseMva;
  private final FreshIds ids = FreshIds.forNew();
  private final Set<String> directCurrent = new HashSet<>();

  PypsaBranches(PypsaImport network) {
    this.network = network;
    baseMva = network.model().getBaseMva();
  }

  void read() throws CaseException {
    for (Part bus : network.components("buses").all()) {
      if (bus.text("carrier").equals("DC")) {
        directCurrent.add(bus.name());
      }
    }
    StandardTypes lineTypes = StandardTypes.ofLines(network);
    Set<String> lines = new HashSet<>();
    for (Part part : network.components("lines").all()) {
      line(part, lineTypes);
      lines.add(part.name());
    }
    StandardTypes transformerTypes = StandardTypes.ofTransformers(network);
    for (Part part : network.components("transformers").all()) {
      transformer(part, lines.contains(part.name()), transformerTypes);
    }
  }

  private Branch branch(Part part, String id, double size) throws CaseException {
    Branch branch = eINSTANCE.createBranch();
    network.identify(branch, part);
    branch.setId(ids.suffixed(id));
    branch.setFrom(network.bus(part, "bus0").orElseThrow());
    branch.setTo(network.bus(part, "bus1").orElseThrow());
    Course rating = part.course("s_max_pu", 1).times(size);
    network.assign(branch, ProfileQuantity.RATING, rating, branch::setRatingMva);
    network.model().getBranches().add(branch);
    // What a type overrides is not lost.
    List.of("r", "x", "g", "b", "num_parallel").forEach(part.kind()::use);
    return branch;
  }

  /** The number of circuits of a branch with a type. One without any is out of service. */
  private static double circuits(Part part, Branch branch) throws CaseException {
    double circuits = part.number("num_parallel", 1);
    branch.setInService(branch.isInService() && circuits > 0);
    return circuits > 0 ? circuits : 1;
  }

  /** Ohms and siemens are turned into per unit at the voltage of the first bus. */
  private void line(Part part, StandardTypes types) throws CaseException {
    Branch line = branch(part, part.name(), network.size(part));
    double r = part.number("r", 0);
    double x = part.number("x", 0);
    double b = part.number("b", 0);
    if (!part.text("type").isEmpty()) {
      double km = part.number("length", 0);
      double circuits = circuits(part, line);
      r = types.figure(part, "r_per_length") * km / circuits;
      x = types.figure(part, "x_per_length") * km / circuits;
      double farads = types.figure(part, "c_per_length") * 1e-9 * km * circuits;
      b = 2 * Math.PI * types.figure(part, "f_nom") * farads;
    }
    if (directCurrent.contains(line.getFrom().getId())) {
      x = r;
      r = 0;
      b = 0;
      network
          .remarks()
          .add(
              "Lines of a DC grid got their resistance as reactance, which gives PyPSA's linear flows",
              part.name());
    }
    double baseOhms = Math.pow(line.getFrom().getNominalKv(), 2) / baseMva;
    line.setResistance(r / baseOhms);
    line.setReactance(x / baseOhms);
    line.setSusceptance(b * baseOhms);
    line.setFromConductance(part.number("g", 0) * baseOhms / 2);
    line.setToConductance(line.getFromConductance());
  }

  /** The impedance of a transformer is per unit of its present size, whatever its optimised one. */
  private void transformer(Part part, boolean nameTaken, StandardTypes types) throws CaseException {
    boolean typed = !part.text("type").isEmpty();
    double mva = typed ? types.figure(part, "s_nom") : part.number("s_nom", 0);
    if (!(mva > 0 && Double.isFinite(mva))) {
      throw part.error(
          "s_nom", "a transformer needs a size, since its impedance is per unit of it");
    }
    double size = network.size(part);
    String id = nameTaken ? "T" + part.name() : part.name();
    Branch branch = branch(part, id, typed && !part.is("s_nom_extendable") ? mva : size);
    if (nameTaken) {
      network.remarks().add("Transformers that are named like a line got a T in front", id);
    }
    branch.setTransformer(true);
    Complex z = new Complex(part.number("r", 0), part.number("x", 0));
    Complex y = new Complex(part.number("g", 0), part.number("b", 0));
    double ratio = part.number("tap_ratio", 1);
    double side = part.number("tap_side", 0);
    branch.setShiftDeg(part.number("phase_shift", 0));
    if (typed) {
      double circuits = circuits(part, branch);
      double r = types.figure(part, "vscr") / 100;
      double g = types.figure(part, "pfe") / 1000 / mva;
      z = new Complex(r, leg(types.figure(part, "vsc") / 100, r)).times(1 / circuits);
      y = new Complex(g, -leg(types.figure(part, "i0") / 100, g)).times(circuits);
      double steps = part.number("tap_position", 0) - types.figure(part, "tap_neutral");
      ratio = 1 + steps * types.figure(part, "tap_step") / 100;
      side = types.figure(part, "tap_side");
      branch.setShiftDeg(types.figure(part, "phase_shift"));
    }
    if (!part.text("model").equals("pi")) {
      // A T of z/2, y and z/2 equals a pi of z k and y / k, where k = 1 + z y / 4.
      Complex k = Complex.ONE.plus(z.times(y).times(0.25));
      z = z.times(k);
      y = y.over(k);
    }
    setModel(
        branch, z.times(baseMva / mva), y.times(mva / baseMva), ratio == 0 ? 1 : ratio, side != 0);
    if (branch.getShiftDeg() != 0) {
      network
          .remarks()
          .add(
              "Phase shifts apply as in PyPSA's power flow, although its optimisation ignores them",
              id);
    }
  }

  /** A tap at the second bus equals its inverse at the first, with the impedance moved across. */
  private static void setModel(Branch branch, Complex z, Complex y, double ratio, boolean atTo) {
    double across = atTo ? ratio * ratio : 1;
    branch.setTap(atTo ? 1 / ratio : ratio);
    branch.setResistance(z.re() * across);
    branch.setReactance(z.im() * across);
    branch.setSusceptance(y.im() / across + 0.0);
    branch.setToConductance(y.re() / across / 2);
    branch.setFromConductance(branch.getToConductance() / (branch.getTap() * branch.getTap()));
  }

  private static double leg(double hypotenuse, double other) {
    return Math.sqrt(Math.max(0, hypotenuse * hypotenuse - other * other));
  }
}
