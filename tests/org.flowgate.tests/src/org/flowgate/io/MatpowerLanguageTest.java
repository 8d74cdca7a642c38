package org.flowgate.io;

import static org.flowgate.testing.Samples.assertNoted;
import static org.flowgate.testing.Samples.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import org.flowgate.market.result.Metric;
import org.flowgate.model.Bus;
import org.flowgate.model.Case;
import org.flowgate.testing.Runs;
import org.flowgate.testing.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The part of MATLAB that case files use. Statements under test start on line 11. */
class MatpowerLanguageTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          x = 1 + 2 * 3 - 4 / 8                              | 6.5
          x = -2^2                                           | -4
          x = 2^-1^2                                         | 0.25
          x = (1 + 2) * -3                                   | -9
          x = 1.5e2 + 1D-1 + .5 + 2.                         | 152.6
          x = 0.12345678901234567890                         | 0.12345678901234568
          x = 12.66 / sqrt(3)                                | 7.309254407940663
          x = sin(acos(0.8)) + abs(-1) + cos(pi)             | 0.6
          v = [1 -2]; x = v(2)                               | -2
          v = [1 - 2]; x = v(end)                            | -1
          v = [1-2, 5]; x = v(1)                             | -1
          v = [1 +2 3/4 (5) -6]; x = size(v, 2) + v(3)       | 5.75
          v = 1./[2 4]; x = v(2)                             | 0.25
          v = [1 2; 3 4]'; x = v(1, 2)                       | 3
          v = [1 2] .* [3 4] .^ 2; x = v(2)                  | 32
          v = 10:-3:1; x = v(end - 1)                        | 4
          v = [ones(2, 1) zeros(2, 2); 7 8 9]; x = v(3, 2)   | 8
          v = [1 2; 3 4]; v(1, :) = []; x = v(1, 1)          | 3
          v = [1 2]; v(end + 1, :) = [5 6]; x = v(2, 2)      | 6
          v = [1 2]; w = v; w(1) = 9; x = v(1)               | 1
          s = struct(); s.a.b = 4; x = s.a.b                 | 4
          define_constants; x = PMAX + 100 * RATE_A          | 609
          [~, ~, R] = idx_brch; x = R                        | 3
          c = idx_dcline; x = c.LOSS1                        | 17
          x = mpc.bus(2, 3) / mpc.baseMVA                    | 1
          """)
  void arithmeticFollowsMatlab(String statements, double expected) throws Exception {
    Case model = read(Samples.TWO_BUSES_M + statements + ";\nmpc.bus(2, 9) = x;").model();
    assertEquals(expected, model.getBuses().get(1).getAngleDeg(), 1e-13);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          for k = 1:2                            | 'for' is not evaluated
          if mpc.baseMVA > 1                     | 'if' is not evaluated
          disp('done')                           | 'disp' is not evaluated
          clear all                              | 'clear' is not evaluated
          mpc = scale_load(2, mpc);              | 'scale_load' is neither a variable
          mpc.bus(mpc.bus(:, 3) > 0, 3) = 0;     | found '>'
          mpc.bus(:, 3) += 1;                    | expected '='
          mpc.bus(:, 3) = [1 2 3];               | 1x3 values do not fit into 2x1 cells
          x = mpc.bus(3, 1);                     | outside the 2x13 matrix
          x = mpc.bus * mpc.bus;                 | matrix algebra
          x = [1 2; 3];                          | this row has 1 values
          x = [1 2i];                            | found 'i'
          x = 'open;                             | not closed
          x = zeros(1e5, 1e5);                   | far more values
          x = 1:1e18;                            | far more values
          %{                                     | never closed
          return; mpc.baseMVA = 1;               | follows the end
          """)
  void anyOtherStatementIsRefusedWithItsLine(String statement, String cause) {
    assertRefused(() -> read(Samples.TWO_BUSES_M + statement), "case.m, line 11:", cause);
  }

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n", "\r"})
  void layoutAndCommentsChangeNothing(String lineEnd) throws Exception {
    String written =
        """
        function grid = my-case_2()
        # Octave's comment
        %{
        grid.baseMVA = 1;
          %{
          nested
          %}
        %}
        grid.version = "2", grid.baseMVA = ... continued
          100 % it's the base
        grid.bus = [ %% bus data
          1, 3, 0, 0, 0, 0, 1, 1, 0, 230, 1, 1.1, .9
        % 7, 1, 0, 0, 0, 0, 1, 1, 0, 230, 1, 1.1, .9

          2\t2 1e2 +20 0 0 ...
            2 1 -0 230 1 1.1 0.9 ;;
        ];
        grid.gen = [1 0 0 99 -99 1 100 1 200 0; 2 0 0 99 -99 1 100 1 2*100 0,]
        grid.branch = [1 2 0 0.1 0 60 0 0 0 0 1 -Inf inf];
        grid.gencost = [2 0 0 2 10 0
                        2 0 0 2 30 0];
        end
        """;
    assertEquals(
        Samples.xmi(read(Samples.TWO_BUSES_M).model()),
        Samples.xmi(read(written.replace("\n", lineEnd)).model()));
  }

  @Test
  void trailingStatementsConvertOhmsAndKilowatts() throws Exception {
    Case model =
        read(Samples.TWO_BUSES_M
                + """
                mpc.branch(1, 3:4) = [5.29 105.8];
                [PQ, PV, REF, NONE, BUS_I, BUS_TYPE, PD, QD, GS, BS, BUS_AREA, VM, ...
                    VA, BASE_KV] = idx_bus;
                [F_BUS, T_BUS, BR_R, BR_X] = idx_brch;
                ohms = (mpc.bus(1, BASE_KV) * 1e3)^2 / (mpc.baseMVA * 1e6);
                mpc.branch(:, [BR_R BR_X]) = mpc.branch(:, [BR_R BR_X]) / ohms;
                mpc.bus(:, [PD, QD]) = mpc.bus(:, [PD, QD]) / 1e3;
                """)
            .model();
    assertEquals(0.01, model.getBranches().get(0).getResistance(), 1e-15);
    assertEquals(0.2, model.getBranches().get(0).getReactance(), 1e-15);
    assertEquals(0.1, model.getLoads().get(0).getFixedMw());
    assertEquals(0.02, model.getLoads().get(0).getFixedMvar());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{'O''Hare 5%'; 'B; ]'}",
        "{'O''Hare 5%', \"B; ]\"}'",
        "{\n'O''Hare 5%' 'kind' 1\n'B; ]' 'kind' 2\n}",
        "[\n'O''Hare 5%'; % first\n'B; ]     ';\n]"
      })
  void nameTablesTakeEveryForm(String table) throws Exception {
    Case model = read(Samples.TWO_BUSES_M + "mpc.bus_name = " + table + ";").model();
    assertEquals(
        List.of("O'Hare 5%", "B; ]"), model.getBuses().stream().map(Bus::getName).toList());
  }

  @Test
  void aBlockThatIsSwitchedOffIsReported() throws Exception {
    String block = "if fixed\n  mpc.gen(k, 9) = max(1, 2);\nend\n";
    assertNoted(read(Samples.TWO_BUSES_M + "fixed = 0;\n" + block).notes(), "Lines 12 to 14");
    assertRefused(() -> read(Samples.TWO_BUSES_M + "fixed = 1;\n" + block), "line 12");
  }

  @Test
  void version1HasResultsInPlaceOfAngleLimits() throws Exception {
    String text =
        "function [baseMVA, bus, gen, branch, areas, gencost] = old\nareas = [1 1];\n"
            + Samples.TWO_BUSES_M
                .replace("mpc.version = '2';", "")
                .replace("mpc.", "")
                .replace("-360 360", "60 5 -60 -5");
    Case model = read(text).model();
    assertEquals(Double.POSITIVE_INFINITY, model.getBranches().get(0).getMaxAngleDeg());
    assertEquals(1800, Runs.solve(Runs.grid(model), "nodal").metric(Metric.PRODUCTION_COST), 1e-6);
  }

  private Imported read(String text) throws Exception {
    return Samples.read(folder.resolve("case.m"), text);
  }
}
