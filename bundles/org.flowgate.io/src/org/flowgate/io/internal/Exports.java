package org.flowgate.io.internal;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.flowgate.model.Branch;
import org.flowgate.model.Bus;
import org.flowgate.model.Case;
import org.flowgate.model.DcLink;
import org.flowgate.model.FlowgatePackage.Literals;
import org.flowgate.model.Generator;
import org.flowgate.model.Link;
import org.flowgate.model.Load;
import org.flowgate.model.file.CaseException;
import org.flowgate.model.internal.ModelWords;
import org.flowgate.model.internal.SafeFiles;
import org.flowgate.model.validation.CaseValidator;
import org.flowgate.model.validation.Problem;

/** What the exports to MATPOWER and PSS/E have in common. */
public final class Exports {
  /** Stands for a limit of exactly 0, which both programs would read as none. */
  public static final double NEARLY_ZERO = 1e-9;

  /** What calculations use, in p.u., for a reactance of 0. */
  private static final double LEAST_REACTANCE = 1e-5;

  private static final Pattern UNPRINTABLE =
      Pattern.compile("[\\p{Cntrl}\\u0085\\u2028\\u2029\\uffff]");

  private static final List<EStructuralFeature> WITHOUT_A_PLACE =
      List.of(
          Literals.CASE__COORDINATORS,
          Literals.CASE__TRANSFER_LIMITS,
          Literals.CASE__CONTINGENCY_LISTS,
          Literals.CASE__BILATERAL_PRICES,
          Literals.CASE__TRANSACTIONS,
          Literals.CASE__OBSERVATIONS,
          Literals.CASE__PROFILES,
          Literals.CASE__SETUPS,
          Literals.CASE__DIAGRAM,
          Literals.CASE__DIAGRAMS,
          Literals.CASE__CURRENCY,
          Literals.CASE__STORAGE,
          Literals.CASE__RESERVES,
          Literals.CASE__RIGHTS,
          Literals.CASE__RIGHT_BIDS,
          Literals.CASE__DELIVERIES,
          Literals.CASE__VARIANTS,
          Literals.BRANCH__MIN_SHIFT_DEG,
          Literals.BRANCH__MAX_SHIFT_DEG,
          Literals.BRANCH__TAP_STEP_DEG,
          Literals.BRANCH__CURATIVE_DEG,
          Literals.BRANCH__SWITCHABLE,
          Literals.DC_LINK__CURATIVE_MW,
          Literals.GENERATOR__OWNER,
          Literals.LOAD__OWNER,
          Literals.GENERATOR__CURATIVE_UP_MW,
          Literals.LOAD__CURATIVE_UP_MW,
          Literals.GENERATOR__CURATIVE_DOWN_MW,
          Literals.LOAD__CURATIVE_DOWN_MW,
          Literals.GENERATOR__INSTALLED_MW,
          Literals.GENERATOR__CO2_PER_MWH,
          Literals.GENERATOR__RAMP_UP_MW,
          Literals.GENERATOR__RAMP_DOWN_MW,
          Literals.GENERATOR__COMMITTABLE,
          Literals.GENERATOR__START_COST,
          Literals.GENERATOR__MIN_UP_HOURS,
          Literals.GENERATOR__MIN_DOWN_HOURS,
          Literals.GENERATOR__INITIAL_HOURS,
          Literals.GENERATOR__INITIAL_MW,
          Literals.BUS__LONGITUDE,
          Literals.BUS__LATITUDE,
          Literals.PARTICIPANT__ADJUSTMENT_BID,
          Literals.LOAD__FIXED_VALUE,
          Literals.LOAD__CURTAILMENT_PRICE);

  private Exports() {}

  /** Refuses a case in which, say, a line has no bus: no row could be written for it. */
  public static void requireReferences(Case model, Path file) throws CaseException {
    refuse(
        model,
        file,
        problem -> problem.feature() instanceof EReference reference && !reference.isContainment());
  }

  /** Refuses a case with any error, for a format that would read a default in place of NaN. */
  public static void requireValid(Case model, Path file) throws CaseException {
    refuse(model, file, problem -> true);
  }

  private static void refuse(Case model, Path file, Predicate<Problem> stops) throws CaseException {
    for (Problem problem : CaseValidator.validate(model)) {
      if (problem.isError() && stops.test(problem)) {
        throw new CaseException(
            file.toString(),
            "",
            "cannot be written while the case has this error: " + problem.message());
      }
    }
  }

  public static void writeText(Path file, String text) throws CaseException {
    try {
      SafeFiles.write(file, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
    } catch (IOException e) {
      throw CaseException.unwritable(file.toString(), e);
    }
  }

  /** A user's text without anything that could end its line. */
  public static String printable(String text) {
    return UNPRINTABLE.matcher(text).replaceAll(" ");
  }

  /** Whether a link and both its buses are in service. */
  public static boolean isLive(Link link) {
    return link.isInService() && link.getFrom().isInService() && link.getTo().isInService();
  }

  /** A branch's reactance as calculations use it. */
  public static double reactance(Branch branch) {
    return branch.getReactance() == 0 ? LEAST_REACTANCE : branch.getReactance();
  }

  /** The reactance to write: both programs divide by it. */
  public static double reactance(Branch branch, Remarks remarks) {
    if (branch.getReactance() == 0) {
      remarks.add(
          "A reactance of 0, which the format's own program cannot solve, was written as 0.00001 p.u.",
          branch.getId());
    }
    return reactance(branch);
  }

  /** The voltage that a generator holds at a bus, or else the stored one. */
  public static double expectedVoltage(Case model, Bus bus) {
    return model.getGenerators().stream()
        .filter(unit -> unit.getBus() == bus && unit.isInService() && unit.isControlsVoltage())
        .mapToDouble(Generator::getVoltageSetpoint)
        .findFirst()
        .orElse(bus.getVoltage() > 0 ? bus.getVoltage() : 1);
  }

  /** What reaches the to bus of a DC link at its schedule. */
  public static double deliveredMw(DcLink link) {
    double sent = link.getScheduledMw();
    return sent - link.getFixedLossMw() - link.getLossFactor() * Math.abs(sent);
  }

  /** The reactive power that a load draws for each MW of its bid part. */
  public static double mvarPerMw(Load load) {
    Double given = load.getMvarPerMw();
    if (given != null) {
      return given;
    }
    return load.getFixedMw() == 0 ? 0 : load.getFixedMvar() / load.getFixedMw();
  }

  /** The normal, the short-term and the emergency rating in MVA, with 0 for none. */
  public static double[] ratings(Branch branch, Remarks remarks) {
    double normal = tightest(branch, branch.getRatingMva(), branch.getCurrentLimitA(), remarks);
    Double shortTerm = branch.getShortTermRatingMva();
    double emergency = 0;
    if (branch.getEmergencyRatingMva() != null || branch.getEmergencyCurrentLimitA() != null) {
      double mva =
          Objects.requireNonNullElse(
              branch.getEmergencyRatingMva(),
              Objects.requireNonNullElse(shortTerm, branch.getRatingMva()));
      double amperes =
          Objects.requireNonNullElse(branch.getEmergencyCurrentLimitA(), branch.getCurrentLimitA());
      emergency = tightest(branch, mva, amperes, remarks);
    }
    return new double[] {
      Double.isInfinite(normal) ? 0 : normal,
      shortTerm == null ? 0 : Math.max(NEARLY_ZERO, shortTerm),
      emergency
    };
  }

  private static double tightest(Branch branch, double mva, double amperes, Remarks remarks) {
    Double kv = branch.getFrom().getNominalKv();
    double other =
        Math.min(
            branch.getLimitMw(),
            kv == null ? Double.POSITIVE_INFINITY : Math.sqrt(3) * kv * amperes / 1000);
    if (other < mva) {
      remarks.add("Limits in MW or amperes were written as MVA ratings", branch.getId());
    }
    return Math.max(NEARLY_ZERO, Math.min(mva, other));
  }

  /** Notes the market data that a case has and neither format holds, and any {@code more}. */
  public static void listDropped(Case model, Remarks remarks, EStructuralFeature... more) {
    listDropped(model, remarks, List.of(more), List.of());
  }

  /**
   * The same for a format that lacks {@code more} too, but has a place for what is {@code held}.
   */
  public static void listDropped(
      Case model, Remarks remarks, List<EStructuralFeature> more, List<EStructuralFeature> held) {
    List<EObject> owners = new ArrayList<>(List.of(model));
    owners.addAll(model.eContents());
    List<EStructuralFeature> features = new ArrayList<>(more);
    features.addAll(WITHOUT_A_PLACE);
    features.removeAll(held);
    for (EStructuralFeature feature : features) {
      if (owners.stream()
          .anyMatch(
              owner -> feature.getEContainingClass().isInstance(owner) && owner.eIsSet(feature))) {
        remarks.add(Remarks.NO_PLACE, ModelWords.label(feature).toLowerCase(Locale.ROOT));
      }
    }
  }
}
