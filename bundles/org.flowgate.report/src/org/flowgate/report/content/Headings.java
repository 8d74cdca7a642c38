package org.flowgate.report.content;

import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.flowgate.drawing.Colour;
import org.flowgate.drawing.Palette;
import org.flowgate.grid.Grid;
import org.flowgate.market.Status;
import org.flowgate.market.Wording;
import org.flowgate.market.result.Comparison;
import org.flowgate.market.result.Metric;
import org.flowgate.market.result.SchemeResult;
import org.flowgate.report.answers.Answers;
import org.flowgate.report.answers.Contender;
import org.flowgate.report.answers.Ranking;
import org.flowgate.report.answers.Reckoning;
import org.flowgate.report.table.Cell;
import org.flowgate.report.table.Column;
import org.flowgate.report.table.Tone;
import org.flowgate.report.table.UnitFormat;

/** How results are named and coloured, the same everywhere. */
public final class Headings {

  private Headings() {}

  /** The name of the case, or a stand-in. */
  public static String caseName(Comparison comparison) {
    String name = comparison.grid().name();
    return name.isBlank() ? "Unnamed case" : name;
  }

  /** The size of the case, as in "7 buses, 10 branches, 5 generators, 7 loads". */
  public static String size(Grid grid) {
    return String.join(
        ", ",
        Wording.count(grid.network().buses().size(), "bus"),
        Wording.count(grid.network().branches().size(), "branch"),
        Wording.count(grid.generators().size(), "generator"),
        Wording.count(grid.loads().size(), "load"));
  }

  /** The label of a result, marked if the scheme is an AC one and the label does not say so. */
  public static String of(SchemeResult result) {
    boolean marked = result.label().matches("(?s).*\\bAC\\b.*");
    return result.isAc() && !marked ? result.label() + " (AC)" : result.label();
  }

  /** How a run ended, in words. */
  public static String status(SchemeResult result) {
    return result.status().id().replace('-', ' ');
  }

  /** The cost of one stage of a result with what qualifies it, or why there is no such stage. */
  public static Cell headline(Comparison comparison, SchemeResult result, StageChoice stage) {
    if (stage.of(result).isEmpty()) {
      return Cell.of(status(result)).toned(tone(result.status()));
    }
    String cost =
        Reckoning.of(comparison.grid())
            .money()
            .withUnit(stage.metric(result, Metric.CONGESTION_COST));
    double overload = stage.metric(result, Metric.OVERLOAD);
    double shed = stage.metric(result, Metric.SHED);
    if (overload > 0) {
      return Cell.of(cost + ", " + UnitFormat.POWER.withUnit(overload) + " overload")
          .toned(Tone.BAD);
    }
    if (shed > 0) {
      return Cell.of(cost + ", " + UnitFormat.POWER.withUnit(shed) + " shed").toned(Tone.BAD);
    }
    if (stage == StageChoice.MARKET) {
      return Cell.of(cost);
    }
    Answers answers = Answers.of(comparison);
    Contender one = answers.named(result.label());
    if (!answers.isRanked(one)) {
      return Cell.of(
              cost + (Ranking.has(one, Ranking.Flaw.INSECURE) ? ", not secure" : ", not ranked"))
          .toned(Tone.BAD);
    }
    return answers.isCheapest(one)
        ? Cell.of(cost + (result.isAc() ? ", least AC cost" : ", least cost")).toned(Tone.GOOD)
        : Cell.of(cost);
  }

  /** The first message of a result that did not solve. */
  public static String reason(SchemeResult result) {
    return result.isSolved() || result.messages().isEmpty() ? "" : result.messages().get(0);
  }

  /** A scheme that was not meant to run has not failed. */
  static Tone tone(Status status) {
    return switch (status) {
      case SOLVED -> Tone.PLAIN;
      case NOT_APPLICABLE, CANCELLED -> Tone.NOTICE;
      default -> Tone.BAD;
    };
  }

  static List<SchemeResult> solved(Comparison comparison) {
    return comparison.results().stream().filter(SchemeResult::isSolved).toList();
  }

  static Colour colour(Comparison comparison, SchemeResult result) {
    List<String> labels = comparison.results().stream().map(SchemeResult::label).toList();
    return Palette.series(labels.indexOf(result.label()));
  }

  static String labels(List<SchemeResult> results) {
    return Wording.list(results.stream().map(SchemeResult::label).toList());
  }

  /** A column of numbers for each result. */
  static List<Column> columns(
      Comparison comparison, String unit, Function<SchemeResult, IntFunction<Cell>> cells) {
    return comparison.results().stream()
        .map(result -> new Column(of(result), unit, true, cells.apply(result)))
        .toList();
  }
}
