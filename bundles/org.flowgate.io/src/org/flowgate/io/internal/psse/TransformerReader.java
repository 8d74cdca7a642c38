package org.flowgate.io.internal.psse;

import static org.flowgate.model.FlowgateFactory.eINSTANCE;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.flowgate.io.internal.Complex;
import org.flowgate.model.Branch;
import org.flowgate.model.Bus;
import org.flowgate.model.file.CaseException;

/**
 * Reads transformers. PSS/E puts the impedance z between two ideal windings t1 and t2, where a
 * branch has one ratio at its from end: so tap = t1/t2, and the impedance becomes z t2². Three
 * windings become three branches that meet at a star bus.
 */
final class TransformerReader {
  /** The status that takes out only the first, the second or the third winding. */
  private static final int[] STATUS_WITHOUT = {4, 2, 3};

  private static final int ZCOD = 21;

  /** A winding's ratio is in per unit of its bus's base voltage. */
  private record Winding(Line line, Bus bus, double ratio) {}

  private final RawCase target;
  private final double baseMva;
  private final Corrections corrections;

  TransformerReader(RawCase target) throws CaseException {
    this.target = target;
    baseMva = target.model().getBaseMva();
    corrections = new Corrections(target.raw());
  }

  void read() throws CaseException {
    for (List<Line> record : target.raw().records(Section.TRANSFORMER)) {
      List<Branch> branches = target.model().getBranches();
      int before = branches.size();
      try {
        transformer(record);
      } catch (CaseException e) {
        if (!record.get(0).text(11).equals("0")) {
          throw e;
        }
        branches.subList(before, branches.size()).clear();
        target
            .remarks()
            .add(
                "Transformers that are out of service and cannot be read were dropped",
                record.get(0).place());
      }
    }
  }

  private void transformer(List<Line> record) throws CaseException {
    Line head = record.get(0);
    List<Winding> windings = new ArrayList<>();
    for (Line line : record.subList(2, record.size())) {
      windings.add(winding(head, line, target.bus(head, windings.size())));
    }
    Branch first =
        windings.size() == 2
            ? twoWindings(head, record.get(1), windings)
            : threeWindings(head, record.get(1), windings);
    magnetise(first, head, record.get(1), windings.get(0));
  }

  /** Some programs write 0 for a code that they leave at its default. */
  private int code(Line head, int field, String name, int highest) throws CaseException {
    if (head.whole(field, name, 1) != 0) {
      return head.code(field, name, 1, highest);
    }
    target.remarks().add("Transformer codes of 0 were taken as 1", name + " at " + head.place());
    return 1;
  }

  private Winding winding(Line head, Line line, Bus bus) throws CaseException {
    if (line.number(0, "WINDV", 1) == 0) {
      target.remarks().add("Winding ratios of 0 were taken as 1 p.u.", line.place());
      return new Winding(line, bus, 1);
    }
    double ratio =
        switch (code(head, 4, "CW", 3)) {
          case 1 -> line.number(0, "WINDV", 1);
          case 2 -> line.number(0, "WINDV", baseKv(line, bus)) / baseKv(line, bus);
          default -> line.number(0, "WINDV", 1) * nominalRatio(line, bus);
        };
    if (ratio <= 0) {
      throw line.error("WINDV must be above 0");
    }
    return new Winding(line, bus, ratio);
  }

  /** A nominal winding voltage of 0 stands for the bus's base voltage. */
  private static double nominalRatio(Line line, Bus bus) throws CaseException {
    double nominal = line.number(1, "NOMV", 0);
    return nominal == 0 ? 1 : nominal / baseKv(line, bus);
  }

  private static double baseKv(Line line, Bus bus) throws CaseException {
    Double kv = bus.getNominalKv();
    if (kv == null) {
      throw line.error(
          "the winding is given in kV, but bus " + bus.getId() + " has no base voltage");
    }
    return kv;
  }

  private Branch twoWindings(Line head, Line data, List<Winding> windings) throws CaseException {
    Winding first = windings.get(0);
    Winding second = windings.get(1);
    Branch branch = newBranch(head, first, second.bus());
    target.identify(branch, "T" + first.bus().getId() + "-" + second.bus().getId(), head.text(3));
    branch.setInService(head.isOn(11));
    branch.setTap(first.ratio() / second.ratio());
    Complex impedance = impedance(head, data, 0).times(correction(first, branch));
    setImpedance(branch, impedance.times(second.ratio() * second.ratio()));
    return branch;
  }

  private Branch threeWindings(Line head, Line data, List<Winding> windings) throws CaseException {
    int status = head.code(11, "the status", 0, 4);
    Bus star = star(head, data, windings);
    boolean correctsPairs = target.raw().version() >= 34 && head.whole(ZCOD, "ZCOD", 0) == 1;
    List<Branch> branches = new ArrayList<>();
    List<Complex> pairs = new ArrayList<>();
    for (int k = 0; k < 3; k++) {
      Branch branch = newBranch(head, windings.get(k), star);
      target.identify(branch, star.getId() + "_W" + (k + 1), "");
      branch.setInService(status != 0 && status != STATUS_WITHOUT[k]);
      branches.add(branch);
      pairs.add(
          impedance(head, data, k)
              .times(correctsPairs ? correction(windings.get(k), branch) : Complex.ONE));
    }
    for (int k = 0; k < 3; k++) {
      Complex own = starLeg(pairs.get(k), pairs.get((k + 2) % 3), pairs.get((k + 1) % 3));
      setImpedance(
          branches.get(k),
          correctsPairs ? own : own.times(correction(windings.get(k), branches.get(k))));
    }
    if (star.getVoltage() == 1 && star.getAngleDeg() == 0) {
      estimateState(star, branches);
    }
    star.setInService(
        branches.stream()
            .anyMatch(branch -> branch.isInService() && branch.getFrom().isInService()));
    return branches.get(0);
  }

  /** A flat star behind a short leg would start a power flow with a huge mismatch. */
  private static void estimateState(Bus star, List<Branch> legs) {
    legs.stream()
        .filter(Branch::isInService)
        .min(Comparator.comparingDouble(leg -> Math.abs(leg.getReactance())))
        .ifPresent(
            leg -> {
              star.setVoltage(leg.getFrom().getVoltage() / leg.getTap());
              star.setAngleDeg(leg.getFrom().getAngleDeg() - leg.getShiftDeg());
            });
  }

  /** z1 = (z12 + z31 - z23) / 2, and likewise round the triangle. */
  private static Complex starLeg(Complex z12, Complex z31, Complex z23) {
    Complex leg = z12.plus(z31).minus(z23).times(0.5);
    // Where the terms cancel, their rounding error would become an admittance of 1e17.
    double noise = 1e-12 * Math.hypot(z23.re(), z23.im());
    return new Complex(
        Math.abs(leg.re()) < noise ? 0 : leg.re(), Math.abs(leg.im()) < noise ? 0 : leg.im());
  }

  private Bus star(Line head, Line data, List<Winding> windings) throws CaseException {
    Bus star = eINSTANCE.createBus();
    Bus first = windings.get(0).bus();
    target.identify(
        star,
        "T" + String.join("-", windings.stream().map(winding -> winding.bus().getId()).toList()),
        head.text(3));
    RawCase.name(star, head.text(10));
    star.setZone(first.getZone());
    star.setRegion(first.getRegion());
    star.setLongitude(first.getLongitude());
    star.setLatitude(first.getLatitude());
    star.setVoltage(data.number(9, "VMSTAR", 1));
    star.setAngleDeg(data.number(10, "ANSTAR", 0));
    star.setInService(false);
    // The star point is not physical, so its limits must never bind.
    star.setMinVoltage(0.5);
    star.setMaxVoltage(1.5);
    target.model().getBuses().add(star);
    target
        .remarks()
        .add("Three-winding transformers became three branches and a star bus", star.getId());
    return star;
  }

  private Branch newBranch(Line head, Winding winding, Bus to) throws CaseException {
    Branch branch = eINSTANCE.createBranch();
    branch.setTransformer(true);
    branch.setFrom(winding.bus());
    branch.setTo(to);
    RawCase.name(branch, head.text(10));
    branch.setTap(winding.ratio());
    branch.setShiftDeg(winding.line().number(2, "ANG", 0));
    target.rate(branch, winding.line(), 3);
    target.model().getBranches().add(branch);
    return branch;
  }

  private static void setImpedance(Branch branch, Complex impedance) {
    branch.setResistance(impedance.re() + 0.0);
    branch.setReactance(impedance.im() + 0.0);
  }

  /** The impedance between windings 1-2, 2-3 or 3-1, in per unit of the system base. */
  private Complex impedance(Line head, Line data, int pair) throws CaseException {
    int code = code(head, 5, "CZ", 3);
    double r = data.number(3 * pair, "R", 0);
    double x = data.number(3 * pair + 1, "X");
    if (code == 1) {
      return new Complex(r, x);
    }
    double mva = windingMva(data, pair);
    if (code == 3) {
      // R is the load loss in watts, and X the size of the impedance.
      r /= 1e6 * mva;
      if (Math.abs(x) < r) {
        throw data.error("with CZ = 3, the load loss gives a resistance above the whole impedance");
      }
      x = Math.copySign(Math.sqrt(x * x - r * r), x);
    }
    return new Complex(r, x).times(baseMva / mva);
  }

  private double windingMva(Line data, int pair) throws CaseException {
    double mva = data.number(3 * pair + 2, "the winding base MVA", baseMva);
    if (mva <= 0) {
      throw data.error("the winding base MVA must be above 0");
    }
    return mva;
  }

  private Complex correction(Winding winding, Branch branch) throws CaseException {
    int controlField = 6 + target.shift(34, 9);
    int control = winding.line().whole(controlField, "COD", 0);
    if (control > 0) {
      target
          .remarks()
          .add(
              "Transformers with automatic control are fixed at their stored ratio and angle",
              branch.getId());
    }
    int table = winding.line().whole(controlField + 7 + target.shift(35, 1), "TAB", 0);
    if (table != 0) {
      target
          .remarks()
          .add(
              corrections.has(table)
                  ? "Impedance correction tables were applied at the stored ratio or angle"
                  : "Transformers whose impedance correction table is not in the file keep their nominal impedance",
              branch.getId());
    }
    return corrections.factor(
        table,
        Math.abs(control) == 3 || Math.abs(control) == 5,
        winding.ratio(),
        branch.getShiftDeg());
  }

  /** The magnetising admittance stands at the first winding's bus. */
  private void magnetise(Branch branch, Line head, Line data, Winding first) throws CaseException {
    double g = head.number(7, "MAG1", 0);
    double b = head.number(8, "MAG2", 0);
    if (code(head, 6, "CM", 2) == 2 && (g != 0 || b != 0)) {
      // MAG1 is the no-load loss in watts and MAG2 the exciting current, both at nominal voltage.
      double nominal = nominalRatio(first.line(), first.bus());
      double size = b * windingMva(data, 0) / baseMva / (nominal * nominal);
      g /= 1e6 * baseMva * nominal * nominal;
      b = 0 - Math.sqrt(Math.max(0, size * size - g * g));
    }
    branch.setFromConductance(g);
    branch.setFromSusceptance(b);
  }
}
