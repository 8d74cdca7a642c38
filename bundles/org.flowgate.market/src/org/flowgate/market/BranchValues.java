package org.flowgate.market;

import java.util.HashMap;
import java.util.Map;
import java.util.function.DoublePredicate;

/** Reads a text option that gives numbers for some branches, such as "1-2=0.5, 3-6=2". */
public final class BranchValues {
  private BranchValues() {}

  /**
   * Returns the values by branch index.
   *
   * @param allowedInWords what the values must be, such as "a number above 0"
   * @throws SchemeException naming the entry that is not a branch in service with an allowed value
   */
  public static Map<Integer, Double> read(
      SchemeContext context, Option<String> option, DoublePredicate allowed, String allowedInWords)
      throws SchemeException {
    String text = context.get(option);
    if (text.isBlank()) {
      return Map.of();
    }
    Map<String, Integer> branches = new HashMap<>();
    context.grid().network().branches().forEach(b -> branches.put(b.id(), b.index()));
    Map<Integer, Double> values = new HashMap<>();
    for (String entry : text.split("[,;]")) {
      int equals = entry.lastIndexOf('=');
      int branch = equals < 0 ? -1 : branches.getOrDefault(entry.substring(0, equals).strip(), -1);
      double value = number(entry.substring(equals + 1));
      if (branch < 0 || !Double.isFinite(value) || !allowed.test(value)) {
        throw SchemeException.notApplicable(
            "In the option %s, '%s' must be the id of a branch in service, '=' and %s."
                .formatted(option.id(), entry.strip(), allowedInWords));
      }
      values.put(branch, value);
    }
    return Map.copyOf(values);
  }

  private static double number(String text) {
    try {
      return Double.parseDouble(text);
    } catch (NumberFormatException e) {
      return Double.NaN;
    }
  }
}
