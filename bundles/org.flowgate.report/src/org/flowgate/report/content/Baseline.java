package org.flowgate.report.content;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.flowgate.grid.Grid;
import org.flowgate.market.result.Comparison;
import org.flowgate.market.result.SchemeResult;
import org.flowgate.market.result.StageResult;
import org.flowgate.report.answers.Answers;
import org.flowgate.report.table.Cell;
import org.flowgate.report.table.Tone;
import org.flowgate.report.table.UnitFormat;

/**
 * What results are measured against: nothing, one of their schemes, or the base case of a variant.
 */
public final class Baseline {
  /** Shows values rather than differences. */
  public static final Baseline NONE =
      new Baseline("", Optional.empty(), result -> Optional.empty());

  private static final String PINNED = "the base case";

  private final String name;
  private final Optional<Grid> grid;
  private final Function<SchemeResult, Optional<SchemeResult>> counterparts;

  private Baseline(
      String name,
      Optional<Grid> grid,
      Function<SchemeResult, Optional<SchemeResult>> counterparts) {
    this.name = name;
    this.grid = grid;
    this.counterparts = counterparts;
  }

  /** Measures every scheme against one. */
  public static Baseline scheme(Comparison comparison, SchemeResult reference) {
    return new Baseline(
        reference.label(), Optional.of(comparison.grid()), result -> Optional.of(reference));
  }

  /**
   * Measures every scheme against the first that is ranked, or else solved, if there is another to
   * compare.
   */
  public static Baseline firstSolved(Comparison comparison) {
    List<SchemeResult> solved = Headings.solved(comparison);
    Answers answers = Answers.of(comparison);
    Optional<SchemeResult> ranked =
        solved.stream()
            .filter(result -> answers.isRanked(answers.named(result.label())))
            .findFirst();
    return solved.size() < 2 ? NONE : scheme(comparison, ranked.orElse(solved.get(0)));
  }

  /** Measures each scheme against the column of the same label in the base case of a variant. */
  public static Baseline pinned(Comparison earlier) {
    return new Baseline(
        PINNED,
        Optional.of(earlier.grid()),
        result ->
            earlier.results().stream().filter(r -> r.label().equals(result.label())).findAny());
  }

  /** Whether tables show differences. */
  public boolean isSet() {
    return grid.isPresent();
  }

  boolean isPinned() {
    return name.equals(PINNED);
  }

  /** How a sentence refers to it. */
  public String name() {
    return name;
  }

  /** Whether a result is measured against another, and is not the baseline itself. */
  boolean appliesTo(SchemeResult result) {
    return isSet() && counterparts.apply(result).filter(other -> other == result).isEmpty();
  }

  /** The stage that a result is measured against. It belongs to {@link #grid}. */
  Optional<StageResult> stage(SchemeResult result, StageChoice choice) {
    return counterparts.apply(result).flatMap(choice::of);
  }

  Grid grid() {
    return grid.orElseThrow();
  }

  String note() {
    return isSet() ? "All figures are differences from " + name + ". " : "";
  }

  /** A difference, toned as a gain or a loss; {@code better} is 1, -1, or 0 for neither. */
  public static Cell difference(double change, UnitFormat quantity, int better) {
    Cell cell = Cell.of(change, quantity.difference());
    if (better == 0 || Double.isNaN(change) || quantity.roundsToZero(change)) {
      return cell;
    }
    return cell.toned(change * better > 0 ? Tone.GOOD : Tone.BAD);
  }
}
