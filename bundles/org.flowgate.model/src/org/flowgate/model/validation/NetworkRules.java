package org.flowgate.model.validation;

import static org.flowgate.model.validation.Problem.Severity.ERROR;
import static org.flowgate.model.validation.Problem.Severity.WARNING;

import java.util.HashSet;
import java.util.Set;
import org.eclipse.emf.ecore.EAttribute;
import org.flowgate.model.Branch;
import org.flowgate.model.Bus;
import org.flowgate.model.Case;
import org.flowgate.model.DcLink;
import org.flowgate.model.FlowgatePackage.Literals;
import org.flowgate.model.Link;
import org.flowgate.model.internal.ModelWords;

/** The rules for buses, branches and DC links. */
final class NetworkRules {
  private final Case model;
  private final Problems problems;
  private final Set<Bus> connected = new HashSet<>();

  NetworkRules(Case model, Problems problems) {
    this.model = model;
    this.problems = problems;
  }

  void check() {
    model.getBranches().forEach(this::checkBranch);
    model.getDcLinks().forEach(this::checkDcLink);
    if (model.getBuses().stream().noneMatch(Bus::isInService)) {
      problems.error(model, null, "there is no bus in service");
    }
    for (Bus bus : model.getBuses()) {
      problems.ordered(WARNING, bus, Literals.BUS__MIN_VOLTAGE, Literals.BUS__MAX_VOLTAGE);
      if (bus.isInService() && model.getBuses().size() > 1 && !connected.contains(bus)) {
        problems.warning(bus, null, "no branch in service reaches it, so it must balance alone");
      }
    }
  }

  private void checkBranch(Branch branch) {
    checkEnds(branch);
    problems.ordered(ERROR, branch, Literals.BRANCH__MIN_ANGLE_DEG, Literals.BRANCH__MAX_ANGLE_DEG);
    if (!branch.isInService()) {
      return;
    }
    checkShiftRange(branch);
    if (branch.getReactance() == 0) {
      problems.warning(
          branch, Literals.BRANCH__REACTANCE, "its reactance is zero, so a small minimum is used");
    }
    if (branch.getRatingMva() == 0) {
      problems.warning(
          branch,
          Literals.BRANCH__RATING_MVA,
          "a rating of 0 allows no flow at all; clear it if you mean no limit");
    }
    Double emergency = branch.getEmergencyRatingMva();
    if (emergency != null
        && emergency < branch.getRatingMva()
        && Double.isFinite(branch.getRatingMva())) {
      problems.warning(
          branch,
          Literals.BRANCH__EMERGENCY_RATING_MVA,
          "its emergency rating is below its normal rating");
    }
    Double emergencyCurrent = branch.getEmergencyCurrentLimitA();
    boolean inAmperes =
        Double.isFinite(branch.getCurrentLimitA())
            || emergencyCurrent != null && Double.isFinite(emergencyCurrent);
    if (inAmperes && branch.getFrom() != null && branch.getFrom().getNominalKv() == null) {
      problems.error(
          branch,
          Literals.BRANCH__CURRENT_LIMIT_A,
          "a limit in amperes needs the nominal voltage of "
              + ModelWords.describe(branch.getFrom()));
    }
  }

  private void checkShiftRange(Branch branch) {
    EAttribute min =
        branch.getMinShiftDeg() == null
            ? Literals.BRANCH__SHIFT_DEG
            : Literals.BRANCH__MIN_SHIFT_DEG;
    EAttribute max =
        branch.getMaxShiftDeg() == null
            ? Literals.BRANCH__SHIFT_DEG
            : Literals.BRANCH__MAX_SHIFT_DEG;
    problems.ordered(ERROR, branch, min, max);
    if (branch.getMinShiftDeg() != null
        && branch.getMaxShiftDeg() != null
        && branch.getMinShiftDeg() <= branch.getMaxShiftDeg()) {
      problems.ordered(WARNING, branch, min, Literals.BRANCH__SHIFT_DEG);
      problems.ordered(WARNING, branch, Literals.BRANCH__SHIFT_DEG, max);
    }
  }

  private void checkDcLink(DcLink link) {
    problems.ordered(
        WARNING, link, Literals.DC_LINK__FROM_MIN_MVAR, Literals.DC_LINK__FROM_MAX_MVAR);
    problems.ordered(WARNING, link, Literals.DC_LINK__TO_MIN_MVAR, Literals.DC_LINK__TO_MAX_MVAR);
    checkEnds(link);
    problems.ordered(ERROR, link, Literals.DC_LINK__MIN_MW, Literals.DC_LINK__MAX_MW);
    if (link.getLossFactor() >= 1) {
      problems.error(link, Literals.DC_LINK__LOSS_FACTOR, "its loss share must be below 1");
    }
  }

  private void checkEnds(Link link) {
    Bus from = link.getFrom();
    Bus to = link.getTo();
    if (from == null || to == null || !link.isInService()) {
      return;
    }
    if (from == to) {
      problems.error(link, Literals.LINK__TO, "both ends are at " + ModelWords.describe(from));
    } else if (from.isInService() && to.isInService()) {
      connected.add(from);
      connected.add(to);
    }
  }
}
