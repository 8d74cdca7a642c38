package org.flowgate.market.clearing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import org.flowgate.grid.Outage;
import org.flowgate.grid.dc.Cure;
import org.flowgate.market.Progress;

/**
 * Finds the outages that a dispatch leaves incurable, and a {@link CureCut} for each. Only an
 * outage that breaks a normal rating gets a program of its own, the worst first, and outages that
 * needed a cut before are tried before the others.
 */
final class CureSearch implements LimitSearch {
  private static final int FIRST_BATCH = 16;

  /**
   * The last digits take many rounds, so further outages are sought once the known ones are this
   * close.
   */
  private static final double ROUGHLY_MW = 10;

  private final MarketOutages outages;
  private final Levers levers;
  private final RevealedLimits revealed;
  private final Progress progress;
  private int batch = FIRST_BATCH;
  private boolean findsMore = true;

  /** The state of the last search that found nothing. */
  private double[] curable = {};

  CureSearch(MarketOutages outages, Levers levers, RevealedLimits revealed, Progress progress) {
    this.outages = outages;
    this.levers = levers;
    this.revealed = revealed;
    this.progress = progress;
  }

  @Override
  public List<FlowLimit> find(double[] potentials) {
    if (outages.areAlike(potentials, curable)) {
      return List.of();
    }
    Map<Integer, Double> known = knownExcess(potentials);
    List<CureCut> cuts = search(potentials, known, known::containsKey);
    double gapMw =
        cuts.stream()
            .mapToDouble(cut -> cut.excessMw(potentials) - known.getOrDefault(cut.number, 0.0))
            .sum();
    if (cuts.isEmpty() || gapMw < ROUGHLY_MW && findsMore) {
      List<CureCut> more = search(potentials, known, number -> !known.containsKey(number));
      findsMore = !more.isEmpty();
      cuts.addAll(more);
      batch = Math.min(2 * batch, outages.numbers.length);
    }
    if (cuts.isEmpty()) {
      curable = potentials;
    }
    cuts.forEach(cut -> revealed.cuts.put(cut.limit, cut));
    return cuts.stream().map(cut -> cut.limit).toList();
  }

  /** By outage, the excess that the cuts so far account for. */
  private Map<Integer, Double> knownExcess(double[] potentials) {
    Map<Integer, Double> known = new HashMap<>();
    revealed
        .cuts
        .values()
        .forEach(cut -> known.merge(cut.number, Math.max(0, cut.excessMw(potentials)), Math::max));
    return known;
  }

  private List<CureCut> search(
      double[] potentials, Map<Integer, Double> known, IntPredicate chosen) {
    double[] flows = outages.wires.flows(potentials);
    List<CureCut> cuts = new ArrayList<>();
    for (Map.Entry<Integer, Double> uncured : uncuredExcess(potentials, chosen)) {
      int number = uncured.getKey();
      double allowedMw = known.getOrDefault(number, 0.0) + MarketRows.TOLERANCE_MW;
      if (uncured.getValue() > allowedMw && (cuts.size() < batch || known.containsKey(number))) {
        progress.checkCancelled();
        new CureProgram(outages, levers, number, potentials, flows)
            .cut(number, allowedMw)
            .ifPresent(cuts::add);
      }
    }
    return cuts;
  }

  /**
   * The outages that break a normal rating if nothing moves, and by how much in all, worst first.
   */
  private List<Map.Entry<Integer, Double>> uncuredExcess(double[] potentials, IntPredicate chosen) {
    Map<Integer, Double> excess = new TreeMap<>();
    outages.scan(
        potentials,
        Arrays.stream(outages.numbers).filter(chosen).toArray(),
        true,
        overload -> excess.merge(overload.outage(), overload.excessMw(), Double::sum));
    return excess.entrySet().stream()
        .sorted(Comparator.comparingDouble(entry -> -entry.getValue()))
        .toList();
  }

  /**
   * Plans the cures of the final dispatch.
   *
   * @param cutPrices the shadow price of each cut that binds
   * @param priced takes each rating behind those cuts, as it stands once cured
   */
  List<Cure> plan(
      double[] potentials, Map<CureCut, Double> cutPrices, Consumer<PricedLimit> priced) {
    Map<Integer, Double> known = knownExcess(potentials);
    Map<Integer, Map<Integer, Double>> prices = new TreeMap<>();
    cutPrices.forEach(
        (cut, price) ->
            cut.weights.forEach(
                (edge, weight) ->
                    prices
                        .computeIfAbsent(cut.number, key -> new TreeMap<>())
                        .merge(edge, weight * price, Double::sum)));
    Set<Integer> numbers = new TreeSet<>(prices.keySet());
    uncuredExcess(potentials, number -> true).forEach(entry -> numbers.add(entry.getKey()));
    double[] flows = outages.wires.flows(potentials);
    List<Cure> cures = new ArrayList<>();
    for (int number : numbers) {
      progress.checkCancelled();
      CureProgram.Plan plan =
          new CureProgram(outages, levers, number, potentials, flows)
              .plan(known.getOrDefault(number, 0.0) + MarketRows.TOLERANCE_MW);
      Cure cure = cure(outages.outage(number), plan.moves());
      if (!cure.isEmpty()) {
        cures.add(cure);
      }
      prices
          .getOrDefault(number, Map.of())
          .forEach(
              (edge, price) ->
                  priced.accept(new PricedLimit(rating(number, edge), plan.flows()[edge], -price)));
    }
    return cures;
  }

  /**
   * The normal ratings that a state exceeds even once cured, each with its cured flow as a
   * constant.
   */
  List<FlowLimit> exceeded(double[] potentials) {
    double[] flows = outages.wires.flows(potentials);
    List<FlowLimit> exceeded = new ArrayList<>();
    for (int number : new TreeSet<>(knownExcess(potentials).keySet())) {
      progress.checkCancelled();
      double[] cured =
          new CureProgram(outages, levers, number, potentials, flows)
              .plan(MarketRows.TOLERANCE_MW)
              .flows();
      for (int edge = 0; edge < cured.length; edge++) {
        double ratingMw = outages.ratingMw(edge, true);
        if (Math.abs(cured[edge]) > ratingMw) {
          exceeded.add(
              outages
                  .newSum()
                  .addConstant(cured[edge])
                  .within(
                      outages.subject(edge, outages.outage(number), true), -ratingMw, ratingMw));
        }
      }
    }
    return exceeded;
  }

  private FlowLimit rating(int number, int edge) {
    double ratingMw = outages.ratingMw(edge, true);
    return outages
        .effect(number)
        .addFlow(outages.newSum(), edge, 1)
        .within(outages.subject(edge, outages.outage(number), true), -ratingMw, ratingMw);
  }

  private Cure cure(Outage outage, double[] moves) {
    return new Cure(
        outage,
        movesOf(Lever.Kind.UNIT, moves),
        movesOf(Lever.Kind.LINK, moves),
        movesOf(Lever.Kind.SHIFTER, moves));
  }

  private Map<Integer, Double> movesOf(Lever.Kind kind, double[] moves) {
    Map<Integer, Double> byElement = new HashMap<>();
    for (int j = 0; j < moves.length; j++) {
      if (levers.list.get(j).kind() == kind && moves[j] != 0) {
        byElement.put(levers.list.get(j).index(), moves[j]);
      }
    }
    return byElement;
  }
}
