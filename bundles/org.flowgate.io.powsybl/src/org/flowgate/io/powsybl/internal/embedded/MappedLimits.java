package org.flowgate.io.powsybl.internal.embedded;

import static java.lang.Double.POSITIVE_INFINITY;
import static org.flowgate.io.powsybl.internal.embedded.NetworkMapping.limit;
import static org.flowgate.io.powsybl.internal.embedded.NetworkMapping.orElse;

import com.powsybl.iidm.network.LoadingLimits;
import com.powsybl.iidm.network.OperationalLimitsGroup;
import java.util.Comparator;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.Nullable;
import org.flowgate.model.Branch;
import org.flowgate.model.Bus;

/** A branch has one set of limits, so it takes the tighter of those at its two ends. */
final class MappedLimits {
  private MappedLimits() {}

  /** Applies the limits of the end at a bus. */
  static void tighten(Branch branch, OperationalLimitsGroup limits, Bus end) {
    // The same power is another current at the voltage of the from bus.
    double referred = end.getNominalKv() / branch.getFrom().getNominalKv();
    limits
        .getCurrentLimits()
        .ifPresent(
            amperes ->
                tighten(
                    amperes,
                    referred,
                    branch.getCurrentLimitA(),
                    branch.getEmergencyCurrentLimitA(),
                    branch::setCurrentLimitA,
                    branch::setEmergencyCurrentLimitA));
    limits
        .getApparentPowerLimits()
        .ifPresent(
            mva ->
                tighten(
                    mva,
                    1,
                    branch.getRatingMva(),
                    branch.getEmergencyRatingMva(),
                    branch::setRatingMva,
                    branch::setEmergencyRatingMva));
    limits
        .getActivePowerLimits()
        .ifPresent(mw -> branch.setLimitMw(Math.min(branch.getLimitMw(), permanent(mw))));
  }

  private static void tighten(
      LoadingLimits limits,
      double factor,
      double normalSoFar,
      @Nullable Double emergencySoFar,
      Consumer<Double> setNormal,
      Consumer<@Nullable Double> setEmergency) {
    double normal = Math.min(normalSoFar, permanent(limits) * factor);
    double emergency =
        Math.min(emergencySoFar == null ? normalSoFar : emergencySoFar, temporary(limits) * factor);
    setNormal.accept(normal);
    setEmergency.accept(emergency > normal ? Double.valueOf(emergency) : null);
  }

  private static double permanent(LoadingLimits limits) {
    return limit(orElse(limits.getPermanentLimit(), POSITIVE_INFINITY));
  }

  /** After an outage, the limit applies that may be held the longest. */
  private static double temporary(LoadingLimits limits) {
    return limits.getTemporaryLimits().stream()
        .filter(each -> Double.isFinite(limit(each.getValue())))
        .max(Comparator.comparingInt(LoadingLimits.TemporaryLimit::getAcceptableDuration))
        .map(LoadingLimits.TemporaryLimit::getValue)
        .orElse(permanent(limits));
  }
}
