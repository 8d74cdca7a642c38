package org.flowgate.report.variants;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.flowgate.drawing.ColourScale;
import org.flowgate.drawing.oneline.OneLine;
import org.flowgate.drawing.oneline.Overlay;
import org.flowgate.drawing.overlay.PriceOverlay;
import org.flowgate.model.Case;
import org.flowgate.model.change.Variant;
import org.flowgate.report.answers.Contender;
import org.flowgate.report.answers.Gain;
import org.flowgate.report.answers.Sum;

/** The prices of one set-up in the base case and in each variant, on one colour scale. */
public final class VariantFigures {
  /** More diagrams than this say less than the tables, and make a report large. */
  private static final int MOST_VARIANTS = 5;

  /** A diagram with its overlay, under the name of a variant. */
  public record Panel(String caption, OneLine diagram, Overlay overlay) {}

  private final VariantAnswers source;
  private final List<Contender> shown;
  private final Case model;
  private final Map<String, OneLine> diagrams = new HashMap<>();
  private final OneLine base;

  /** Takes the base case and its diagram, whose places the variants keep. */
  public VariantFigures(VariantAnswers source, String label, Case model, OneLine base) {
    this.source = source;
    this.model = model;
    this.base = base;
    List<Contender> all =
        source.answers().solved().stream()
            .filter(one -> one.label().equals(label) && one.tally().buses().size() > 0)
            .toList();
    // Of a sweep only its ends, and of many variants those that save most.
    Set<String> inner = new HashSet<>();
    List<Variant> variants = source.variants();
    for (int i = 1; i < variants.size() - 1; i++) {
      if (variants.subList(i - 1, i + 2).stream().allMatch(one -> one.swept().isPresent())) {
        inner.add(variants.get(i).name());
      }
    }
    Set<Contender> best =
        all.stream()
            .filter(one -> !inner.contains(one.variant()))
            .sorted(
                Comparator.comparingDouble(
                    one -> one.variant().isEmpty() ? Double.NEGATIVE_INFINITY : one.cost()))
            .limit(1 + MOST_VARIANTS)
            .collect(Collectors.toSet());
    shown = all.stream().filter(best::contains).toList();
  }

  /** The price that is paid at each bus; in a study, its mean. */
  public List<Panel> levels() {
    ColourScale scale =
        ColourScale.spanning(shown.stream().flatMapToDouble(one -> Arrays.stream(prices(one))));
    return shown.stream()
        .map(
            one ->
                panel(
                    one,
                    prices(one),
                    source.answers().units().overTime() ? "Mean price" : "Price",
                    scale))
        .toList();
  }

  /** The change of those prices, for each variant that moves one by a cent. */
  public List<Panel> differences() {
    Map<Contender, double[]> changes = new LinkedHashMap<>();
    shown.forEach(
        one ->
            source
                .gain(one)
                .map(VariantFigures::changes)
                .filter(
                    change -> Arrays.stream(change).anyMatch(amount -> Math.abs(amount) >= 0.005))
                .ifPresent(change -> changes.put(one, change)));
    ColourScale scale =
        ColourScale.around0(changes.values().stream().flatMapToDouble(Arrays::stream));
    return changes.entrySet().stream()
        .map(change -> panel(change.getKey(), change.getValue(), "Change of price", scale))
        .toList();
  }

  private static double[] prices(Contender one) {
    return IntStream.range(0, one.tally().buses().size())
        .mapToDouble(
            bus -> one.tally().buses().get(bus, Sum.MEAN_PRICE) / one.tally().get(Sum.HOURS))
        .toArray();
  }

  private static double[] changes(Gain gain) {
    double[] before = prices(gain.before());
    Map<String, Double> byId = new HashMap<>();
    gain.before().grid().network().buses().stream()
        .limit(before.length)
        .forEach(bus -> byId.put(bus.id(), before[bus.index()]));
    double[] after = prices(gain.after());
    gain.after()
        .grid()
        .network()
        .buses()
        .forEach(bus -> after[bus.index()] -= byId.getOrDefault(bus.id(), Double.NaN));
    return after;
  }

  private Panel panel(Contender one, double[] values, String name, ColourScale scale) {
    return new Panel(
        VariantAnswers.nameOf(one),
        diagrams.computeIfAbsent(one.variant(), this::diagram),
        PriceOverlay.of(one.grid(), values, name, scale));
  }

  private OneLine diagram(String name) {
    return source.variants().stream()
        .filter(variant -> variant.name().equals(name))
        .findFirst()
        .map(
            variant -> {
              Case derived = variant.derive(model);
              return OneLine.of(derived, base.arrangement().transferredTo(derived));
            })
        .orElse(base);
  }
}
