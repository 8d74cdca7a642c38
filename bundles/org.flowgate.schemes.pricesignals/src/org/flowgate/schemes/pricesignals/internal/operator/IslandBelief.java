package org.flowgate.schemes.pricesignals.internal.operator;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.flowgate.schemes.pricesignals.internal.common.CostLine;
import org.flowgate.schemes.pricesignals.internal.common.Responder;

/**
 * The operator's picture of the costs on one island. Prices count from that of the base outcome.
 * Their scale is a guess until the market has answered adders, which are real money.
 */
final class IslandBelief {
  /** The most that the scale changes in a round in which it could not be measured. */
  private static final double BLIND_SCALE_STEP = 10;

  /** A fit that shrinks a difference of prices to less than this share has lost it. */
  private static final double COLLAPSED = 1e-4;

  private final List<Responder> responders;
  private final List<Outcome> outcomes = new ArrayList<>();
  private List<Evidence> evidence = List.of();
  private List<CostLine> lines = List.of();
  private double guessedSlope;
  private boolean scaled;

  /** Outputs and adders follow the island's responders. */
  private record Outcome(double[] mw, double[] adders, double price) {
    Outcome at(double otherPrice) {
      return new Outcome(mw, adders, otherPrice);
    }
  }

  /**
   * Fits outcomes without adders, of which the last is the base.
   *
   * @param firstGuess the slope given to the first responder that moved
   */
  IslandBelief(List<Responder> responders, List<double[]> observed, double firstGuess) {
    this.responders = responders;
    guessedSlope = firstGuess;
    double[] base = observed.get(observed.size() - 1);
    int furthest = 0;
    for (double[] mw : observed) {
      double move =
          IntStream.range(0, mw.length)
              .mapToDouble(r -> mw[r] - base[r])
              .filter(change -> Math.abs(change) > Sighting.SAME_MW)
              .average()
              .orElse(0);
      outcomes.add(new Outcome(mw, new double[mw.length], firstGuess * move));
      if (Math.abs(firstGuess * move) > Math.abs(outcomes.get(furthest).price())) {
        furthest = outcomes.size() - 1;
      }
    }
    refinePrices(furthest);
    double first =
        evidence.stream()
            .filter(Evidence::isMeasured)
            .mapToDouble(Evidence::measuredSlope)
            .findFirst()
            .orElse(firstGuess);
    outcomes.replaceAll(outcome -> outcome.at(outcome.price() * firstGuess / first));
    fitLines();
  }

  /**
   * The base and the furthest outcome pin the scale. If no responder ties the others to both, noise
   * is fitted best by giving them all one price, and then the guesses are kept instead.
   */
  private void refinePrices(int furthest) {
    List<Outcome> guessed = List.copyOf(outcomes);
    fitPrices(furthest, outcomes.size() - 1);
    for (int t = 1; t < outcomes.size(); t++) {
      double before = guessed.get(t).price() - guessed.get(t - 1).price();
      double after = outcomes.get(t).price() - outcomes.get(t - 1).price();
      if (Math.abs(after) < COLLAPSED * Math.abs(before)) {
        Collections.copy(outcomes, guessed);
        fitLines();
        return;
      }
    }
  }

  CostLine stretched(int responder, double factor) {
    Outcome last = outcomes.get(outcomes.size() - 1);
    double paid = last.price() - last.adders()[responder];
    CostLine line = line(responder);
    return new CostLine(
        line.intercept() + (factor - 1) * (line.intercept() - paid), factor * line.slope());
  }

  private CostLine line(int responder) {
    return lines.get(responder);
  }

  boolean isMeasured(int responder) {
    return evidence.get(responder).isMeasured();
  }

  /**
   * Learns from the market's answer to adders.
   *
   * @return the scale factor K by which all slopes were divided; NaN if they were not
   */
  double learn(double[] adders, double[] target, double[] response) {
    double scale = Double.NaN;
    if (!scaled && Arrays.stream(adders).distinct().count() > 1) {
      scale = measuredScale(adders, response);
      scaled = scale > 0 && Double.isFinite(scale);
      if (!scaled) {
        scale = shareOfMoveMade(target, response);
        // Adders that drove responders to their limits show only that they were too large.
        scaled = scale <= 1;
        scale = scaled ? Math.max(scale, 1 / BLIND_SCALE_STEP) : BLIND_SCALE_STEP;
      }
      divideBy(scale);
      if (!scaled) {
        return scale;
      }
    }
    int base =
        (int)
                outcomes.stream()
                    .takeWhile(o -> Arrays.stream(o.adders()).allMatch(a -> a == 0))
                    .count()
            - 1;
    outcomes.add(new Outcome(response, adders, likelyPrice(adders, response)));
    fitPrices(base);
    return scale;
  }

  /**
   * Where slopes are K times the true ones, a responder's believed marginal cost is a constant less
   * K times its adder. The weights make it a fit in MW.
   */
  private double measuredScale(double[] adders, double[] response) {
    int[] known = withinRange(response).filter(this::isMeasured).toArray();
    IntToDoubleFunction weight = r -> 1 / (line(r).slope() * line(r).slope());
    double mean =
        Arrays.stream(known).mapToDouble(r -> weight.applyAsDouble(r) * adders[r]).sum()
            / Arrays.stream(known).mapToDouble(weight).sum();
    double products = 0;
    double squares = 0;
    double spread = 0;
    for (int r : known) {
      products += weight.applyAsDouble(r) * (mean - adders[r]) * line(r).priceAt(response[r]);
      squares += weight.applyAsDouble(r) * (mean - adders[r]) * (mean - adders[r]);
      spread = Math.max(spread, Math.abs(mean - adders[r]));
    }
    double largest = Arrays.stream(adders).map(Math::abs).max().orElse(0);
    return spread > 1e-6 * largest ? products / squares : Double.NaN;
  }

  /** The response projected on the move that was wanted: 1 where they agree. */
  private double shareOfMoveMade(double[] target, double[] response) {
    double[] before = outcomes.get(outcomes.size() - 1).mw();
    double made = 0;
    double wanted = 0;
    for (int r = 0; r < target.length; r++) {
      made += (response[r] - before[r]) * (target[r] - before[r]);
      wanted += (target[r] - before[r]) * (target[r] - before[r]);
    }
    return wanted > 0 ? made / wanted : 1;
  }

  private void divideBy(double scale) {
    outcomes.replaceAll(outcome -> outcome.at(outcome.price() / scale));
    guessedSlope /= scale;
    fitLines();
  }

  /** The median of what the responders within their ranges imply, the measured ones if any. */
  private double likelyPrice(double[] adders, double[] response) {
    int[] known = withinRange(response).filter(this::isMeasured).toArray();
    IntStream telling = known.length > 0 ? Arrays.stream(known) : withinRange(response);
    return median(telling.mapToDouble(r -> line(r).priceAt(response[r]) + adders[r]), 0);
  }

  private void fitPrices(int... held) {
    PriceLevels levels = new PriceLevels(outcomes.size());
    Arrays.stream(held).forEach(levels::hold);
    IntStream.range(0, responders.size())
        .forEach(r -> levels.add(sightings(r), scaled ? line(r).slope() : Double.NaN));
    double[] corrections = levels.corrections();
    for (int t = 0; t < outcomes.size(); t++) {
      outcomes.set(t, outcomes.get(t).at(outcomes.get(t).price() + corrections[t]));
    }
    fitLines();
  }

  /** A responder with no slope of its own is taken to span as many $/MWh as the others do. */
  private void fitLines() {
    int count = responders.size();
    evidence =
        IntStream.range(0, count)
            .mapToObj(r -> new Evidence(responders.get(r), sightings(r)))
            .toList();
    int[] known = IntStream.range(0, count).filter(this::isMeasured).toArray();
    IntToDoubleFunction slope = r -> evidence.get(r).measuredSlope();
    double usualSlope = median(Arrays.stream(known).mapToDouble(slope), guessedSlope);
    double usualSpan =
        median(
            Arrays.stream(known)
                .mapToDouble(r -> slope.applyAsDouble(r) * responders.get(r).rangeMw()),
            Double.NaN);
    List<CostLine> fitted = new ArrayList<>();
    for (int r = 0; r < count; r++) {
      double bySpan = usualSpan / responders.get(r).rangeMw();
      fitted.add(evidence.get(r).line(bySpan > 0 ? bySpan : usualSlope));
    }
    lines = fitted;
  }

  private List<Sighting> sightings(int r) {
    return outcomes.stream()
        .map(o -> new Sighting(responders.get(r), o.mw()[r], o.price() - o.adders()[r]))
        .toList();
  }

  private IntStream withinRange(double[] mw) {
    return IntStream.range(0, mw.length)
        .filter(r -> new Sighting(responders.get(r), mw[r], 0).isWithinRange());
  }

  private static double median(DoubleStream values, double ifNone) {
    double[] sorted = values.filter(Double::isFinite).sorted().toArray();
    return sorted.length == 0 ? ifNone : sorted[sorted.length / 2];
  }
}
