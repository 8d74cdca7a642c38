package org.flowgate.rights.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flowgate.market.Progress;
import org.flowgate.numerics.linear.LinearProgram;

/**
 * The awards that are worth most by their bids and are feasible beside the rights already held. A
 * right's clearing price is {@code Σ shadow price × use} over the rows.
 *
 * @param awards one for each bid, with the MW awarded and the clearing price
 */
record RightsAuction(List<Claim> awards, List<PricedRow> binding) {
  static final RightsAuction NONE = new RightsAuction(List.of(), List.of());

  /** Rows are added the worst first and a few at a time, since each makes others needless. */
  private static final int ROWS_A_ROUND = 150;

  /** A binding row, with the capacity that the rights already held leave of it. */
  record PricedRow(LimitRow row, double leftMw, double shadowPrice) {}

  /** Clears the bids; empty if rounding prevents it. The held rights must pass the test. */
  static Optional<RightsAuction> clear(
      Feasibility test, List<Claim> held, List<Claim> bids, Progress progress) {
    Map<LimitRow, Double> leftByRow = new LinkedHashMap<>();
    return new LinearProgram(
            bids.stream().mapToDouble(Claim::price).toArray(),
            bids.stream().mapToDouble(Claim::mw).toArray())
        .solve(
            trial -> {
              List<Claim> all =
                  Stream.concat(
                          held.stream(), awards(bids, trial, new double[trial.length]).stream())
                      .toList();
              List<LinearProgram.Inequality> found = new ArrayList<>();
              for (Feasibility.Usage usage : test.worstBroken(all)) {
                LimitRow row = usage.row();
                if (found.size() < ROWS_A_ROUND && !leftByRow.containsKey(row)) {
                  double left = left(test, row, held);
                  leftByRow.put(row, left);
                  found.add(new LinearProgram.Inequality(test.uses(row, bids), left));
                }
              }
              return found;
            },
            progress::checkCancelled)
        .map(optimum -> priced(test, bids, optimum, leftByRow));
  }

  private static double left(Feasibility test, LimitRow row, List<Claim> held) {
    double[] uses = test.uses(row, held);
    double used =
        IntStream.range(0, uses.length).mapToDouble(i -> uses[i] * held.get(i).mw()).sum();
    return Math.max(0, row.capacityMw() - used);
  }

  private static RightsAuction priced(
      Feasibility test,
      List<Claim> bids,
      LinearProgram.Optimum optimum,
      Map<LimitRow, Double> leftByRow) {
    double[] shadowPrices = optimum.shadowPrices();
    double[] prices = new double[bids.size()];
    List<PricedRow> binding = new ArrayList<>();
    int index = 0;
    for (Map.Entry<LimitRow, Double> row : leftByRow.entrySet()) {
      // Rows that were found only while ties were broken have no price.
      double shadowPrice = index < shadowPrices.length ? shadowPrices[index++] : 0;
      if (shadowPrice > 0) {
        binding.add(new PricedRow(row.getKey(), row.getValue(), shadowPrice));
        double[] uses = test.uses(row.getKey(), bids);
        for (int i = 0; i < prices.length; i++) {
          prices[i] += shadowPrice * uses[i];
        }
      }
    }
    return new RightsAuction(awards(bids, optimum.x(), prices), binding);
  }

  private static List<Claim> awards(List<Claim> bids, double[] mw, double[] prices) {
    return IntStream.range(0, mw.length)
        .mapToObj(i -> bids.get(i).awarded(mw[i], prices[i]))
        .toList();
  }

  /** What the winners pay, in $/h. */
  double revenue() {
    return awards.stream().mapToDouble(award -> award.mw() * award.price()).sum();
  }

  List<Claim> won() {
    return awards.stream().filter(award -> award.mw() > Feasibility.TOLERANCE_MW).toList();
  }
}
