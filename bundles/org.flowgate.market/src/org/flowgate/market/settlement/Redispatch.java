package org.flowgate.market.settlement;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.flowgate.grid.Grid;
import org.flowgate.grid.Unit;
import org.flowgate.market.MoveTerms;
import org.flowgate.market.Operation;
import org.flowgate.market.Stage;
import org.flowgate.market.details.DetailTable;
import org.flowgate.market.details.Details;

/**
 * The moves from a settled stage to a later one. What was settled before stands, and only the
 * change is paid for: a generator receives, and a load pays, the earlier amount plus price times
 * change. Load that is shed gets back what it paid for. Starts and stops are settled at cost.
 *
 * <pre>{@code
 * context.publish(Redispatch.between(grid, market, secure).settle(Move::bidPrice, details));
 * }</pre>
 */
public final class Redispatch {
  private static final double SMALLEST_MOVE_MW = 1e-6;

  private final Grid grid;
  private final Stage earlier;
  private final Stage later;
  private final List<Move> moves = new ArrayList<>();

  private Redispatch(Grid grid, Stage earlier, Stage later) {
    this.grid = grid;
    this.earlier = earlier;
    this.later = later;
    for (Unit unit : grid.units()) {
      int i = unit.index();
      Move move =
          new Move(
              later.moveTerms().offerOf(unit),
              earlier.mw(i) + earlier.shedMw(i),
              later.mw(i) + later.shedMw(i));
      if (Math.abs(move.changeMw()) > SMALLEST_MOVE_MW) {
        moves.add(move);
      }
    }
  }

  public static Redispatch between(Grid grid, Stage earlier, Stage later) {
    return new Redispatch(grid, earlier, later);
  }

  /** Empty if nothing had to move. */
  public List<Move> moves() {
    return List.copyOf(moves);
  }

  /**
   * Returns the later stage with its payments, and lists the moves and their cost in the details.
   *
   * @param rule the price of each move, in $/MWh; a least-shift redispatch is paid as bid instead,
   *     and {@link MoveTerms} may replace it too
   */
  public Stage settle(ToDoubleFunction<Move> rule, Details details) {
    ToDoubleFunction<Move> price =
        later.remedies().isLeastShift()
            ? Move::bidPrice
            : later.moveTerms().setsPrices()
                ? move -> later.moveTerms().price(move.unit().index())
                : rule;
    double[] payments = earlier.payments();
    for (Unit load : grid.loads()) {
      double shed = later.shedMw(load.index()) - earlier.shedMw(load.index());
      if (shed != 0) {
        payments[load.index()] -= shed * earlier.price(load.bus());
      }
    }
    double cost = 0;
    for (Move move : moves) {
      double amount = price.applyAsDouble(move) * move.changeMw();
      payments[move.unit().index()] += amount;
      cost += move.unit().sign() * amount;
    }
    for (Unit unit : grid.generators()) {
      double amount = costOfBeingOn(unit, later) - costOfBeingOn(unit, earlier);
      if (amount != 0) {
        payments[unit.index()] += amount;
        cost += amount;
      }
    }
    details.figure("redispatchCost", "Paid by the operator for redispatch", cost, "$/h");
    if (later.moveTerms() != MoveTerms.NONE) {
      double premium =
          moves.stream().mapToDouble(move -> premium(move, price.applyAsDouble(move))).sum();
      details.figure(
          "redispatchPremium", "Of that, above the true cost of the moves", premium, "$/h");
    }
    if (!moves.isEmpty()) {
      tabulate(price, details.table("moves", "Redispatch"));
    }
    return later.withPayments(payments);
  }

  /** The part of a unit's cost that no price of a move covers: its start, and its bid at 0 MW. */
  private static double costOfBeingOn(Unit unit, Stage stage) {
    Operation operation = stage.operation();
    return operation.isOn(unit.index()) ? unit.bid().value(0) + operation.startCost(unit) : 0;
  }

  private double premium(Move move, double price) {
    Unit truly = grid.units().get(move.unit().index());
    return truly.sign() * price * move.changeMw()
        - truly.netCost(move.toMw())
        + truly.netCost(move.fromMw());
  }

  private void tabulate(ToDoubleFunction<Move> price, DetailTable table) {
    table.column("Unit").column("Kind").column("Direction").column("Before", "MW");
    table.column("After", "MW").column("Price", "$/MWh").column("Paid by the operator", "$/h");
    for (Move move : moves) {
      Unit unit = move.unit();
      double paid = price.applyAsDouble(move);
      table.row(
          unit.id(),
          unit.isGenerator() ? "generator" : "load",
          move.isUp() ? "up" : "down",
          move.fromMw(),
          move.toMw(),
          paid,
          unit.sign() * paid * move.changeMw());
    }
  }
}
