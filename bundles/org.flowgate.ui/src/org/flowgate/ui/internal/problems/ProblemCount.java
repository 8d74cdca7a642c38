package org.flowgate.ui.internal.problems;

import java.util.List;
import java.util.StringJoiner;
import org.flowgate.market.Wording;
import org.flowgate.model.validation.Problem;

/** How many errors and warnings a case has. */
public record ProblemCount(int errors, int warnings) {
  public static ProblemCount of(List<Problem> problems) {
    int errors = (int) problems.stream().filter(Problem::isError).count();
    return new ProblemCount(errors, problems.size() - errors);
  }

  /** Returns "No problems", or "1 error, 2 warnings". */
  public String text() {
    StringJoiner text = new StringJoiner(", ").setEmptyValue("No problems");
    if (errors > 0) {
      text.add(Wording.count(errors, "error"));
    }
    if (warnings > 0) {
      text.add(Wording.count(warnings, "warning"));
    }
    return text.toString();
  }

  /** Returns the name of the icon for the worst of them. */
  public String icon() {
    if (errors > 0) {
      return "error";
    }
    return warnings > 0 ? "warning" : "ok";
  }
}
