package org.flowgate.market;

import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.flowgate.grid.Grid;

/**
 * One typed option of a scheme. It is immutable; declare it as a constant:
 *
 * <pre>{@code
 * static final Option<Double> MARGIN =
 *     Option.number("margin", "Margin", 10).range(0, 100).unit("%").help("Kept free on every line.");
 * }</pre>
 */
public final class Option<T> {
  /** The text of a number that is left open. */
  private static final String NONE = "none";

  private static final Pattern DECIMAL =
      Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?");

  private final String id;
  private final String label;
  private final Type type;
  private final Class<T> javaType;
  private final T defaultValue;
  private String help = "";
  private String unit = "";
  private double min = Double.NEGATIVE_INFINITY;
  private double max = Double.POSITIVE_INFINITY;
  private List<String> choices = List.of();
  private Function<Grid, List<String>> suggestions = grid -> List.of();

  /** What a form shows for it. */
  public enum Type {
    FLAG,
    INTEGER,
    NUMBER,
    CHOICE,
    TEXT
  }

  private Option(String id, String label, Type type, Class<T> javaType, T defaultValue) {
    this.id = id;
    this.label = label;
    this.type = type;
    this.javaType = javaType;
    this.defaultValue = defaultValue;
  }

  public static Option<Boolean> flag(String id, String label, boolean defaultValue) {
    return new Option<>(id, label, Type.FLAG, Boolean.class, defaultValue);
  }

  public static Option<Integer> integer(String id, String label, int defaultValue) {
    return new Option<>(id, label, Type.INTEGER, Integer.class, defaultValue);
  }

  public static Option<Double> number(String id, String label, double defaultValue) {
    return new Option<>(id, label, Type.NUMBER, Double.class, defaultValue);
  }

  /** A number that is left open by default. It is then NaN, and is written "none". */
  public static Option<Double> optionalNumber(String id, String label) {
    return number(id, label, Double.NaN);
  }

  /** One of a few words. The first is the default. */
  public static Option<String> choice(String id, String label, String... choices) {
    Option<String> option = new Option<>(id, label, Type.CHOICE, String.class, choices[0]);
    option.choices = List.of(choices);
    return option;
  }

  public static Option<String> text(String id, String label, String defaultValue) {
    return new Option<>(id, label, Type.TEXT, String.class, defaultValue);
  }

  /** A copy with a sentence of help. */
  public Option<T> help(String sentence) {
    Option<T> copy = copy();
    copy.help = sentence;
    return copy;
  }

  public String help() {
    return help;
  }

  /** A copy with a unit, such as "$/MWh". */
  public Option<T> unit(String symbol) {
    Option<T> copy = copy();
    copy.unit = symbol;
    return copy;
  }

  /** Empty where it has none. */
  public String unit() {
    return unit;
  }

  /** A copy with bounds, which are allowed values themselves and may be infinite. */
  public Option<T> range(double lowest, double highest) {
    Option<T> copy = copy();
    copy.min = lowest;
    copy.max = highest;
    return copy;
  }

  /**
   * A copy of a text option whose allowed values depend on the case. Forms offer them, and the
   * command line refuses others.
   */
  public Option<T> suggesting(Function<Grid, List<String>> values) {
    Option<T> copy = copy();
    copy.suggestions = values;
    return copy;
  }

  /** In camel case, as in {@code --set SCHEME.OPTION=VALUE}. */
  public String id() {
    return id;
  }

  public String label() {
    return label;
  }

  public Type type() {
    return type;
  }

  public T defaultValue() {
    return defaultValue;
  }

  /** The default as {@link #parse} reads it. */
  public String defaultText() {
    return format(defaultValue);
  }

  public double min() {
    return min;
  }

  public double max() {
    return max;
  }

  /** The allowed words of a choice; empty for other types. */
  public List<String> choices() {
    return choices;
  }

  /** The values that a case allows for a text option; empty if it may be any text. */
  public List<String> suggestions(Grid grid) {
    return suggestions.apply(grid);
  }

  /** Whether it is a number that may be left open. */
  public boolean isOptional() {
    return defaultValue instanceof Double number && number.isNaN();
  }

  /** What it accepts, in words: "a number from 0 to 100". */
  public String accepts() {
    return switch (type) {
      case FLAG -> "true or false";
      case INTEGER -> "a whole number" + rangeInWords();
      case NUMBER -> "a number" + rangeInWords() + (isOptional() ? ", or " + NONE : "");
      case CHOICE -> "one of " + String.join(", ", choices);
      case TEXT -> "text";
    };
  }

  /**
   * Reads a value as a user typed it.
   *
   * @throws IllegalArgumentException with a message for the user
   */
  public T parse(String typed) {
    String text = typed.strip();
    String word = text.toLowerCase(Locale.ROOT);
    Object value =
        switch (type) {
          case FLAG -> {
            require(List.of("true", "false", "yes", "no", "on", "off").contains(word), text);
            yield List.of("true", "yes", "on").contains(word);
          }
          case INTEGER -> {
            double number = parseNumber(text);
            require(number == (int) number, text);
            yield Integer.valueOf((int) number);
          }
          case NUMBER ->
              Double.valueOf(
                  isOptional() && (word.isEmpty() || word.equals(NONE))
                      ? Double.NaN
                      : parseNumber(text));
          case CHOICE ->
              choices.stream()
                  .filter(text::equalsIgnoreCase)
                  .findFirst()
                  .orElseThrow(() -> refusal(text));
          case TEXT -> text;
        };
    return cast(value);
  }

  /** Writes a value so that {@link #parse} reads it back. */
  public String format(T value) {
    if (value instanceof Double number) {
      return number.isNaN() ? NONE : Wording.number(number);
    }
    return String.valueOf(value);
  }

  T cast(Object value) {
    return javaType.cast(value);
  }

  private double parseNumber(String text) {
    require(DECIMAL.matcher(text).matches(), text);
    double number = Double.parseDouble(text);
    require(Double.isFinite(number) && number >= min && number <= max, text);
    return number;
  }

  private void require(boolean fine, String text) {
    if (!fine) {
      throw refusal(text);
    }
  }

  private IllegalArgumentException refusal(String text) {
    return new IllegalArgumentException(
        "Option " + id + " must be " + accepts() + ", not '" + text + "'.");
  }

  private String rangeInWords() {
    if (Double.isFinite(min) && Double.isFinite(max)) {
      return " from " + Wording.number(min) + " to " + Wording.number(max);
    }
    if (Double.isFinite(min)) {
      return " of at least " + Wording.number(min);
    }
    return Double.isFinite(max) ? " of at most " + Wording.number(max) : "";
  }

  private Option<T> copy() {
    Option<T> copy = new Option<>(id, label, type, javaType, defaultValue);
    copy.help = help;
    copy.unit = unit;
    copy.min = min;
    copy.max = max;
    copy.choices = choices;
    copy.suggestions = suggestions;
    return copy;
  }
}
