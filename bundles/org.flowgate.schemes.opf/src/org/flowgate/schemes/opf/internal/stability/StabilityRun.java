package org.flowgate.schemes.opf.internal.stability;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.flowgate.grid.BidCurve;
import org.flowgate.grid.Grid;
import org.flowgate.grid.Unit;
import org.flowgate.market.Progress;
import org.flowgate.market.SchemeContext;
import org.flowgate.market.SchemeException;
import org.flowgate.market.Stage;
import org.flowgate.market.Wording;
import org.flowgate.market.ac.Outages;
import org.flowgate.market.details.DetailTable;
import org.flowgate.market.details.Details;
import org.flowgate.numerics.nonlinear.NonlinearSolution.Status;
import org.flowgate.schemes.opf.internal.AcReport;
import org.flowgate.schemes.opf.internal.Refusals;
import org.flowgate.schemes.opf.internal.program.FirstStart;
import org.flowgate.schemes.opf.internal.program.MarketSolver;
import org.flowgate.schemes.opf.internal.program.OpfCircuit;
import org.flowgate.schemes.opf.internal.program.OpfProblem;
import org.flowgate.schemes.opf.internal.program.OpfSolution;
import org.flowgate.schemes.opf.internal.stability.SecureMarket.Unsecurable;

/** One run of {@link StabilityOpfScheme}. */
final class StabilityRun {
  /** Prices have no bound at the largest margin itself, so the sweep stops this short of it. */
  private static final double JUST_UNDER = 0.001;

  private static final int AUTOMATIC_STEPS = 8;

  private final SchemeContext context;
  private final Progress progress;
  private final Details details;
  private final double margin;
  private final MarketSolver solver;
  private final Grid grid;
  private final Refusals refusals;
  private final MarginRefusals marginRefusals;
  private final SecureMarket market;

  /** The market with no stressed point. */
  private final OpfSolution unsecured;

  StabilityRun(SchemeContext context) throws SchemeException {
    this.context = context;
    progress = context.progress();
    details = context.details();
    margin = context.get(StabilityOptions.MARGIN);
    List<Integer> outages = Outages.chosen(context, StabilityOptions.SECURITY);
    progress.report(0, "Clearing with no margin");
    boolean elastic = "elastic".equals(context.get(StabilityOptions.DEMAND));
    grid = elastic ? context.grid() : withInelasticDemand(context.grid());
    if (context.grid().loads().stream().noneMatch(Unit::isFlexible)) {
      context.message(
          "The case has no demand bids, so all load is fixed and only generation moves to keep the"
              + " margin, which scales whole loads and outputs.");
    }
    solver = solverOf(grid);
    refusals = new Refusals(solver.circuit());
    marginRefusals = new MarginRefusals(solver.circuit(), margin);
    unsecured = clearUnsecured(solver);
    market = new SecureMarket(solver, outages);
  }

  private MarketSolver solverOf(Grid solved) {
    return new MarketSolver(new OpfCircuit(solved), step -> progress.checkCancelled());
  }

  private static OpfSolution clearUnsecured(MarketSolver solver) throws SchemeException {
    Refusals refusals = new Refusals(solver.circuit());
    refusals.requireSupply();
    OpfSolution outcome = solver.solve(OpfProblem.market(), FirstStart.of(solver.circuit()));
    return refusals.require(outcome, "the market with no margin");
  }

  private Grid withInelasticDemand(Grid original) throws SchemeException {
    List<Unit> bidders = original.loads().stream().filter(Unit::isFlexible).toList();
    ToDoubleFunction<Unit> quantity = Unit::scheduledMw;
    if (!bidders.isEmpty() && bidders.stream().allMatch(l -> l.scheduledMw() == l.fixedMw())) {
      double[] bought = clearUnsecured(solverOf(original)).unitMw();
      quantity = load -> bought[load.index()];
      context.message("No load has a schedule, so each takes what it would buy with no margin.");
    }
    List<Unit> units = new ArrayList<>(original.units());
    for (Unit load : bidders) {
      double mw = Math.max(load.minMw(), Math.min(load.maxMw(), quantity.applyAsDouble(load)));
      units.set(load.index(), load.withRange(mw, mw).withBid(BidCurve.ZERO));
    }
    return original.withUnits(units);
  }

  void run() throws SchemeException {
    List<Unsecurable> unsecurable = findUnsecurable();
    progress.report(0.2, "Finding the largest margin");
    OpfSolution largest = market.largestMargin(unsecured.asStart(), margin);
    // The operating point is itself an intact stressed point, so only outages can rule out λ = 0.
    boolean zeroIsKept = market.outageCount() == 0;
    if (largest.status() == Status.INFEASIBLE && !zeroIsKept) {
      if (!unsecurable.isEmpty()) {
        throw marginRefusals.because(unsecurable);
      }
      refusals.require(largest, "the stressed points at any margin");
    }
    double reach = largest.isOptimal() ? largest.margin() : Double.NaN;
    reach = zeroIsKept ? Math.max(0, reach) : reach;
    boolean kept = unsecurable.isEmpty() && !(reach < margin);
    if (kept) {
      progress.report(0.35, "Clearing at a margin of " + Wording.number(margin));
      OpfSolution cleared = market.clear(margin, unsecured.asStart());
      publish(
          refusals.require(cleared, "the market at a margin of " + Wording.number(margin)), margin);
    } else if (reach >= 0
        && largest.isOptimal()
        && !context.options().isGiven(StabilityOptions.MARGIN)) {
      progress.report(0.35, "Clearing at the largest margin");
      clearBelow(reach, largest);
      kept = true;
    }
    addFigure("largestMargin", "Largest margin", reach);
    if (!(reach < 0) && (kept || largest.isOptimal())) {
      progress.report(0.45, "Finding the free margin");
      double free = market.marginOf(unsecured.asStart());
      addFigure("freeMargin", "Largest margin that costs nothing", free);
      sweep(free, reach);
    }
    if (!kept) {
      throw largest.isOptimal()
          ? marginRefusals.beyond(largest, unsecurable)
          : marginRefusals.because(unsecurable);
    }
  }

  private void addFigure(String id, String label, double value) {
    // Digits beyond the sixth are the solver's noise, and would turn a zero negative.
    double rounded = Math.rint(value * 1e6) / 1e6 + 0.0;
    details.figure(
        id, value >= StabilityOptions.MARGIN_CAP ? label + ", at least" : label, rounded, "");
  }

  /** The outages that rule the margin out, unless the user has them skipped. */
  private List<Unsecurable> findUnsecurable() throws SchemeException {
    if (market.outageCount() == 0) {
      return List.of();
    }
    progress.report(0.05, "Screening " + Wording.count(market.outageCount(), "outage"));
    List<Unsecurable> found = new ArrayList<>(market.unsecurable(margin, unsecured.asStart()));
    boolean skip = context.get(StabilityOptions.SKIP_UNSECURABLE);
    if (skip) {
      found.forEach(each -> market.leaveOut(each.outage()));
      progress.report(0.12, "Looking for outages that conflict");
      found.addAll(market.leaveOutConflicts(margin, unsecured.asStart()));
    }
    if (!found.isEmpty()) {
      marginRefusals.addTable(details, found);
      if (skip) {
        context.message(marginRefusals.leftOut(found));
        found = List.of();
      } else if (found.get(0).margin() >= 0) {
        market.watch(found.get(0).outage());
      } else {
        throw marginRefusals.because(found);
      }
    }
    details.figure("outages", "Outages considered", market.outageCount(), "");
    return found;
  }

  /** Clears just under the largest margin, or further down if the solver finds nothing there. */
  private void clearBelow(double reach, OpfSolution largest) throws SchemeException {
    double tried;
    OpfSolution cleared;
    double gap = JUST_UNDER;
    do {
      tried = Math.max(0, Math.floor((reach - gap) * 1e4) / 1e4);
      cleared = market.clear(tried, unsecured.asStart());
      gap *= 4;
    } while (!cleared.isOptimal() && tried > 0);
    refusals.require(cleared, "the market at a margin of " + Wording.number(tried));
    context.message(marginRefusals.lowered(largest, tried));
    publish(cleared, tried);
  }

  private void publish(OpfSolution cleared, double kept) {
    AcReport report = new AcReport(solver.circuit(), cleared);
    FullPrices fullPrices = new FullPrices(grid, cleared);
    boolean full = context.get(StabilityOptions.SETTLEMENT).equals("full");
    Stage stage = report.stage(context.grid());
    context.publish(full ? fullPrices.settle(stage) : stage);
    double cost =
        SweepReport.securityCost(grid, cleared, AcReport.welfare(grid, unsecured.unitMw()));
    details.figure("margin", "Loading margin kept", kept, "");
    details.figure(
        "welfare",
        "Benefit less cost of the bids",
        AcReport.welfare(grid, cleared.unitMw()),
        "$/h");
    details.figure("securityCost", "Welfare given up for the margin", cost, "$/h");
    details.figure("welfareSensitivity", "dW/dλ", cleared.welfareSlope(), "$/h");
    if (cost == 0) {
      context.message("This margin costs nothing: the market with no margin already keeps it.");
    }
    report.addTables(details);
    fullPrices.report(context, full);
    addBids(cleared);
  }

  private void addBids(OpfSolution cleared) {
    double[] direction = BidSensitivities.direction(grid, cleared);
    DetailTable bids =
        details
            .table("acceptedBids", "Accepted bids")
            .column("Participant")
            .column("With no margin", "MW")
            .column("With the margin", "MW")
            .column("dp/dλ, scaled to length 1");
    for (Unit unit : grid.units()) {
      int i = unit.index();
      if (unit.isFlexible()) {
        bids.row(
            unit.describe(),
            unsecured.unitMw()[i] - unit.fixedMw(),
            cleared.unitMw()[i] - unit.fixedMw(),
            direction[i]);
      }
    }
  }

  private void sweep(double free, double largest) {
    String method = context.get(StabilityOptions.SWEEP);
    int buses = market.stateCount() * grid.network().buses().size();
    if ("auto".equals(method) && buses > StabilityOptions.SWEEP_BUSES) {
      context.message(
          "Charts against the margin take long with so many buses or outages. For them, set the option sweep to iteration or steps.");
      return;
    }
    MarginSweep.Range range = range(free, largest);
    if ("none".equals(method) || !(range.end() > 0)) {
      return;
    }
    MarginSweep sweep =
        new MarginSweep(
            market,
            unsecured.asStart(),
            range,
            at ->
                progress.report(
                    0.5 + 0.5 * at / range.end(), "Sweep: margin " + MarginRefusals.format(at)));
    if ("steps".equals(method)) {
      sweep.inEvenSteps();
    } else {
      sweep.byIteration(new ContinuationStep(grid, progress));
    }
    if (!sweep.gaps.isEmpty()) {
      List<String> margins = sweep.gaps.stream().map(MarginRefusals::format).toList();
      context.message(
          "The charts leave out margins at which no solution was found: "
              + Wording.list(margins)
              + ".");
    }
    if (!sweep.points.isEmpty()) {
      new SweepReport(grid, details, sweep.points, unsecured).add();
    }
  }

  private MarginSweep.Range range(double free, double largest) {
    double end = Double.isNaN(largest) ? margin : largest - JUST_UNDER;
    double askedEnd = context.get(StabilityOptions.SWEEP_END);
    if (!Double.isNaN(askedEnd)) {
      end = Double.isNaN(largest) ? askedEnd : Math.min(askedEnd, end);
    }
    double costless = free > 0 ? free : 0;
    double step = context.get(StabilityOptions.SWEEP_STEP);
    if (Double.isNaN(step)) {
      step = Math.max(JUST_UNDER, (costless < end ? end - costless : end) / AUTOMATIC_STEPS);
    }
    return new MarginSweep.Range(costless, end, step);
  }
}
