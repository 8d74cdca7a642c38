package org.flowgate.ui.internal.widgets;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The filter and the sort order of a table.
 *
 * <p>A filter is a list of terms that must all hold. A word must occur in some text column; "rating
 * &lt; 100" and "zone = 2" compare the first column whose title starts with that word.
 */
final class RowOrder<R> {
  static final int UNSORTED = -1;
  private static final Pattern TERM = Pattern.compile("([^\\s<>=]+)\\s*([<>]=?|=)\\s*(\\S*)|\\S+");
  private static final Pattern DIGITS = Pattern.compile("\\d+");
  private static final int PADDED_DIGITS = 12;

  private String filter = "";
  private Function<String, List<? extends R>> preferred = text -> List.of();
  private int column = UNSORTED;
  private boolean descending;

  private record Keyed<R>(R row, double number, String text) {}

  void filter(String text) {
    filter = text;
  }

  /** Gives a filter another meaning where the function finds rows for it. */
  void preferring(Function<String, List<? extends R>> finder) {
    preferred = finder;
  }

  /** Steps a column through ascending, descending and the original order. */
  void cycle(int clicked) {
    boolean same = clicked == column;
    column = same && descending ? UNSORTED : clicked;
    descending = same && !descending;
  }

  void unsort() {
    column = UNSORTED;
    descending = false;
  }

  int column() {
    return column;
  }

  boolean descending() {
    return descending;
  }

  List<R> apply(List<R> rows, List<DataColumn<R>> columns) {
    List<R> kept = new ArrayList<>(rows);
    Set<R> found = new HashSet<>(preferred.apply(filter));
    if (!found.isEmpty()) {
      kept.retainAll(found);
    }
    Matcher term = TERM.matcher(found.isEmpty() ? lower(filter) : "");
    while (term.find()) {
      kept.removeIf(test(term, columns).negate());
    }
    return column == UNSORTED ? kept : sorted(kept, columns.get(column));
  }

  private Predicate<R> test(Matcher term, List<DataColumn<R>> columns) {
    String name = term.group(1);
    if (name != null) {
      for (DataColumn<R> candidate : columns) {
        if (lower(candidate.title()).replace(" ", "").startsWith(name)) {
          return compare(candidate, term.group(2), term.group(3));
        }
      }
    }
    String word = term.group();
    List<DataColumn<R>> texts =
        columns.stream().filter(c -> c.number() == null && !c.isFlag()).toList();
    return row -> texts.stream().anyMatch(c -> lower(c.textOf(row)).contains(word));
  }

  private Predicate<R> compare(DataColumn<R> on, String operator, String operand) {
    ToDoubleFunction<R> number = on.number();
    if (operand.isEmpty()) {
      return row -> true;
    }
    if (number == null || !operand.matches("[-+]?(\\d+\\.?\\d*|\\.\\d+)")) {
      String key = naturalKey(operand);
      return row -> holds(operator, naturalKey(on.textOf(row)).compareTo(key));
    }
    double bound = Double.parseDouble(operand);
    return row -> holds(operator, number.applyAsDouble(row) - bound);
  }

  private static boolean holds(String operator, double difference) {
    return difference == 0
        ? operator.contains("=")
        : operator.contains("<") && difference < 0 || operator.contains(">") && difference > 0;
  }

  private List<R> sorted(List<R> rows, DataColumn<R> by) {
    ToDoubleFunction<R> number = by.number();
    List<Keyed<R>> keyed = new ArrayList<>();
    for (R row : rows) {
      keyed.add(
          number == null
              ? new Keyed<>(row, 0, naturalKey(by.textOf(row)))
              : new Keyed<>(row, number.applyAsDouble(row), ""));
    }
    Comparator<Keyed<R>> rising =
        Comparator.<Keyed<R>>comparingDouble(Keyed::number).thenComparing(Keyed::text);
    Comparator<Keyed<R>> absentLast = Comparator.comparing(key -> Double.isNaN(key.number()));
    keyed.sort(absentLast.thenComparing(descending ? rising.reversed() : rising));
    return keyed.stream().map(Keyed::row).toList();
  }

  /** Pads the numbers in a text, so that G2 sorts before G10. */
  private static String naturalKey(String text) {
    return DIGITS
        .matcher(lower(text))
        .replaceAll(m -> "0".repeat(Math.max(0, PADDED_DIGITS - m.group().length())) + m.group());
  }

  private static String lower(String text) {
    return text.toLowerCase(Locale.ROOT);
  }
}
