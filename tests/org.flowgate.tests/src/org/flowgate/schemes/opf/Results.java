package org.flowgate.schemes.opf;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import org.flowgate.grid.Grid;
import org.flowgate.market.Stage;
import org.flowgate.market.Status;
import org.flowgate.market.result.Metric;
import org.flowgate.market.result.SchemeResult;
import org.flowgate.market.result.StageResult;
import org.flowgate.testing.Runs;

/** Runs the two AC markets and reads their results. */
final class Results {
  private Results() {}

  static SchemeResult acOpf(Grid grid) {
    return Runs.run(grid, "ac-opf");
  }

  /** Clears at a margin. There is no sweep unless the options ask for one. */
  static SchemeResult atMargin(Grid grid, double margin, String... options) {
    String[] all = new String[options.length + 2];
    all[0] = "margin=" + margin;
    all[1] = "sweep=none";
    System.arraycopy(options, 0, all, 2, options.length);
    return Runs.run(grid, "stability-opf", all);
  }

  /** The stage of a result that must be solved, with nothing found by the audit. */
  static Stage clean(SchemeResult result) {
    StageResult outcome = Runs.outcome(result);
    assertEquals(List.of(), outcome.findings());
    return outcome.stage();
  }

  static double metric(SchemeResult result, Metric metric) {
    return Runs.outcome(result).metric(metric);
  }

  /** Production cost less demand benefit, as the audit has it. */
  static double netCost(SchemeResult result) {
    return metric(result, Metric.PRODUCTION_COST) - metric(result, Metric.DEMAND_BENEFIT);
  }

  static double[] bidMw(Grid grid, Stage stage) {
    return grid.units().stream().mapToDouble(u -> stage.mw(u.index()) - u.fixedMw()).toArray();
  }

  /** One column of a table, as text. */
  static List<String> texts(SchemeResult result, String table, int column) {
    return Runs.table(result, table).rows().stream().map(row -> "" + row.get(column)).toList();
  }

  /** Compares with numbers written as in a printed table: "0 25 20". */
  static void assertValues(String expected, double[] actual, double tolerance) {
    double[] numbers = Arrays.stream(expected.split(" +")).mapToDouble(Double::valueOf).toArray();
    assertArrayEquals(numbers, actual, tolerance, () -> Arrays.toString(actual));
  }

  static void assertVerdict(Status status, String words, SchemeResult result) {
    assertEquals(status, result.status(), result.messages()::toString);
    assertTrue(result.messages().get(0).contains(words), result.messages()::toString);
  }

  static void assertSays(String words, SchemeResult result) {
    assertTrue(
        result.messages().stream().anyMatch(m -> m.contains(words)), result.messages()::toString);
  }
}
