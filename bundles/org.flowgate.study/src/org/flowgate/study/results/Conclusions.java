package org.flowgate.study.results;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.flowgate.market.Wording;
import org.flowgate.model.internal.Numbers;
import org.flowgate.report.content.Verdicts;
import org.flowgate.report.content.Verdicts.Verdict;
import org.flowgate.report.table.Tone;

/** What a study shows: the verdicts that a comparison would give, and which periods they cover. */
public final class Conclusions {
  private Conclusions() {}

  public static List<Verdict> of(StudyResults results) {
    return Stream.concat(coverage(results).stream(), Verdicts.of(results.answers()).stream())
        .toList();
  }

  /** Says so if the totals leave out periods. */
  public static Optional<Verdict> coverage(StudyResults results) {
    return results.schemes().stream()
        .filter(scheme -> scheme.failedPeriods() > 0 && scheme.solvedPeriods() > 0)
        .findFirst()
        .map(
            scheme ->
                new Verdict(
                    "Failed periods",
                    "Totals cover only the "
                        + Numbers.fixed(results.comparedPeriods(), 0)
                        + " of "
                        + Wording.count(results.donePeriods(), "period")
                        + " that every scheme solved. "
                        + (results.plan().settings().windows().areCoupled()
                            ? "They miss what was stored or started in the others, which can change the ranking. "
                            : "")
                        + scheme.label()
                        + " first failed in "
                        + scheme.firstFailure(),
                    Tone.BAD));
  }
}
