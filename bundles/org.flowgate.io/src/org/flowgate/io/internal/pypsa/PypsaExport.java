package org.flowgate.io.internal.pypsa;

import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.flowgate.io.internal.Exports;
import org.flowgate.io.internal.Remarks;
import org.flowgate.io.internal.pypsa.ExportTables.Entry;
import org.flowgate.model.Branch;
import org.flowgate.model.Bus;
import org.flowgate.model.Case;
import org.flowgate.model.DcLink;
import org.flowgate.model.FlowgatePackage.Literals;
import org.flowgate.model.Link;
import org.flowgate.model.ProfileQuantity;
import org.flowgate.model.Shunt;

/** Lays a case out as PyPSA's tables, such that PyPSA's optimisation is the nodal market. */
final class PypsaExport {
  private static final String VERSION = "1.1.2";
  private static final DateTimeFormatter TIME =
      DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss", Locale.ROOT);

  private static final List<EStructuralFeature> HELD =
      List.of(
          Literals.CASE__PROFILES,
          Literals.CASE__CURRENCY,
          Literals.CASE__STORAGE,
          Literals.BUS__LONGITUDE,
          Literals.BUS__LATITUDE,
          Literals.GENERATOR__OWNER,
          Literals.LOAD__OWNER,
          Literals.GENERATOR__INSTALLED_MW,
          Literals.GENERATOR__CO2_PER_MWH,
          Literals.GENERATOR__RAMP_UP_MW,
          Literals.GENERATOR__RAMP_DOWN_MW,
          Literals.GENERATOR__COMMITTABLE,
          Literals.GENERATOR__START_COST,
          Literals.GENERATOR__MIN_UP_HOURS,
          Literals.GENERATOR__MIN_DOWN_HOURS,
          Literals.GENERATOR__INITIAL_HOURS,
          Literals.GENERATOR__INITIAL_MW);

  private static final List<EStructuralFeature> NOT_HELD =
      List.of(
          Literals.CASE__INTERFACES,
          Literals.BRANCH__MIN_ANGLE_DEG,
          Literals.BRANCH__MAX_ANGLE_DEG,
          Literals.BRANCH__SHORT_TERM_RATING_MVA,
          Literals.BRANCH__EMERGENCY_RATING_MVA,
          Literals.BRANCH__EMERGENCY_CURRENT_LIMIT_A,
          Literals.DC_LINK__FIXED_LOSS_MW,
          Literals.DC_LINK__FROM_MVAR,
          Literals.DC_LINK__TO_MVAR,
          Literals.DC_LINK__FROM_MAX_MVAR,
          Literals.DC_LINK__TO_MAX_MVAR,
          Literals.GENERATOR__MIN_MVAR,
          Literals.GENERATOR__MAX_MVAR,
          Literals.STORAGE__FINAL_MWH,
          Literals.ELEMENT__NAME);

  private final Case model;
  private final Remarks remarks = new Remarks();
  private final ExportSeries series;
  private final ExportTables tables;

  PypsaExport(Case model) {
    this.model = model;
    series = new ExportSeries(model, remarks);
    List<LocalDateTime> times = series.times();
    tables = new ExportTables(times.size());
    tables
        .add("network", Objects.requireNonNullElse(model.getName(), "Flowgate case"))
        .set("pypsa_version", VERSION)
        .set(PypsaImport.CURRENCY, Objects.requireNonNullElse(model.getCurrency(), ""));
    for (int index = 0; index < times.size(); index++) {
      Entry snapshot =
          tables
              .add("snapshots", String.valueOf(index))
              .set("snapshot", TIME.format(times.get(index)));
      List.of("objective", "stores", "generators")
          .forEach(weighting -> snapshot.set(weighting, series.hours()));
    }
    UnitExport units = new UnitExport(model, tables, series, remarks);
    model.getBuses().forEach(bus -> bus(bus).set("v_mag_pu_set", units.setPoint(bus)));
    model.getShunts().forEach(this::shunt);
    model.getBranches().forEach(this::branch);
    model.getDcLinks().forEach(this::link);
    units.addAll();
    series.listUntaken();
    Exports.listDropped(model, remarks, NOT_HELD, HELD);
  }

  ExportTables tables() {
    return tables;
  }

  Remarks remarks() {
    return remarks;
  }

  /** PyPSA's own default stands in for a voltage that is not known. */
  private static double kv(Bus bus) {
    return Objects.requireNonNullElse(bus.getNominalKv(), 1.0);
  }

  private Entry bus(Bus bus) {
    return tables
        .add("buses", bus.getId())
        .set("v_nom", kv(bus))
        .set("x", bus.getLongitude())
        .set("y", bus.getLatitude())
        .set("country", bus.getZone() == null ? null : bus.getZone().getId())
        .set("v_mag_pu_min", bus.getMinVoltage())
        .set("v_mag_pu_max", bus.getMaxVoltage());
  }

  private void shunt(Shunt shunt) {
    addShunt(
        shunt.getId(),
        shunt.getBus(),
        shunt.getConductanceMw(),
        shunt.getSusceptanceMvar(),
        shunt.isInService() && shunt.getBus().isInService());
    if (shunt.getConductanceMw() != 0) {
      remarks.add(
          "PyPSA's optimisation does not count the losses of shunts as load", shunt.getId());
    }
  }

  private void addShunt(String name, Bus bus, double mw, double mvar, boolean active) {
    double squared = kv(bus) * kv(bus);
    tables
        .add("shunt_impedances", name)
        .set("bus", bus.getId())
        .set("g", mw / squared)
        .set("b", mvar / squared)
        .set("active", active);
  }

  private Entry between(String table, Link link, String name, Bus from, Bus to) {
    return tables
        .add(table, name)
        .set("bus0", from.getId())
        .set("bus1", to.getId())
        .set("active", Exports.isLive(link));
  }

  private void branch(Branch branch) {
    // PyPSA 1.1 keeps the loops through an inactive branch, and so forces wrong flows on the rest.
    if (!Exports.isLive(branch)) {
      remarks.add("Branches that are out of service were left out", branch.getId());
      return;
    }
    double tightest = Exports.ratings(branch, remarks)[0];
    Course rating =
        series.take(
            branch, ProfileQuantity.RATING, tightest == 0 ? Double.POSITIVE_INFINITY : tightest);
    double base = model.getBaseMva();
    double size = rating.sizeOr(base);
    boolean line = !branch.isTransformer() && branch.getTap() == 1 && branch.getShiftDeg() == 0;
    // A line is in ohms at its first bus, and a transformer per unit of its size.
    double scale = (line ? kv(branch.getFrom()) * kv(branch.getFrom()) : size) / base;
    double tapSquared = branch.getTap() * branch.getTap();
    double shared = Math.min(branch.getFromConductance() * tapSquared, branch.getToConductance());
    Entry entry =
        between(
                line ? "lines" : "transformers",
                branch,
                branch.getId(),
                branch.getFrom(),
                branch.getTo())
            .set("r", branch.getResistance() * scale)
            .set("x", branch.getReactance() * scale)
            .set("g", 2 * shared / scale)
            .set("b", branch.getSusceptance() / scale)
            .set("s_nom", size)
            .set("s_max_pu", rating.over(size));
    if (!line) {
      entry
          .set("model", "pi")
          .set("tap_ratio", branch.getTap())
          .set("phase_shift", branch.getShiftDeg());
    }
    endShunt(
        branch,
        branch.getFrom(),
        branch.getFromConductance() - shared / tapSquared,
        branch.getFromSusceptance());
    endShunt(branch, branch.getTo(), branch.getToConductance() - shared, branch.getToSusceptance());
    if (branch.getShiftDeg() != 0) {
      remarks.add(
          "PyPSA's optimisation ignores phase shifts, although its power flow applies them",
          branch.getId());
    }
    if (branch.getReactance() == 0) {
      remarks.add("PyPSA's power flow cannot solve branches without reactance", branch.getId());
    }
  }

  private void endShunt(Branch branch, Bus bus, double g, double b) {
    if (Math.abs(g) + Math.abs(b) > 1e-14) {
      addShunt(
          branch.getId() + " " + bus.getId(),
          bus,
          g * model.getBaseMva(),
          b * model.getBaseMva(),
          Exports.isLive(branch));
      remarks.add("Shunts at one end of a branch became shunts of its bus", branch.getId());
    }
  }

  /**
   * A PyPSA link would gain its losses when reversed, so a lossy one gets a twin for the way back.
   */
  private void link(DcLink link) {
    Course lowest = series.take(link, ProfileQuantity.MINIMUM, link.getMinMw());
    Course highest = series.take(link, ProfileQuantity.RATING, link.getMaxMw());
    double scheduled = link.getScheduledMw();
    if (link.getLossFactor() > 0 && lowest.any(mw -> mw < 0)) {
      Course zero = Course.of(0);
      oneLink(
          between("links", link, link.getId(), link.getFrom(), link.getTo()),
          link,
          lowest.with(zero, Math::max),
          highest.with(zero, Math::max),
          Math.max(0, scheduled));
      oneLink(
          between("links", link, link.getId() + " reversed", link.getTo(), link.getFrom()),
          link,
          highest.times(-1).with(zero, Math::max),
          lowest.times(-1).with(zero, Math::max),
          Math.max(0, -scheduled));
      remarks.add("DC links with losses became one link for each direction", link.getId());
    } else {
      oneLink(
          between("links", link, link.getId(), link.getFrom(), link.getTo()),
          link,
          lowest,
          highest,
          scheduled);
    }
  }

  private static void oneLink(
      Entry entry, DcLink link, Course lowest, Course highest, double scheduled) {
    double size = highest.sizeOr(lowest.sizeOr(1));
    entry
        .set("p_nom", size)
        .set("p_min_pu", lowest.over(size))
        .set("p_max_pu", highest.over(size))
        .set("efficiency", 1 - link.getLossFactor())
        .set(PypsaImport.SCHEDULE, scheduled);
  }
}
