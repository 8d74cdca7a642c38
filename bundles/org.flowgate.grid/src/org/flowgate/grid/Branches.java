package org.flowgate.grid;

import org.eclipse.jdt.annotation.Nullable;
import org.flowgate.grid.GridBranch.Rating;
import org.flowgate.model.Branch;

/** Turns a branch of the model into a {@link GridBranch}. */
final class Branches {
  private Branches() {}

  static GridBranch of(Branch branch, int index, int from, int to) {
    boolean noImpedance = branch.getResistance() == 0 && branch.getReactance() == 0;
    double emergencyMva =
        orElse(
            branch.getEmergencyRatingMva(),
            orElse(branch.getShortTermRatingMva(), branch.getRatingMva()));
    double emergencyAmperes = orElse(branch.getEmergencyCurrentLimitA(), branch.getCurrentLimitA());
    return new GridBranch(
        index,
        branch.getId(),
        from,
        to,
        branch.getResistance(),
        noImpedance ? GridBranch.MIN_REACTANCE : branch.getReactance(),
        branch.getSusceptance(),
        branch.getTap(),
        branch.getShiftDeg(),
        new Rating(
            branch.getRatingMva(), branch.getLimitMw(), mva(branch, branch.getCurrentLimitA())),
        new Rating(emergencyMva, branch.getLimitMw(), mva(branch, emergencyAmperes)),
        branch.getMinAngleDeg(),
        branch.getMaxAngleDeg(),
        new GridBranch.EndShunts(
            branch.getFromConductance(),
            branch.getFromSusceptance(),
            branch.getToConductance(),
            branch.getToSusceptance()));
  }

  /** Three-phase MVA = sqrt(3) * kV * kA. */
  private static double mva(Branch branch, double amperes) {
    return Double.isInfinite(amperes)
        ? amperes
        : Math.sqrt(3) * branch.getFrom().getNominalKv() * amperes / 1000;
  }

  private static double orElse(@Nullable Double value, double fallback) {
    return value == null ? fallback : value;
  }
}
