package org.flowgate.model.change;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Generates a variant for each value of a range: {@code load *: fixedMw * 0.8..1.2 by 0.1}. */
public final class Sweep {
  private static final int MOST_VALUES = 1000;
  private static final String NUMBER =
      "([+-]?(?:\\d+(?:\\.\\d+)?|\\.\\d+)(?:[eE][+-]?\\d{1,2})?)\\s*(%?)";
  private static final Pattern RANGE =
      Pattern.compile(
          "(?i)(?<=[=+*\\s])"
              + NUMBER
              + "\\s*\\.\\.\\s*"
              + NUMBER
              + "\\s*(?:by|step)\\s*"
              + NUMBER);

  /**
   * One value of a sweep.
   *
   * @param quantity what is swept, as the text before the range: "load *: fixedMw *"
   * @param percent whether the value is a percentage
   */
  public record Point(String quantity, double value, boolean percent) {}

  private Sweep() {}

  /**
   * The variants from the first value to the last, both included. Each is named by its change.
   *
   * @throws ChangeException if the text is not a change with a range for its value
   */
  public static List<Variant> parse(String text) {
    Matcher range = RANGE.matcher(text);
    if (!range.find()) {
      throw new ChangeException(
          "write a change with a range for its value, such as 'load *: fixedMw * 0.8..1.2 by 0.1'");
    }
    String head = text.substring(0, range.start());
    String tail = text.substring(range.end());
    String unit = (range.group(2) + range.group(4)).isEmpty() ? "" : "%";
    List<Variant> variants = new ArrayList<>();
    for (BigDecimal value :
        values(
            new BigDecimal(range.group(1)),
            new BigDecimal(range.group(3)),
            new BigDecimal(range.group(5)).abs())) {
      String written = value.stripTrailingZeros().toPlainString() + unit;
      // The same range may stand in several fields, which then move together.
      String change = (head + written + tail.replace(range.group(), written)).strip();
      variants.add(
          new Variant(change, Amendment.parse(change))
              .at(new Point(head.strip(), value.doubleValue(), !unit.isEmpty())));
    }
    return variants;
  }

  private static List<BigDecimal> values(BigDecimal first, BigDecimal last, BigDecimal step) {
    if (step.signum() == 0) {
      throw new ChangeException("the step cannot be 0");
    }
    int direction = last.compareTo(first);
    List<BigDecimal> values = new ArrayList<>();
    for (BigDecimal value = first;
        direction * last.compareTo(value) > 0;
        value = direction > 0 ? value.add(step) : value.subtract(step)) {
      values.add(value);
      if (values.size() >= MOST_VALUES) {
        throw new ChangeException(
            "it has more than " + MOST_VALUES + " values; take a larger step");
      }
    }
    values.add(last);
    return values;
  }
}
