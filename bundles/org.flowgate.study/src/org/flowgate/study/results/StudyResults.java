package org.flowgate.study.results;

import java.io.IOException;
import java.util.BitSet;
import java.util.List;
import org.flowgate.grid.Grid;
import org.flowgate.market.Wording;
import org.flowgate.report.answers.Answers;
import org.flowgate.report.answers.Reckoning;
import org.flowgate.report.table.Numbers;
import org.flowgate.study.profile.StudyException;
import org.flowgate.study.store.PeriodDigest;
import org.flowgate.study.store.Plan;
import org.flowgate.study.store.StudyFolder;

/**
 * The sums over the periods that a study's folder holds, whether or not it is finished.
 *
 * <p>Schemes are compared over the periods that all of them solved. A scheme that solved none is
 * left out of that rule, so that it fails alone.
 */
public final class StudyResults {
  private final StudyFolder folder;
  private final Plan plan;
  private final Grid grid;
  private final List<SchemeTotals> schemes;
  private final BitSet contenders = new BitSet();
  private int donePeriods;
  private int comparedPeriods;
  private String first = "";
  private String last = "";

  private StudyResults(StudyFolder folder, Plan plan) throws StudyException {
    grid = Grid.of(plan.loadCase());
    this.folder = folder;
    this.plan = plan;
    schemes =
        plan.setups().stream().map(setup -> new SchemeTotals(setup, plan.periodHours())).toList();
  }

  public static StudyResults read(StudyFolder folder) throws StudyException {
    StudyResults results = new StudyResults(folder, folder.plan());
    try {
      folder.forEachPeriod(results.plan.periods(), results::survey);
      folder.forEachPeriod(results.donePeriods, results::add);
    } catch (IOException e) {
      throw StudyException.unreadable(folder.path(), e);
    }
    return results;
  }

  private void survey(PeriodDigest period) {
    first = donePeriods++ == 0 ? period.label() : first;
    last = period.label();
    for (int i = 0; i < schemes.size(); i++) {
      if (period.schemes().get(i).isSolved()) {
        contenders.set(i);
      }
    }
  }

  private void add(PeriodDigest period) {
    boolean compared =
        !contenders.isEmpty()
            && contenders.stream().allMatch(i -> period.schemes().get(i).isSolved());
    comparedPeriods += compared ? 1 : 0;
    for (int i = 0; i < schemes.size(); i++) {
      schemes.get(i).add(period.label(), period.schemes().get(i), compared);
    }
  }

  public StudyFolder folder() {
    return folder;
  }

  public Plan plan() {
    return plan;
  }

  /** The case that the periods were made from. */
  public Grid grid() {
    return grid;
  }

  public Reckoning units() {
    return new Reckoning(grid.currency(), true);
  }

  /** The totals as answers: rankings, gains, and sums by zone, border, technology and owner. */
  public Answers answers() {
    return new Answers(schemes.stream().map(scheme -> scheme.contender(grid)).toList(), units());
  }

  /** In the order of the plan's set-ups. */
  public List<SchemeTotals> schemes() {
    return schemes;
  }

  public int donePeriods() {
    return donePeriods;
  }

  public int comparedPeriods() {
    return comparedPeriods;
  }

  public boolean isFinished() {
    return donePeriods == plan.periods();
  }

  public boolean allSolved() {
    return schemes.stream().allMatch(scheme -> scheme.failedPeriods() == 0);
  }

  /** "8,784 periods of 60 minutes, 2020-01-01T00:00 to 2020-12-31T23:00". */
  public String extent() {
    String count =
        Wording.count(plan.periods(), "period") + " of " + plan.periodMinutes() + " minutes";
    return (isFinished() ? "" : Numbers.fixed(donePeriods, 0) + " of ")
        + count
        + (donePeriods == 0 ? "" : ", " + first + " to " + last);
  }

  String firstPeriod() {
    return first;
  }

  String lastPeriod() {
    return last;
  }

  /** The schemes that have totals. */
  List<SchemeTotals> compared() {
    return comparedPeriods == 0 ? List.of() : contenders.stream().mapToObj(schemes::get).toList();
  }
}
