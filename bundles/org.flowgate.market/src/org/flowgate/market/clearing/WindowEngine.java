package org.flowgate.market.clearing;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.flowgate.market.Operation;
import org.flowgate.market.Progress;
import org.flowgate.market.SchemeException;
import org.flowgate.market.window.Horizon;
import org.flowgate.market.window.UnitStates;
import org.flowgate.numerics.program.BlockSolution;
import org.flowgate.numerics.program.BlockSolver;
import org.flowgate.numerics.program.IntegerChoice;
import org.flowgate.numerics.program.Solution.Status;

/**
 * Clears the markets of a window: it chooses the commitment, fixes it, and solves for the prices.
 */
final class WindowEngine {
  final Horizon horizon;
  final UnitStates opening;
  final List<PeriodMarket> markets;
  final Progress progress;
  final List<Engine> engines = new ArrayList<>();

  /** By period and link, as for {@link Offers#Offers}. */
  final int[][] directions;

  private final BlockSolver solver;

  /** A window solved with a fixed commitment. */
  record Priced(WindowProgram program, BlockSolution solution, double gap) {
    boolean isSolved() {
      return solution.status() == Status.OPTIMAL;
    }
  }

  WindowEngine(Horizon horizon, UnitStates opening, List<PeriodMarket> markets, Progress progress)
      throws SchemeException {
    this.horizon = horizon;
    this.opening = opening;
    this.markets = markets;
    this.progress = progress;
    solver = new BlockSolver(progress::checkCancelled);
    directions = new int[markets.size()][];
    for (PeriodMarket market : markets) {
      directions[engines.size()] = new int[market.grid().network().links().size()];
      engines.add(new Engine(market.grid(), market.request(), progress));
    }
  }

  WindowAnswer clear() throws SchemeException {
    Optional<Priced> priced = asScheduled();
    if (priced.isEmpty()) {
      priced = solve(false);
    }
    while (priced.isPresent()) {
      List<OperatedMarket> periods =
          priced.get().program().read(priced.get().solution(), priced.get().gap());
      if (!directWastefulLinks(periods)) {
        return (period, options) -> periods.get(period);
      }
      priced = solve(false);
    }
    return new WindowInfeasibility(this).explain();
  }

  /** A schedule that the network can carry stands, although a longer search might improve on it. */
  private Optional<Priced> asScheduled() {
    if (markets.stream().anyMatch(market -> market.earlier().isEmpty()) || !hasCommittableUnits()) {
      return Optional.empty();
    }
    Priced priced = price(scheduledOff(), markets.get(0).earlier().orElseThrow().gap(), false);
    if (!priced.isSolved()) {
      return Optional.empty();
    }
    List<OperatedMarket> periods = priced.program().read(priced.solution(), priced.gap());
    boolean stands =
        IntStream.range(0, markets.size())
            .allMatch(
                t ->
                    markets
                        .get(t)
                        .request()
                        .schedule()
                        .orElseThrow()
                        .isMetBy(periods.get(t).market().dispatch));
    return stands ? Optional.of(priced) : Optional.empty();
  }

  private boolean hasCommittableUnits() {
    return markets.get(0).grid().generators().stream()
        .anyMatch(unit -> unit.traits().commitment().isPresent());
  }

  private List<BitSet> scheduledOff() {
    List<BitSet> off = new ArrayList<>();
    for (PeriodMarket market : markets) {
      BitSet ofPeriod = new BitSet();
      market
          .earlier()
          .ifPresent(
              earlier ->
                  market
                      .grid()
                      .generators()
                      .forEach(unit -> ofPeriod.set(unit.index(), !earlier.isOn(unit.index()))));
      off.add(ofPeriod);
    }
    return off;
  }

  /**
   * Returns the optimum, or nothing if it is proven that there is none.
   *
   * @param elastic whether to seek the least breach of the limits instead of the least cost
   */
  Optional<Priced> solve(boolean elastic) throws SchemeException {
    List<BitSet> off = scheduledOff();
    double gap = Double.NaN;
    if (hasCommittableUnits()) {
      Optional<String> problem = BlockSolver.whyNoIntegers();
      if (problem.isPresent()) {
        throw SchemeException.notApplicable(
            "Committing units needs the solver HiGHS, which cannot be loaded here: "
                + problem.get()
                + ". Make no unit committable, or run the periods independently.");
      }
      WindowProgram open = new WindowProgram(this, Optional.empty(), elastic, Optional.empty());
      Optional<BitSet> guess =
          markets.get(0).earlier().isPresent()
              ? Optional.of(open.commitment.binaries(off))
              : Optional.empty();
      IntegerChoice choice = solver.choose(open.program, horizon.gap(), guess);
      if (!isSolved(choice.status())) {
        return Optional.empty();
      }
      off = open.commitment.off(choice);
      // What stays as the market committed it is no closer to the optimum than that was.
      PeriodMarket first = markets.get(0);
      double inherited =
          first
              .earlier()
              .filter(earlier -> !first.held().isEmpty())
              .map(Operation::gap)
              .orElse(0.0);
      gap = inherited > choice.gap() ? inherited : choice.gap();
    }
    Priced priced = price(off, gap, elastic);
    if (priced.isSolved() && !elastic && markets.get(0).request().freedoms().leastShift()) {
      WindowProgram fewest = new WindowProgram(this, Optional.of(off), false, Optional.of(priced));
      priced = new Priced(fewest, solver.solve(fewest.program), gap);
    }
    return isSolved(priced.solution().status()) ? Optional.of(priced) : Optional.empty();
  }

  private Priced price(List<BitSet> off, double gap, boolean elastic) {
    WindowProgram fixed = new WindowProgram(this, Optional.of(off), elastic, Optional.empty());
    return new Priced(fixed, solver.solve(fixed.program), gap);
  }

  private static boolean isSolved(Status status) throws SchemeException {
    if (status == Status.UNBOUNDED) {
      throw Engine.unbounded();
    }
    if (status == Status.NOT_CONVERGED) {
      throw SchemeException.notConverged(
          "The search found no outcome for the window, nor a proof that there is none. Try a shorter window.");
    }
    return status == Status.OPTIMAL;
  }

  /**
   * At negative prices a lossy link would flow both ways at once, so it keeps its net direction.
   */
  private boolean directWastefulLinks(List<OperatedMarket> periods) {
    boolean any = false;
    for (int t = 0; t < directions.length; t++) {
      Dispatch dispatch = periods.get(t).market().dispatch;
      if (dispatch.wastefulLink >= 0) {
        directions[t][dispatch.wastefulLink] = dispatch.linkMw[dispatch.wastefulLink] < 0 ? -1 : 1;
        any = true;
      }
    }
    return any;
  }
}
