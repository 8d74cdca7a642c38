package org.flowgate.model.change;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.flowgate.model.internal.Numbers;
import org.flowgate.model.technology.Technology;

/**
 * A condition on one field, such as {@code latitude>51} or {@code zone=North,South}.
 *
 * @param values any of which will do
 */
record Criterion(String field, String operator, List<String> values) {
  private static final Pattern FORM =
      Pattern.compile("\\s*([A-Za-z][\\w. ]*?)\\s*(<=|>=|!=|==|=|<|>)(.*)", Pattern.DOTALL);

  static boolean isOne(String text) {
    return FORM.matcher(text).matches();
  }

  static Criterion parse(String text) {
    Matcher form = FORM.matcher(text);
    if (!form.matches()) {
      throw new ChangeException(
          "'" + text.strip() + "' is not a condition, such as zone=South or latitude>51");
    }
    String operator = form.group(2).equals("==") ? "=" : form.group(2);
    if (operator.startsWith("<") || operator.startsWith(">")) {
      return new Criterion(
          form.group(1), operator, List.of(Numbers.plain(Values.number(form.group(3)))));
    }
    return new Criterion(
        form.group(1),
        operator,
        NameLists.pieces(form.group(3), NameLists.COMMA).stream().map(Values::unquoted).toList());
  }

  String key() {
    return Kinds.key(field);
  }

  boolean holdsFor(Object actual) {
    if (operator.equals("=") || operator.equals("!=")) {
      return values.stream().anyMatch(wanted -> isSame(wanted, actual)) == operator.equals("=");
    }
    double value = actual instanceof Double number ? number : Values.numberOrNaN(actual.toString());
    double bound = Values.number(values.get(0));
    return switch (operator) {
      case "<" -> value < bound;
      case "<=" -> value <= bound;
      case ">" -> value > bound;
      default -> value >= bound;
    };
  }

  private boolean isSame(String wanted, Object actual) {
    if (actual instanceof Double number) {
      return Double.compare(number + 0.0, Values.numberOrNaN(wanted)) == 0;
    }
    if (actual instanceof Boolean flag) {
      return Values.flag(wanted).equals(Optional.of(flag));
    }
    return field.equalsIgnoreCase("technology")
        ? Technology.covers(wanted, actual.toString())
        : wanted.equalsIgnoreCase(actual.toString());
  }
}
