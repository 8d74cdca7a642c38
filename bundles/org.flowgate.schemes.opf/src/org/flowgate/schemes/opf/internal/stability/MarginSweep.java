package org.flowgate.schemes.opf.internal.stability;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleConsumer;
import org.flowgate.schemes.opf.internal.program.OpfSolution;
import org.flowgate.schemes.opf.internal.program.Start;

/** Clears the market at rising margins, from zero to an end. */
final class MarginSweep {
  /** The continuation must gain this much, or the safeguard takes over. */
  private static final double LEAST_GAIN = 0.001;

  /** The continuation may creep; after this many of its steps the safeguard finishes the sweep. */
  private static final int MOST_CONTINUATION_STEPS = 12;

  /** One clearing, and what chose its margin. */
  record Point(OpfSolution outcome, String chosenBy) {}

  /**
   * Where a sweep goes.
   *
   * @param free the margin up to which nothing changes, so that a fixed step may pass it
   */
  record Range(double free, double end, double step) {}

  final List<Point> points = new ArrayList<>();

  /** The margins at which the market could not be cleared. */
  final List<Double> gaps = new ArrayList<>();

  private final SecureMarket market;
  private final Range range;
  private final DoubleConsumer reached;
  private Start start;

  MarginSweep(SecureMarket market, Start start, Range range, DoubleConsumer reached) {
    this.market = market;
    this.start = start;
    this.range = range;
    this.reached = reached;
  }

  void inEvenSteps() {
    double margin = 0;
    visit(margin, "start");
    while (margin < range.end()) {
      margin = afterStep(margin);
      visit(margin, "step");
    }
  }

  /** The iteration of continuation and OPF, with a fixed step wherever it stalls. */
  void byIteration(ContinuationStep continuation) {
    double margin = 0;
    boolean cleared = visit(margin, "start");
    int guided = 0;
    while (margin < range.end()) {
      double next = Double.NaN;
      if (cleared && guided < MOST_CONTINUATION_STEPS) {
        next = continuation.next(points.get(points.size() - 1).outcome(), LEAST_GAIN);
      }
      boolean stalled = Double.isNaN(next);
      guided += stalled ? 0 : 1;
      margin = stalled ? afterStep(margin) : Math.min(next, range.end());
      cleared = visit(margin, stalled ? "safeguard" : "continuation");
    }
  }

  private double afterStep(double margin) {
    double next = Math.max(margin + range.step(), range.free() - LEAST_GAIN);
    return next > range.end() - range.step() / 100 ? range.end() : next;
  }

  private boolean visit(double margin, String chosenBy) {
    reached.accept(margin);
    OpfSolution outcome = market.clear(margin, start);
    if (outcome.isOptimal()) {
      points.add(new Point(outcome, chosenBy));
      start = outcome.asStart();
    } else {
      gaps.add(margin);
    }
    return outcome.isOptimal();
  }
}
