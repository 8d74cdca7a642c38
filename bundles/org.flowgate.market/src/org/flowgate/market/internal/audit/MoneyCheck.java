package org.flowgate.market.internal.audit;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.flowgate.grid.Grid;
import org.flowgate.grid.GridBranch;
import org.flowgate.grid.GridLink;
import org.flowgate.grid.Unit;
import org.flowgate.market.Stage;
import org.flowgate.market.Wording;
import org.flowgate.market.result.Finding;
import org.flowgate.market.result.Metric;

/** Checks that what the payments leave to the operator has a source. */
final class MoneyCheck {
  private MoneyCheck() {}

  static void check(
      Grid grid,
      Stage stage,
      Flows flows,
      Map<Metric, Double> metrics,
      PaymentTrail trail,
      List<Finding> findings) {
    double[] payments = stage.payments();
    if (!Arrays.stream(payments).allMatch(Double::isFinite)) {
      // A stage may leave out all payments, but not just some.
      boolean nonsense = !Arrays.stream(payments).allMatch(Double::isNaN);
      String message =
          nonsense ? "Some payments are not finite numbers." : "The stage gives no payments.";
      findings.add(new Finding(Finding.Check.MONEY, nonsense, message, List.of(), Double.NaN));
      return;
    }
    double kept =
        metrics.getOrDefault(Metric.MERCHANDISE_SURPLUS, Double.NaN)
            + metrics.getOrDefault(Metric.MAKE_WHOLE, 0.0)
            + metrics.getOrDefault(Metric.RESERVE_PAYMENT, 0.0);
    double allowance = Tolerance.on(stage, Arrays.stream(payments).map(Math::abs).sum());
    compare(kept, stage.operatorIncome(), allowance, "the scheme's own account gives", findings);
    if (stage.isSettledAtPrices()) {
      compare(kept, networkRent(grid, stage, flows), allowance, "the flows earn", findings);
    } else if (Double.isNaN(stage.operatorIncome())
        && !trail.extendsVerifiedPayments()
        && !trail.isAtPrices()) {
      String message =
          "The money is unverified: the payments are not those of the bus prices, and the scheme"
              + " states no operator's income to check them against.";
      findings.add(new Finding(Finding.Check.UNVERIFIED, false, message, List.of(), Double.NaN));
    }
  }

  /**
   * The network buys at each bus what enters it there, and sells what leaves it. It also keeps what
   * a generator's own price falls short of its bus price.
   */
  private static double networkRent(Grid grid, Stage stage, Flows flows) {
    double[] prices = Arrays.stream(stage.prices()).map(p -> Double.isNaN(p) ? 0 : p).toArray();
    double rent = 0;
    for (GridBranch branch : grid.network().branches()) {
      rent -= prices[branch.from()] * flows.fromMw()[branch.index()];
      rent -= prices[branch.to()] * flows.toMw()[branch.index()];
    }
    double[] linkMw = stage.linkMw();
    for (GridLink link : grid.network().links()) {
      double mw = linkMw[link.index()];
      rent += prices[link.to()] * (mw - link.lossMw(mw)) - prices[link.from()] * mw;
    }
    for (int bus = 0; bus < prices.length; bus++) {
      rent -= prices[bus] * flows.shuntMw()[bus];
    }
    for (Unit unit : grid.generators()) {
      double discount = stage.price(unit.bus()) - stage.unitPrice(unit.index());
      rent += Double.isNaN(discount) ? 0 : discount * stage.mw(unit.index());
    }
    return rent;
  }

  private static void compare(
      double kept, double expected, double allowance, String source, List<Finding> findings) {
    if (Math.abs(kept - expected) > allowance) {
      String message =
          "The payments leave the operator "
              + Wording.amount(kept, "$/h")
              + ", but "
              + source
              + " "
              + Wording.amount(expected, "$/h")
              + ".";
      findings.add(
          new Finding(Finding.Check.MONEY, true, message, List.of(), Math.abs(kept - expected)));
    }
  }
}
