package org.flowgate.model.change;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.jdt.annotation.Nullable;
import org.flowgate.model.ChangeOperation;
import org.flowgate.model.FlowgateFactory;
import org.flowgate.model.VariantChange;

/** One change to a case: a {@link Selector target}, a field, an operation and a value. */
public final class Amendment {
  private static final String ASSIGNMENT = "([A-Za-z][\\w]*(?: \\w+)*?)\\s*(?:([+*-])=?|=)\\s*";
  private static final Pattern ONE = Pattern.compile("\\s*" + ASSIGNMENT + "(.*)", Pattern.DOTALL);
  private static final Pattern NEXT = Pattern.compile("[,;](?=\\s*[A-Za-z]\\w*\\s*[=+*])");
  private static final Pattern COLON =
      Pattern.compile("(?i):(?=\\s*(?:" + ASSIGNMENT + "|(?:create|remove)\\s*(?:[,;]|$)))");
  private static final Pattern VERB = Pattern.compile("(?is)\\s*(create|remove)\\b[\\s,;]*(.*)");

  private final String target;
  private final String field;
  private final ChangeOperation operation;
  private final String value;

  /** The field and the value are empty where an element is removed, or only created. */
  public Amendment(String target, String field, ChangeOperation operation, String value) {
    this.target = target.strip();
    this.field = field.strip();
    this.operation = operation;
    this.value = value.strip();
  }

  /** The change that a row of the table of variants holds. */
  public static Amendment of(VariantChange row) {
    return new Amendment(
        Objects.toString(row.getTarget(), ""),
        Objects.toString(row.getField(), ""),
        row.getOperation(),
        Objects.toString(row.getValue(), ""));
  }

  /**
   * Reads changes to one target, such as {@code branch L4-7: ratingMva = 200}, {@code load *:
   * fixedMw * 1.1}, {@code remove generator G2} or {@code create dcLink NS: from = 1, to = 5}.
   *
   * @throws ChangeException if the text has another form
   */
  public static List<Amendment> parse(String text) {
    List<String> sides = NameLists.pieces(text, COLON);
    String target = sides.get(0);
    String rest = String.join(":", sides.subList(1, sides.size()));
    Matcher before = VERB.matcher(target);
    Matcher after = VERB.matcher(rest);
    List<Amendment> changes = new ArrayList<>();
    if (before.matches()) {
      target = before.group(2);
      changes.add(whole(target, before.group(1)));
    } else if (after.matches()) {
      rest = after.group(2);
      changes.add(whole(target, after.group(1)));
    }
    if (!rest.isBlank() || changes.isEmpty()) {
      for (String assignment : NameLists.pieces(rest, NEXT)) {
        changes.add(assignment(target, assignment));
      }
    }
    return changes;
  }

  private static Amendment whole(String target, String verb) {
    return new Amendment(target, "", ChangeOperation.get(verb.toLowerCase(Locale.ROOT)), "");
  }

  private static Amendment assignment(String target, String text) {
    Matcher parts = ONE.matcher(text);
    if (!parts.matches() || target.isBlank()) {
      throw new ChangeException(
          "write a target, a colon, a field, then =, + or * and a value, such as 'branch L4-7: ratingMva = 200'");
    }
    String value = parts.group(3).strip();
    return switch (Objects.toString(parts.group(2), "=")) {
      case "*" -> new Amendment(target, parts.group(1), ChangeOperation.SCALE, value);
      case "+" -> new Amendment(target, parts.group(1), ChangeOperation.ADD, value);
      case "-" -> new Amendment(target, parts.group(1), ChangeOperation.ADD, "-" + value);
      default ->
          new Amendment(
              target,
              parts.group(1),
              ChangeOperation.SET,
              value.indexOf('"', 1) == value.length() - 1 ? Values.unquoted(value) : value);
    };
  }

  public String target() {
    return target;
  }

  public String field() {
    return field;
  }

  public ChangeOperation operation() {
    return operation;
  }

  public String value() {
    return value;
  }

  /** A row for the table of variants. */
  public VariantChange toRow(String variant) {
    VariantChange row = FlowgateFactory.eINSTANCE.createVariantChange();
    row.setVariant(variant);
    row.setTarget(target.isEmpty() ? null : target);
    row.setField(field.isEmpty() ? null : field);
    row.setOperation(operation);
    row.setValue(value.isEmpty() ? null : value);
    return row;
  }

  /** The kinds of thing that its target chooses among, as classes of the model. */
  public List<EClass> kinds() {
    return Amender.selector(this).kinds();
  }

  /** Whether it names its elements one by one and does not depend on their present values. */
  public boolean isLiteral() {
    return operation != ChangeOperation.ADD
        && operation != ChangeOperation.SCALE
        && Amender.selector(this).namesIds();
  }

  /** Whether it sets the very field that the change just before it has set. */
  public boolean supersedes(Amendment earlier) {
    return operation == ChangeOperation.SET
        && earlier.operation == ChangeOperation.SET
        && target.equals(earlier.target)
        && field.equals(earlier.field);
  }

  /** Whether it is a row that only gives a variant its name. */
  boolean isBlank() {
    return target.isEmpty() && field.isEmpty() && value.isEmpty();
  }

  /** Whether it multiplies. Adding a percentage does too. */
  public boolean scales() {
    return operation == ChangeOperation.SCALE
        || operation == ChangeOperation.ADD && value.endsWith("%");
  }

  /** The factor if it {@link #scales}, and otherwise the amount to add. */
  public double operand() {
    boolean percent = value.endsWith("%");
    double number = Values.number(percent ? value.substring(0, value.length() - 1) : value);
    if (!Double.isFinite(number)) {
      throw new ChangeException("'" + value + "' is not a finite number");
    }
    return percent ? (number + (operation == ChangeOperation.ADD ? 100 : 0)) / 100 : number;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Amendment change && toString().equals(change.toString());
  }

  @Override
  public int hashCode() {
    return toString().hashCode();
  }

  /** The text that {@link #parse} reads. */
  @Override
  public String toString() {
    String assignment =
        switch (operation) {
          case SCALE -> " * " + value;
          case ADD -> value.startsWith("-") ? " - " + value.substring(1) : " + " + value;
          default -> " = " + value;
        };
    boolean whole = operation == ChangeOperation.CREATE || operation == ChangeOperation.REMOVE;
    return (whole ? operation.getLiteral() + " " : "")
        + target
        + (whole && field.isEmpty() ? "" : ": " + field + assignment);
  }
}
