package org.flowgate.grid.ac;

import org.flowgate.grid.GridBranch;

/**
 * A branch as a two-port, in per unit, with tap, shift, charging and end shunts included. The
 * current that enters an end is (gSelf + j bSelf) V(near) + (gMutual + j bMutual) V(far).
 */
public record BranchAdmittance(End from, End to) {
  /** One end of a branch: its bus, the bus at the other end, and its row of the two-port. */
  public record End(
      int near, int far, double gSelf, double bSelf, double gMutual, double bMutual) {}

  static BranchAdmittance of(GridBranch branch) {
    double r = branch.resistance();
    double x = branch.reactance();
    double g = r / (r * r + x * x);
    double b = branch.isOpen() ? 0 : -x / (r * r + x * x);
    double charged = b + branch.susceptance() / 2;
    double tap = branch.tap();
    double cos = Math.cos(Math.toRadians(branch.shiftDeg())) / tap;
    double sin = Math.sin(Math.toRadians(branch.shiftDeg())) / tap;
    GridBranch.EndShunts shunts = branch.endShunts();
    // With the ratio t = tap exp(j shift), the mutual terms are -y / conj(t) and -y / t.
    return new BranchAdmittance(
        new End(
            branch.from(),
            branch.to(),
            g / (tap * tap) + shunts.fromG(),
            charged / (tap * tap) + shunts.fromB(),
            -(g * cos - b * sin),
            -(b * cos + g * sin)),
        new End(
            branch.to(),
            branch.from(),
            g + shunts.toG(),
            charged + shunts.toB(),
            -(g * cos + b * sin),
            -(b * cos - g * sin)));
  }
}
