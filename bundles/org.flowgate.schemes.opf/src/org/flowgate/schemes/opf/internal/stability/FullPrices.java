package org.flowgate.schemes.opf.internal.stability;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Locale;
import java.util.stream.IntStream;
import org.flowgate.grid.Grid;
import org.flowgate.grid.GridBus;
import org.flowgate.grid.Unit;
import org.flowgate.market.SchemeContext;
import org.flowgate.market.Stage;
import org.flowgate.market.Wording;
import org.flowgate.market.details.DetailTable;
import org.flowgate.schemes.opf.internal.program.OpfSolution;
import org.flowgate.schemes.opf.internal.program.StatePoint;

/**
 * Marginal costs that include the margin. One more MW of load adds 1 + λ MW at every stressed
 * point, and one more MW of output adds 1 + λ + k, which the operating point's prices leave out.
 */
final class FullPrices {
  /** In $/MWh; less than this is the solver's noise. */
  private static final double NEGLIGIBLE = 1e-6;

  /** In $/MWh; a gap that is worth a warning. */
  private static final double NOTICEABLE = 0.01;

  private final Grid grid;
  private final OpfSolution cleared;
  private final double[] operating;
  private final double[] ofLoad;
  private final double[] ofOutput;

  FullPrices(Grid grid, OpfSolution cleared) {
    this.grid = grid;
    this.cleared = cleared;
    operating = cleared.operating().price();
    ofLoad = operating.clone();
    ofOutput = operating.clone();
    for (StatePoint point : cleared.points().subList(1, cleared.points().size())) {
      for (int bus = 0; bus < operating.length; bus++) {
        double stress = Math.abs(point.price()[bus]) < NEGLIGIBLE ? 0 : point.price()[bus];
        ofLoad[bus] += (1 + cleared.margin()) * stress;
        ofOutput[bus] += point.growth()[grid.network().islandOf(bus)] * stress;
      }
    }
  }

  /** Settles a stage at these prices instead of its own. Buses show those of loads. */
  Stage settle(Stage stage) {
    double[] energy = new double[ofLoad.length];
    double[] losses = new double[ofLoad.length];
    Arrays.setAll(energy, stage::energyPrice);
    Arrays.setAll(losses, stage::lossPrice);
    Stage atLoadPrices =
        stage
            .withPrices(ofLoad)
            .withExplanation(energy, stage.pricingLimits())
            .withLossPrices(losses)
            .settledAtPrices();
    double[] payments = atLoadPrices.payments();
    double income = 0;
    for (Unit unit : grid.units()) {
      int i = unit.index();
      if (unit.isGenerator() && stage.mw(i) != 0) {
        payments[i] = ofOutput[unit.bus()] * stage.mw(i);
      }
      income -= unit.sign() * payments[i];
    }
    return atLoadPrices.withPayments(payments).withOperatorIncome(income);
  }

  /** Shows both kinds of price, and warns where those that are paid leave something out. */
  void report(SchemeContext context, boolean paid) {
    DetailTable table =
        context
            .details()
            .table("stressPrices", "Prices of the operating point, and full marginal costs")
            .column("Bus")
            .column("Price", "$/MWh")
            .column("Cost at the stressed points", "$/MWh")
            .column("Full marginal cost", "$/MWh");
    for (GridBus bus : grid.network().buses()) {
      int i = bus.index();
      table.row(bus.id(), operating[i], ofLoad[i] - operating[i], ofLoad[i]);
    }
    context
        .details()
        .figure("minMarginalCost", "Lowest full marginal cost", range(ofLoad).getMin(), "$/MWh");
    context
        .details()
        .figure("maxMarginalCost", "Highest full marginal cost", range(ofLoad).getMax(), "$/MWh");
    if (IntStream.range(0, ofLoad.length)
        .anyMatch(i -> Math.abs(ofLoad[i] - operating[i]) > NOTICEABLE)) {
      context.message(
          paid
              ? "Everyone is settled at full marginal cost, "
                  + span(ofLoad)
                  + ". The operating point's prices run "
                  + span(operating)
                  + "."
              : "The prices, "
                  + span(operating)
                  + ", leave out the cost of the margin: full marginal costs run "
                  + span(ofLoad)
                  + ". "
                  + underpaid()
                  + "Set settlement to full to pay those instead.");
    }
  }

  private String underpaid() {
    long count =
        grid.generators().stream()
            .filter(g -> cleared.unitMw()[g.index()] > g.minMw())
            .filter(
                g ->
                    g.bid().priceBelow(cleared.unitMw()[g.index()])
                        > operating[g.bus()] + NOTICEABLE)
            .count();
    return count == 0
        ? ""
        : "The price is below the offer of "
            + Wording.count((int) count, "running generator")
            + ". ";
  }

  private static String span(double[] prices) {
    DoubleSummaryStatistics range = range(prices);
    return String.format(
        Locale.ROOT, "from %.2f to %s", range.getMin(), Wording.amount(range.getMax(), "$/MWh"));
  }

  private static DoubleSummaryStatistics range(double[] prices) {
    return Arrays.stream(prices).filter(Double::isFinite).summaryStatistics();
  }
}
