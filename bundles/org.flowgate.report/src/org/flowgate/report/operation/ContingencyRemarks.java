package org.flowgate.report.operation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.flowgate.grid.Grid;
import org.flowgate.grid.contingency.OutageResult;
import org.flowgate.grid.contingency.OutageResult.Status;
import org.flowgate.grid.contingency.Violation;
import org.flowgate.market.Wording;
import org.flowgate.model.internal.Numbers;
import org.flowgate.report.powerflow.NetworkReport.Remark;
import org.flowgate.report.table.Tone;
import org.flowgate.report.table.UnitFormat;

/** Says in sentences what a contingency analysis found. */
final class ContingencyRemarks {
  private static final UnitFormat VOLTAGE = ContingencyTables.VOLTAGE;

  private final OperatingPoint point;
  private final Grid grid;
  private final boolean isAc;
  private final List<Violation> intact;
  private final List<OutageResult> results;
  private final List<Remark> remarks = new ArrayList<>();

  ContingencyRemarks(
      OperatingPoint point, boolean isAc, List<Violation> intact, List<OutageResult> results) {
    this.point = point;
    this.isAc = isAc;
    this.intact = intact;
    this.results = results;
    grid = point.grid();
  }

  List<Remark> all() {
    addVerdict();
    addIntact();
    addWorst();
    add(
        Tone.BAD,
        with(Status.NOT_CONVERGED),
        " no AC solution, which may mean a voltage collapse: ",
        "has",
        "have");
    List<OutageResult> splitting =
        with(Status.SPLITS).stream()
            .sorted(
                Comparator.comparingDouble(
                    result -> -result.cutOffLoadMw() - result.cutOffGenerationMw()))
            .toList();
    add(Tone.NOTICE, splitting, " the network, so no flows follow: ", "splits", "split");
    add(
        Tone.NOTICE,
        with(Status.NO_GENERATOR),
        " an island without a generator, so no flows follow: ",
        "leaves",
        "leave");
    if (point.hasCures()) {
      remarks.add(
          new Remark(
              "These are the flows just after each outage, before the scheme's curative moves.",
              Tone.PLAIN));
    }
    return remarks;
  }

  private List<OutageResult> with(Status status) {
    return results.stream().filter(result -> result.status() == status).toList();
  }

  private void addVerdict() {
    List<OutageResult> solved = with(Status.SOLVED);
    int breaking = (int) solved.stream().filter(result -> !result.violations().isEmpty()).count();
    String tried =
        Wording.count(solved.size(), "outage")
            + " solved on "
            + point.name()
            + " in the "
            + (isAc ? "AC" : "DC")
            + " model";
    boolean rated =
        grid.network().branches().stream()
            .anyMatch(branch -> Double.isFinite(branch.emergency().dcLimitMw()));
    if (solved.isEmpty()) {
      remarks.add(new Remark("No outage could be solved on " + point.name() + ".", Tone.NOTICE));
    } else if (breaking > 0) {
      remarks.add(
          new Remark(
              "Of "
                  + tried
                  + ", "
                  + Numbers.fixed(breaking, 0)
                  + (breaking == 1 ? " breaks" : " break")
                  + " a limit"
                  + (intact.isEmpty() ? "." : " or worsen a broken one."),
              Tone.BAD));
    } else {
      boolean secure = rated && intact.isEmpty() && with(Status.NOT_CONVERGED).isEmpty();
      remarks.add(
          new Remark(
              "Of "
                  + tried
                  + ", none breaks a limit"
                  + (intact.isEmpty() ? "." : " that held before it."),
              secure ? Tone.GOOD : Tone.NOTICE));
    }
    if (!rated) {
      remarks.add(new Remark("No branch has a rating, so none can be overloaded.", Tone.NOTICE));
    }
  }

  private void addIntact() {
    int overloads = (int) intact.stream().filter(Violation::isOverload).count();
    List<String> parts = new ArrayList<>();
    if (overloads > 0) {
      parts.add(
          Wording.count(overloads, "branch") + (overloads == 1 ? " is" : " are") + " overloaded");
    }
    if (intact.size() > overloads) {
      parts.add(
          Wording.count(intact.size() - overloads, "voltage")
              + (intact.size() - overloads == 1 ? " is" : " are")
              + " out of range");
    }
    if (!parts.isEmpty()) {
      remarks.add(new Remark("Before any outage, " + Wording.list(parts) + " already.", Tone.BAD));
    }
  }

  private void addWorst() {
    results.stream()
        .filter(result -> result.fullestBranch() >= 0)
        .max(Comparator.comparingDouble(OutageResult::highestLoading))
        .ifPresent(
            worst ->
                remarks.add(
                    new Remark(
                        "The fullest branch after an outage is "
                            + grid.network().branches().get(worst.fullestBranch()).id()
                            + ", at "
                            + UnitFormat.PERCENT.withUnit(100 * worst.highestLoading())
                            + " of its emergency rating after losing "
                            + worst.outage().label(grid)
                            + ".",
                        Tone.PLAIN)));
    results.stream()
        .filter(result -> !Double.isNaN(result.lowestVoltage()))
        .min(Comparator.comparingDouble(OutageResult::lowestVoltage))
        .ifPresent(
            worst ->
                remarks.add(
                    new Remark(
                        "The lowest voltage is "
                            + VOLTAGE.withUnit(worst.lowestVoltage())
                            + ", after losing "
                            + worst.outage().label(grid)
                            + ".",
                        Tone.PLAIN)));
  }

  private void add(
      Tone tone, List<OutageResult> some, String rest, String singular, String plural) {
    if (!some.isEmpty()) {
      remarks.add(
          new Remark(
              Wording.count(some.size(), "other outage")
                  + " "
                  + (some.size() == 1 ? singular : plural)
                  + rest
                  + Wording.list(some.stream().map(result -> result.outage().label(grid)).toList())
                  + ".",
              tone));
    }
  }
}
