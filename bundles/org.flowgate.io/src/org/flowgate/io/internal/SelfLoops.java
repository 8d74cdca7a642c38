package org.flowgate.io.internal;

import static org.flowgate.model.FlowgateFactory.eINSTANCE;

import org.flowgate.model.Branch;
import org.flowgate.model.Case;
import org.flowgate.model.Shunt;

/** A branch with both ends at one bus carries nothing anywhere, but other programs accept it. */
public final class SelfLoops {
  private SelfLoops() {}

  /** Takes each out of service, and keeps as a shunt what it adds to the admittance of its bus. */
  public static void open(Case model, Remarks remarks) {
    for (Branch branch : model.getBranches()) {
      if (branch.getFrom() != branch.getTo() || !branch.isInService()) {
        continue;
      }
      branch.setInService(false);
      remarks.add(
          "Branches with both ends at one bus were put out of service; any power that they draw became a shunt",
          branch.getId());
      // The sum of the four terms of the pi model.
      double ratio = 1 / branch.getTap();
      double across =
          1 + ratio * ratio - 2 * ratio * Math.cos(Math.toRadians(branch.getShiftDeg()));
      Complex series = new Complex(branch.getResistance(), Exports.reactance(branch));
      Complex total =
          new Complex(across, 0)
              .over(series)
              .plus(new Complex(0, (1 + ratio * ratio) * branch.getSusceptance() / 2))
              .plus(new Complex(branch.getFromConductance(), branch.getFromSusceptance()))
              .plus(new Complex(branch.getToConductance(), branch.getToSusceptance()))
              .times(model.getBaseMva());
      if (total.re() != 0 || total.im() != 0) {
        Shunt shunt = eINSTANCE.createShunt();
        shunt.setId("S_" + branch.getId());
        shunt.setBus(branch.getFrom());
        shunt.setConductanceMw(total.re() + 0.0);
        shunt.setSusceptanceMvar(total.im() + 0.0);
        model.getShunts().add(shunt);
      }
    }
  }
}
