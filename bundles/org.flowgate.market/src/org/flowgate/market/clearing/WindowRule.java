package org.flowgate.market.clearing;

import java.util.List;
import java.util.Optional;
import org.flowgate.grid.Grid;
import org.flowgate.grid.Unit;
import org.flowgate.market.BindingLimit;
import org.flowgate.market.Cause;
import org.flowgate.market.ElementRef;
import org.flowgate.market.Wording;
import org.flowgate.numerics.program.BlockSolution;
import org.flowgate.numerics.program.LinearSum;

/**
 * A coupling row of a {@link WindowProgram} that a user would know by name.
 *
 * @param element the index of its unit or its reserve
 */
record WindowRule(
    Kind kind, int period, int element, double lower, LinearSum sum, double upper, int row) {
  private static final double NEGLIGIBLE = 1e-5;

  /** What is limited. Where there is no outcome, those with the lowest penalties give first. */
  enum Kind {
    RESERVE("reserve", "MW", 1e3),
    FINAL_LEVEL("final level of", "MWh", 2e3),
    RAMP_UP("ramp up of", "MW", 4e3),
    RAMP_DOWN("ramp down of", "MW", 4e3),
    MINIMUM_ON("minimum time on of", "", 2e4),
    MINIMUM_OFF("minimum time off of", "", 2e4);

    private final String words;
    private final String unit;
    private final double penalty;

    Kind(String words, String unit, double penalty) {
      this.words = words;
      this.unit = unit;
      this.penalty = penalty;
    }

    double penalty() {
      return penalty;
    }
  }

  private String label(Grid grid) {
    return kind.words
        + " "
        + (kind == Kind.RESERVE
            ? grid.marketData().reserves().get(element).id()
            : grid.units().get(element).describe());
  }

  /** The ramp or reserve as a limit behind prices, if it has a shadow price. */
  Optional<BindingLimit> asLimit(WindowProgram program, BlockSolution solution) {
    double price = Math.abs(solution.multiplier(row));
    if (price < NEGLIGIBLE || kind == Kind.FINAL_LEVEL) {
      return Optional.empty();
    }
    WindowProgram.Period now = program.periods.get(period);
    double mw =
        kind == Kind.RESERVE
            ? lower
            : solution.value(now.output[element])
                - (period == 0
                    ? program.opening.mw(element)
                    : solution.value(program.periods.get(period - 1).output[element]));
    return Optional.of(
        new BindingLimit(
            BindingLimit.Kind.OTHER,
            label(now.market.grid()),
            kind == Kind.RESERVE ? -1 : element,
            -1,
            mw,
            mw,
            price,
            () -> new double[0]));
  }

  /** The rule as a cause of failure, if the optimum of an elastic program breaks it. */
  Optional<Cause> asCause(Grid grid, BlockSolution solution) {
    double value = solution.value(sum);
    double excess = Math.max(lower - value, value - upper);
    if (excess < NEGLIGIBLE) {
      return Optional.empty();
    }
    List<Unit> units = kind == Kind.RESERVE ? List.of() : List.of(grid.units().get(element));
    String amount = kind.unit.isEmpty() ? "" : " by " + Wording.amount(excess, kind.unit);
    return Optional.of(
        new Cause(
            "The " + label(grid) + " must give" + amount + ".",
            units.stream().map(ElementRef::of).toList(),
            kind.unit.equals("MW") ? excess : Double.NaN));
  }
}
