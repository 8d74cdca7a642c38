package org.flowgate.schemes.opf.internal;

import java.util.Optional;
import org.flowgate.grid.Grid;
import org.flowgate.grid.ac.AcData;
import org.flowgate.market.Options;
import org.flowgate.market.Progress;
import org.flowgate.market.Requirements;
import org.flowgate.market.Scheme;
import org.flowgate.market.SchemeContext;
import org.flowgate.market.SchemeException;
import org.flowgate.market.details.Details;
import org.flowgate.numerics.nonlinear.Optimality;
import org.flowgate.schemes.opf.internal.program.FirstStart;
import org.flowgate.schemes.opf.internal.program.MarketSolver;
import org.flowgate.schemes.opf.internal.program.OpfCircuit;
import org.flowgate.schemes.opf.internal.program.OpfProblem;
import org.flowgate.schemes.opf.internal.program.OpfSolution;

/** The market that maximises welfare on the full AC network. */
public final class AcOpfScheme implements Scheme {
  /** About half of all solves need more steps than this. */
  private static final double TYPICAL_STEPS = 30;

  @Override
  public String id() {
    return "ac-opf";
  }

  @Override
  public String name() {
    return "AC OPF";
  }

  @Override
  public String description() {
    return "Maximises welfare on the full AC network, with losses and with flow, voltage, reactive"
        + " and angle limits. Everyone is settled at the marginal price of their bus.";
  }

  @Override
  public boolean isAc() {
    return true;
  }

  @Override
  public int displayOrder() {
    return 220;
  }

  @Override
  public Optional<String> missing(Grid grid, Options options) {
    return AcData.whyMissing(grid).or(() -> Requirements.bids(grid));
  }

  @Override
  public void run(SchemeContext context) throws SchemeException {
    OpfCircuit circuit = new OpfCircuit(context.grid());
    Refusals refusals = new Refusals(circuit);
    refusals.requireSupply();
    Progress progress = context.progress();
    MarketSolver solver =
        new MarketSolver(
            circuit,
            step -> {
              progress.checkCancelled();
              progress.report(step / (step + TYPICAL_STEPS), "Interior-point step " + (step + 1));
            });
    OpfSolution outcome =
        refusals.require(solver.solve(OpfProblem.market(), FirstStart.of(circuit)), "the market");
    AcReport report = new AcReport(circuit, outcome);
    context.publish(report.stage(context.grid()));
    Details details = context.details();
    details.figure(
        "welfare",
        "Benefit less cost of the bids",
        AcReport.welfare(context.grid(), outcome.unitMw()),
        "$/h");
    report.addTables(details);
    report.addCongestionPrices(details);
    Optimality optimality = outcome.optimality();
    details.figure("iterations", "Interior-point steps", outcome.iterations(), "");
    details.figure(
        "optimalityError",
        "Largest error in the optimality conditions",
        Math.max(optimality.violation(), Math.max(optimality.stationarity(), optimality.gap())),
        "");
  }
}
