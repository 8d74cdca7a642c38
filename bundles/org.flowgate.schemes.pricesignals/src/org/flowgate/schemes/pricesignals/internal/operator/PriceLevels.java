package org.flowgate.schemes.pricesignals.internal.operator;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * Corrects the unseen market price of each outcome by least squares. Within its range a responder
 * obeys b + c P = price - adder. Taking out the best b and c of each leaves equations in the prices
 * alone.
 */
final class PriceLevels {
  /** Leaves a price about which the outcomes say nothing where it was. */
  private static final double RIDGE = 1e-9;

  /**
   * The weight of a believed slope against the outcomes. Two units that only ever move against each
   * other show just the sum of their slopes, and without it rounding would decide the split.
   */
  private static final double TRUST = 1e-6;

  private static final double FIXED = 1e9;

  private final DMatrixRMaj normal;
  private final DMatrixRMaj right;

  PriceLevels(int outcomes) {
    normal = new DMatrixRMaj(outcomes, outcomes);
    right = new DMatrixRMaj(outcomes, 1);
    for (int t = 0; t < outcomes; t++) {
      normal.set(t, t, RIDGE);
    }
  }

  /** Keeps the price of one outcome. */
  void hold(int outcome) {
    normal.add(outcome, outcome, FIXED);
  }

  /**
   * Adds one responder, by the projection that removes a constant and its outputs.
   *
   * @param believedSlope is kept where the outcomes leave the slope open; NaN if there is none yet
   */
  void add(List<Sighting> sightings, double believedSlope) {
    int[] seen =
        IntStream.range(0, sightings.size())
            .filter(t -> sightings.get(t).isWithinRange())
            .toArray();
    double mean = Arrays.stream(seen).mapToDouble(t -> sightings.get(t).mw()).average().orElse(0);
    double[] centred = Arrays.stream(seen).mapToDouble(t -> sightings.get(t).mw() - mean).toArray();
    double squares = Arrays.stream(centred).map(mw -> mw * mw).sum();
    boolean moved = squares > Sighting.SAME_MW * Sighting.SAME_MW;
    double trust = Double.isNaN(believedSlope) ? 0 : TRUST;
    for (int i = 0; i < seen.length; i++) {
      for (int j = 0; j < seen.length; j++) {
        double alongOutputs = moved ? centred[i] * centred[j] / squares : 0;
        double entry = (i == j ? 1 : 0) - 1.0 / seen.length - (1 - trust) * alongOutputs;
        normal.add(seen[i], seen[j], entry);
        right.add(seen[i], 0, -entry * sightings.get(seen[j]).price());
      }
      right.add(seen[i], 0, moved && trust > 0 ? trust * believedSlope * centred[i] : 0);
    }
  }

  /** The change to the price of each outcome. */
  double[] corrections() {
    DMatrixRMaj change = new DMatrixRMaj(right.numRows, 1);
    return CommonOps_DDRM.solve(normal, right, change)
        ? change.getData()
        : new double[right.numRows];
  }
}
