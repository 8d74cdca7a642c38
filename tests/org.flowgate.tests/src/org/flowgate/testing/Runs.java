package org.flowgate.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import org.flowgate.grid.Grid;
import org.flowgate.market.Options;
import org.flowgate.market.Progress;
import org.flowgate.market.SchemeContext;
import org.flowgate.market.Status;
import org.flowgate.market.clearing.ClearingOptions;
import org.flowgate.market.details.DetailTable;
import org.flowgate.market.result.Comparison;
import org.flowgate.market.result.SchemeResult;
import org.flowgate.market.result.StageResult;
import org.flowgate.market.run.ComparisonRunner;
import org.flowgate.market.run.Schemes;
import org.flowgate.market.run.Setup;
import org.flowgate.model.Case;
import org.flowgate.model.validation.CaseValidator;
import org.flowgate.model.validation.Problem;

/** Runs the installed schemes as the product does. Options are written "id=value". */
public final class Runs {
  public static final Schemes SCHEMES = Schemes.installed();

  private Runs() {}

  /** The snapshot of a case, which must be valid. */
  public static Grid grid(Case model) {
    assertEquals(
        List.of(),
        CaseValidator.validate(model).stream()
            .filter(Problem::isError)
            .map(Problem::message)
            .toList());
    return Grid.of(model);
  }

  /** Runs the saved set-ups, or else the default schemes. */
  public static Comparison compare(Case model) {
    return new ComparisonRunner(SCHEMES)
        .compare(grid(model), Setup.savedOrDefault(model, SCHEMES), Progress.NONE);
  }

  public static SchemeResult run(Grid grid, String scheme, String... options) {
    Setup setup = Setup.of(scheme);
    for (String option : options) {
      String[] idAndValue = option.split("=", 2);
      setup = setup.with(idAndValue[0], idAndValue[1]);
    }
    return new ComparisonRunner(SCHEMES).run(grid, setup, Progress.NONE);
  }

  /** The outcome of a scheme that must solve. */
  public static StageResult solve(Grid grid, String scheme, String... options) {
    return outcome(run(grid, scheme, options));
  }

  public static StageResult outcome(SchemeResult result) {
    assertEquals(Status.SOLVED, result.status(), () -> result.label() + ": " + result.messages());
    return result.outcome().orElseThrow();
  }

  /** A context for clearing a market by itself, with values for the clearing options. */
  public static SchemeContext context(Grid grid, Map<String, String> options) {
    return SchemeContext.detached(
        grid, Options.of(ClearingOptions.after(), options), Progress.NONE);
  }

  /** A number among the details of a result. */
  public static double figure(SchemeResult result, String id) {
    return (Double)
        result.details().figures().stream()
            .filter(f -> f.id().equals(id))
            .findFirst()
            .orElseThrow()
            .value();
  }

  public static DetailTable table(SchemeResult result, String id) {
    return result.details().tables().stream()
        .filter(t -> t.id().equals(id))
        .findFirst()
        .orElseThrow();
  }

  /** The numbers under a heading in one of the tables of a result. */
  public static double[] column(SchemeResult result, String tableId, String heading) {
    DetailTable table = table(result, tableId);
    int column = table.columns().stream().map(c -> c.label()).toList().indexOf(heading);
    return table.rows().stream()
        .mapToDouble(row -> ((Number) row.get(column)).doubleValue())
        .toArray();
  }
}
