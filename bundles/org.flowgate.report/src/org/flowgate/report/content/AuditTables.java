package org.flowgate.report.content;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.flowgate.market.Cause;
import org.flowgate.market.ElementRef;
import org.flowgate.market.Option;
import org.flowgate.market.Wording;
import org.flowgate.market.result.Comparison;
import org.flowgate.market.result.Finding;
import org.flowgate.market.result.SchemeResult;
import org.flowgate.market.result.StageResult;
import org.flowgate.model.internal.Numbers;
import org.flowgate.report.answers.Answers;
import org.flowgate.report.table.Column;
import org.flowgate.report.table.Table;
import org.flowgate.report.table.Tone;

/** What the audit found, what the schemes had to say, and how they were set up. */
public final class AuditTables {
  private static final int MOST_NOTES = 5;
  private static final Set<Finding.Check> IN_VERDICTS =
      EnumSet.of(Finding.Check.OVERLOAD, Finding.Check.VOLTAGE, Finding.Check.OUTAGE);

  private record Row(
      SchemeResult result,
      String stage,
      String kind,
      String text,
      Tone tone,
      List<ElementRef> elements) {}

  private AuditTables() {}

  /** For each scheme: why it has no outcome, the audit's findings by stage, and its messages. */
  public static LinkedTable findings(Comparison comparison) {
    List<Row> rows = new ArrayList<>();
    for (SchemeResult result : comparison.results()) {
      if (!result.isSolved()) {
        rows.add(
            new Row(
                result,
                "",
                Headings.status(result),
                Headings.reason(result),
                Headings.tone(result.status()),
                List.of()));
      }
      for (Cause cause : result.causes()) {
        rows.add(new Row(result, "", "cause", cause.message(), Tone.BAD, cause.elements()));
      }
      for (int i = result.stages().size() - 1; i >= 0; i--) {
        addFindings(rows, result, result.stages().get(i), i == result.stages().size() - 1);
      }
      remarks(result)
          .forEach(text -> rows.add(new Row(result, "", "message", text, Tone.PLAIN, List.of())));
    }
    Table table =
        Table.of(
                "Audit and messages",
                rows.size(),
                Column.text("Scheme", row -> Headings.of(rows.get(row).result())),
                Column.text("Stage", row -> rows.get(row).stage()),
                Column.text("Kind", row -> rows.get(row).kind()).toned(row -> rows.get(row).tone()),
                Column.text("Finding", row -> rows.get(row).text()))
            .withNote(
                "The audit recomputes flows on the full network and checks balance, bounds, limits and money. Overloads in a market stage are what redispatch is for.");
    return new LinkedTable(table, row -> rows.get(row).elements());
  }

  /** The messages of a result, without the one that says why it did not solve. */
  private static List<String> remarks(SchemeResult result) {
    return result.messages().stream().skip(result.isSolved() ? 0 : 1).toList();
  }

  /** The first few remarks of each scheme, led by its label. Equal ones are given once. */
  public static List<String> notes(Comparison comparison) {
    Map<String, List<SchemeResult>> byNote = new LinkedHashMap<>();
    for (SchemeResult result : comparison.results()) {
      List<String> notes = new ArrayList<>(remarks(result));
      result.outcome().stream()
          .flatMap(outcome -> outcome.findings().stream())
          .filter(finding -> !IN_VERDICTS.contains(finding.check()))
          .forEach(finding -> notes.add(finding.message()));
      int rest = notes.size() - MOST_NOTES;
      if (rest > 0) {
        notes.subList(MOST_NOTES, notes.size()).clear();
        notes.add("... and " + Numbers.fixed(rest, 0) + " more, which the full audit lists.");
      }
      notes.forEach(note -> byNote.computeIfAbsent(note, key -> new ArrayList<>()).add(result));
    }
    return byNote.entrySet().stream()
        .map(entry -> Headings.labels(entry.getValue()) + ": " + entry.getKey())
        .toList();
  }

  /** What a reader must know about the input: the warnings of its import, and gaps in its data. */
  public static List<String> warnings(Comparison comparison, Answers answers) {
    return Stream.of(comparison.warnings(), comparison.grid().notes(), answers.caveats())
        .flatMap(List::stream)
        .distinct()
        .toList();
  }

  /** The value of every option of every scheme. */
  public static Table options(Comparison comparison) {
    record Setting(SchemeResult result, Option<?> option) {
      String value() {
        return result.options().text(option);
      }
    }
    List<Setting> rows = new ArrayList<>();
    for (SchemeResult result : comparison.results()) {
      result.options().declared().forEach(option -> rows.add(new Setting(result, option)));
    }
    IntFunction<Option<?>> option = row -> rows.get(row).option();
    return Table.of(
        "Options",
        rows.size(),
        Column.text("Scheme", row -> Headings.of(rows.get(row).result())),
        Column.text("Option", row -> option.apply(row).label()),
        Column.text("Id", row -> rows.get(row).result().schemeId() + "." + option.apply(row).id()),
        Column.text("Value", row -> rows.get(row).value())
            .toned(
                row ->
                    rows.get(row).value().equals(option.apply(row).defaultText())
                        ? Tone.PLAIN
                        : Tone.NOTICE),
        Column.text(
            "Unit",
            row -> Wording.inCurrency(option.apply(row).unit(), comparison.grid().currency())),
        Column.text("Default", row -> option.apply(row).defaultText()));
  }

  private static void addFindings(
      List<Row> rows, SchemeResult result, StageResult stage, boolean last) {
    if (last && result.isSolved() && stage.findings().isEmpty()) {
      rows.add(
          new Row(
              result,
              stage.id(),
              "passed",
              "The outcome passes every check.",
              Tone.GOOD,
              List.of()));
    }
    for (Finding finding : stage.findings()) {
      String check = finding.check().name().toLowerCase(Locale.ROOT);
      rows.add(
          new Row(
              result,
              stage.id(),
              check,
              finding.message(),
              last && finding.check() != Finding.Check.UNVERIFIED ? Tone.BAD : Tone.NOTICE,
              finding.elements()));
    }
  }
}
