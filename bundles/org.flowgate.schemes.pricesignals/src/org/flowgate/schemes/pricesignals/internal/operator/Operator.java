package org.flowgate.schemes.pricesignals.internal.operator;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.flowgate.grid.BidCurve;
import org.flowgate.grid.Grid;
import org.flowgate.grid.Unit;
import org.flowgate.market.SchemeContext;
import org.flowgate.market.SchemeException;
import org.flowgate.market.Stage;
import org.flowgate.market.clearing.Market;
import org.flowgate.market.clearing.NetworkModel;
import org.flowgate.schemes.pricesignals.internal.common.CostLine;
import org.flowgate.schemes.pricesignals.internal.common.Responder;

/**
 * Finds the best secure dispatch for the costs that it believes, and the adders that lead to it.
 */
public final class Operator {
  private final SchemeContext context;
  private final List<Responder> responders;
  private final Constant constant;
  private final Map<Integer, List<Unit>> generatorsByIsland;

  /** How the constant that all adders of an island share is chosen. It does not move dispatch. */
  public enum Constant {
    ZERO_REVENUE,
    CHARGES_ONLY,
    REWARDS_ONLY
  }

  /** The operator gets the grid without its bids. */
  public Operator(SchemeContext run, List<Responder> responders, Constant constant) {
    Grid grid = run.grid();
    Grid blind = grid.withUnits(grid.units().stream().map(u -> u.withBid(BidCurve.ZERO)).toList());
    context = SchemeContext.detached(blind, run.options(), run.progress());
    this.responders = responders;
    this.constant = constant;
    generatorsByIsland =
        blind.generators().stream()
            .collect(Collectors.groupingBy(g -> blind.network().islandOf(g.bus())));
  }

  /**
   * For a responder within its range, the adder is c (present output - target) plus the constant.
   *
   * @throws SchemeException if no dispatch is secure, whatever the costs
   */
  Signal signal(List<CostLine> believed) throws SchemeException {
    Stage target =
        Market.of(context)
            .withUnitsOf(CostLine.asBids(context.grid(), responders, believed))
            .on(NetworkModel.NODAL)
            .secured()
            .clear()
            .stage("target");
    double[] constants = new double[context.grid().network().islands().size()];
    generatorsByIsland.forEach((island, units) -> constants[island] = constant(units, target));
    double[] adders =
        responders.stream()
            .mapToDouble(r -> constants[r.island()] - target.unitPrice(r.unit()))
            .toArray();
    double[] targetMw = outputs(believed, target);
    return new Signal(
        believed, target, targetMw, constants, adders, Signal.collected(adders, targetMw), true);
  }

  /** Believed blocks may overlap, so each takes what its own line gives at the target's price. */
  private double[] outputs(List<CostLine> believed, Stage target) {
    double[] mw = Responder.outputs(context.grid(), responders, target.mw());
    for (int r = 0; r < mw.length; r++) {
      Responder block = responders.get(r);
      if (r > 0 && responders.get(r - 1).unit() == block.unit()
          || r + 1 < mw.length && responders.get(r + 1).unit() == block.unit()) {
        mw[r] = block.clamp(believed.get(r).mwAt(target.unitPrice(block.unit())));
      }
    }
    return mw;
  }

  private double constant(List<Unit> generators, Stage target) {
    DoubleSummaryStatistics prices =
        generators.stream().mapToDouble(g -> target.unitPrice(g.index())).summaryStatistics();
    double output = generators.stream().mapToDouble(g -> target.mw(g.index())).sum();
    double worth =
        generators.stream()
            .mapToDouble(g -> target.mw(g.index()) * target.unitPrice(g.index()))
            .sum();
    return switch (constant) {
      case ZERO_REVENUE -> output > Sighting.SAME_MW ? worth / output : prices.getAverage();
      case CHARGES_ONLY -> prices.getMax();
      case REWARDS_ONLY -> prices.getMin();
    };
  }
}
