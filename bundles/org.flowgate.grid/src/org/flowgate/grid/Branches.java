package org.flowgate.grid;

import org.eclipse.jdt.annotation.Nullable;
import org.flowgate.grid.GridBranch.Rating;
import org.flowgate.model.Branch;
import org.flowgate.model.DcLink;

/** Turns the branches and DC links of the model into those of the snapshot. */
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
            branch.getToSusceptance()),
        new GridBranch.Control(
            orElse(branch.getMinShiftDeg(), branch.getShiftDeg()),
            orElse(branch.getMaxShiftDeg(), branch.getShiftDeg()),
            branch.getTapStepDeg(),
            branch.getCurativeDeg(),
            branch.isSwitchable()));
  }

  static GridLink of(DcLink link, int index, int from, int to) {
    return new GridLink(
        index,
        link.getId(),
        from,
        to,
        link.getMinMw(),
        link.getMaxMw(),
        link.getScheduledMw(),
        link.getFixedLossMw(),
        link.getLossFactor(),
        link.getFromMvar(),
        link.getToMvar(),
        new GridLink.Control(
            link.getCurativeMw(),
            orElse(link.getFromMinMvar(), link.getFromMvar()),
            orElse(link.getFromMaxMvar(), link.getFromMvar()),
            orElse(link.getToMinMvar(), link.getToMvar()),
            orElse(link.getToMaxMvar(), link.getToMvar())));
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
