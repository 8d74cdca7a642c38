package org.flowgate.study.results;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.flowgate.grid.Grid;
import org.flowgate.market.Wording;
import org.flowgate.market.analysis.Analysis;
import org.flowgate.market.analysis.AnalysisResult;
import org.flowgate.model.change.Variant;
import org.flowgate.model.internal.Numbers;
import org.flowgate.report.analysis.AnalysisSection;
import org.flowgate.report.answers.Answers;
import org.flowgate.report.answers.Reckoning;
import org.flowgate.report.variants.VariantAnswers;
import org.flowgate.study.StudyException;
import org.flowgate.study.store.PeriodDigest;
import org.flowgate.study.store.Plan;
import org.flowgate.study.store.StudyFolder;
import org.flowgate.study.store.VariantList;

/**
 * The sums over the periods that a study's folder holds, whether or not it is finished.
 *
 * <p>Schemes are compared over the periods that all of them solved, in the base case and in every
 * variant. A scheme that solved none is left out of that rule, so that it fails alone.
 */
public final class StudyResults {
  private final StudyFolder folder;
  private final Plan plan;
  private final Grid grid;
  private final List<SchemeTotals> schemes;
  private final BitSet contenders = new BitSet();
  private final List<BitSet> solvedPeriods;
  private final List<Variant> variants = new ArrayList<>();
  private final List<StudyResults> ofVariants = new ArrayList<>();
  private int donePeriods;
  private int comparedPeriods;
  private String first = "";
  private String last = "";

  private StudyResults(StudyFolder folder, Plan plan) throws StudyException {
    grid = Grid.of(plan.loadCase());
    this.folder = folder;
    this.plan = plan;
    solvedPeriods = plan.setups().stream().map(setup -> new BitSet()).toList();
    schemes =
        plan.setups().stream()
            .map(setup -> new SchemeTotals(setup, plan.periodHours(), grid))
            .toList();
  }

  public static StudyResults read(StudyFolder folder) throws StudyException {
    StudyResults results = new StudyResults(folder, folder.plan());
    try {
      results.variants.addAll(VariantList.read(folder));
      for (StudyFolder own : VariantList.folders(folder, results.variants)) {
        results.ofVariants.add(new StudyResults(own, own.plan()));
      }
      List<StudyResults> all =
          Stream.concat(Stream.of(results), results.ofVariants.stream()).toList();
      BitSet common = new BitSet();
      for (StudyResults one : all) {
        one.folder.forEachPeriod(one.plan.periods(), one::survey);
        BitSet solved = one.solvedByAll();
        if (common.isEmpty()) {
          common.or(solved);
        } else if (common.intersects(solved)) {
          common.and(solved);
        }
      }
      for (StudyResults one : all) {
        BitSet compared = one.solvedByAll();
        compared.and(common);
        AtomicInteger index = new AtomicInteger();
        one.folder.forEachPeriod(
            one.donePeriods, period -> one.add(period, compared.get(index.getAndIncrement())));
      }
    } catch (IOException e) {
      throw StudyException.unreadable(folder.path(), e);
    }
    return results;
  }

  /** The periods solved by every scheme that solved any. */
  private BitSet solvedByAll() {
    BitSet solved = new BitSet();
    solved.set(0, contenders.isEmpty() ? 0 : donePeriods);
    contenders.stream().forEach(scheme -> solved.and(solvedPeriods.get(scheme)));
    return solved;
  }

  private void survey(PeriodDigest period) {
    first = donePeriods++ == 0 ? period.label() : first;
    last = period.label();
    for (int i = 0; i < schemes.size(); i++) {
      if (period.schemes().get(i).isSolved()) {
        contenders.set(i);
        solvedPeriods.get(i).set(donePeriods - 1);
      }
    }
  }

  private void add(PeriodDigest period, boolean compared) {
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

  /** The results of the variants, in the order of {@link VariantAnswers#variants()}. */
  public List<StudyResults> variants() {
    return List.copyOf(ofVariants);
  }

  /** What the analyses of plug-ins have found, in the base case and its variants. */
  public List<AnalysisSection> analyses() {
    Map<String, Map<Analysis, AnalysisResult>> found = new LinkedHashMap<>();
    schemes.forEach(scheme -> found.put(scheme.label(), scheme.analysed()));
    for (int i = 0; i < variants.size(); i++) {
      for (SchemeTotals scheme : ofVariants.get(i).schemes) {
        found.put(AnalysisSection.name(scheme.label(), variants.get(i).name()), scheme.analysed());
      }
    }
    return AnalysisSection.of(found);
  }

  /** The answers of the base case and its variants together. */
  public VariantAnswers variantAnswers() {
    return new VariantAnswers(
        answers(), variants, ofVariants.stream().map(StudyResults::answers).toList());
  }

  /** What must be known about the variants: their own notes, and periods that they leave out. */
  public List<String> variantNotes() {
    List<String> notes = new ArrayList<>();
    for (int i = 0; i < variants.size(); i++) {
      String name = variants.get(i).name();
      StudyResults own = ofVariants.get(i);
      own.plan.notes().stream()
          .filter(note -> !plan.notes().contains(note))
          .forEach(note -> notes.add(name + ": " + note));
      BitSet lost = solvedByAll();
      lost.andNot(own.solvedByAll());
      if (!lost.isEmpty()) {
        notes.add(
            name
                + ": "
                + Wording.count(lost.cardinality(), "period")
                + " that the base case solved failed, as "
                + folder.path().relativize(own.folder.failedPeriods()).toString().replace('\\', '/')
                + " explains. All totals cover the "
                + Wording.count(comparedPeriods, "period")
                + " solved throughout.");
      }
    }
    return notes;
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
    return schemes.stream().allMatch(scheme -> scheme.failedPeriods() == 0)
        && ofVariants.stream().allMatch(StudyResults::allSolved);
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
