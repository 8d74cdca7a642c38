package org.flowgate.market.clearing;

import java.util.BitSet;
import java.util.Optional;
import org.flowgate.grid.Grid;
import org.flowgate.market.Progress;
import org.flowgate.market.SchemeException;
import org.flowgate.market.clearing.ClearedMarket.Trail;
import org.flowgate.market.clearing.MarketRows.Penalties;
import org.flowgate.numerics.program.Program;
import org.flowgate.numerics.program.ProgramSolver;
import org.flowgate.numerics.program.Solution;
import org.flowgate.numerics.program.Solution.Status;

/** Clears one request. */
final class Engine {
  /**
   * Both directions are tried for this many wasteful links; later ones keep their net direction.
   */
  private static final int LINKS_TRIED_BOTH_WAYS = 6;

  private final Grid grid;
  private final Request request;
  private final Progress progress;
  private final MarketNetwork wires;

  /** One solve. Its cost is what it takes from welfare, up to a constant. */
  private record Attempt(
      Formulation formulation,
      RevealedLimits revealed,
      MarketRows rows,
      Solution solution,
      Optional<Dispatch> dispatch,
      double cost) {}

  Engine(Grid grid, Request request, Progress progress) throws SchemeException {
    this.grid = grid;
    this.request = request;
    this.progress = progress;
    try {
      wires = MarketNetwork.of(grid, request);
    } catch (IllegalArgumentException e) {
      throw SchemeException.notApplicable(String.valueOf(e.getMessage()));
    }
  }

  ClearingResult clear() throws SchemeException {

    return answer(search(new int[grid.network().links().size()], 0));
  }

  private ClearingResult answer(Attempt best) throws SchemeException {
    Formulation formulation = best.formulation();
    Solution solution = best.solution();
    if (solution.status() == Status.UNBOUNDED) {
      throw unbounded();
    }
    if (best.dispatch().isEmpty()) {
      return new Infeasibility(formulation, best.revealed(), progress).explain(solution.status());
    }
    return outcome(formulation, best.revealed(), best.rows(), solution, best.dispatch().get());
  }

  static SchemeException unbounded() {
    return SchemeException.notApplicable(
        "Welfare has no maximum: supply without limit is offered below demand without limit."
            + " Give one of them a maximum.");
  }

  /** Writes the request as a block of a window, for copies of the units of which some may stop. */
  Formulation formulate(Grid units, int[] directions, BitSet stoppable) {
    return new Formulation(units, request, wires, directions, stoppable);
  }

  /** Reads the optimum of such a block. */
  ClearedMarket read(
      Formulation formulation, RevealedLimits revealed, MarketRows rows, Solution solution) {
    return outcome(
        formulation,
        revealed,
        rows,
        solution,
        new Dispatch(formulation.offers, solution, formulation.grid.units()));
  }

  private ClearedMarket outcome(
      Formulation formulation,
      RevealedLimits revealed,
      MarketRows rows,
      Solution solution,
      Dispatch dispatch) {
    double[] multipliers = solution.multipliers();
    return new ClearedMarket(
        grid,
        dispatch,
        new Prices(formulation, rows.marginalValues(multipliers)),
        new NetworkOutcome(formulation, rows, solution.values(), multipliers),
        new Trail(revealed, multipliers));
  }

  /**
   * Clears a redispatch whose bids are those of a market that is already cleared. The two have the
   * same optima and prices, so the solve starts where that one ended, and only ties are left to
   * break.
   */
  ClearingResult clearFrom(ClearedMarket market) throws SchemeException {
    Dispatch known = market.dispatch;
    if (!known.hasTies && known.linkMw.length == 0) {
      return market;
    }
    Attempt warm = attempt(new int[known.linkMw.length], Optional.of(market.trail));
    return warm.dispatch().filter(dispatch -> dispatch.wastefulLink < 0).isPresent()
        ? answer(warm)
        : clear();
  }

  /** At negative prices a lossy link would flow both ways at once, so its direction is chosen. */
  private Attempt search(int[] directions, int depth) {
    Attempt relaxed = attempt(directions, Optional.empty());
    int link = relaxed.dispatch().map(dispatch -> dispatch.wastefulLink).orElse(-1);
    if (link < 0) {
      return relaxed;
    }
    int[] chosen = directions.clone();
    chosen[link] = relaxed.dispatch().get().linkMw[link] < 0 ? -1 : 1;
    Attempt likely = search(chosen, depth + 1);
    if (depth >= LINKS_TRIED_BOTH_WAYS || likely.cost() <= relaxed.cost() + 1e-7) {
      return likely;
    }
    chosen[link] *= -1;
    Attempt opposite = search(chosen, depth + 1);
    return opposite.cost() < likely.cost() ? opposite : likely;
  }

  private Attempt attempt(int[] directions, Optional<Trail> trail) {
    Formulation formulation = formulate(grid, directions, new BitSet());
    RevealedLimits revealed = trail.map(t -> t.revealed().copy()).orElseGet(RevealedLimits::new);
    double[] start = trail.map(Trail::multipliers).orElseGet(formulation::lowestPrices);
    double firm = Penalties.FIRM;
    MarketRows rows =
        formulation.rows(
            new Penalties(firm, firm, firm, request.security().penalty()), revealed, progress);
    Attempt cheapest = solve(formulation, revealed, rows, formulation.offers.welfare(rows), start);
    return request.freedoms().leastShift() && cheapest.dispatch().isPresent()
        ? leastShift(cheapest)
        : cheapest;
  }

  /** Moves the fewest MW. No limit may give by more than it does in the cheapest redispatch. */
  private Attempt leastShift(Attempt cheapest) {
    Formulation formulation = cheapest.formulation();
    double[] x = cheapest.solution().values();
    RevealedLimits revealed = cheapest.revealed().holding(formulation.injections.state(x));
    double firm = Penalties.FIRM;
    MarketRows rows = formulation.rows(new Penalties(firm, firm, firm, firm), revealed, progress);
    return solve(
        formulation, revealed, rows, formulation.offers.leastShift(rows, x), new double[0]);
  }

  private Attempt solve(
      Formulation formulation,
      RevealedLimits revealed,
      MarketRows rows,
      Program program,
      double[] start) {
    Solution solution = new ProgramSolver(progress::checkCancelled).solve(program, start);
    if (solution.status() != Status.OPTIMAL) {
      return new Attempt(
          formulation, revealed, rows, solution, Optional.empty(), Double.POSITIVE_INFINITY);
    }
    Dispatch dispatch = new Dispatch(formulation.offers, solution, grid.units());
    double cost = grid.network().links().isEmpty() ? 0 : program.costAt(solution.values());
    return new Attempt(formulation, revealed, rows, solution, Optional.of(dispatch), cost);
  }
}
