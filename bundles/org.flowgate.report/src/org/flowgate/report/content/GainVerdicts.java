package org.flowgate.report.content;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.flowgate.market.Wording;
import org.flowgate.market.result.Metric;
import org.flowgate.report.answers.Answers;
import org.flowgate.report.answers.Breakdown;
import org.flowgate.report.answers.Contender;
import org.flowgate.report.answers.Gain;
import org.flowgate.report.answers.Indicator;
import org.flowgate.report.answers.Reckoning;
import org.flowgate.report.answers.Sum;
import org.flowgate.report.answers.Tally;
import org.flowgate.report.content.Verdicts.Verdict;
import org.flowgate.report.table.Tone;

/** Says what a variant or another scheme changes: by how much, for whom, and what runs instead. */
final class GainVerdicts {
  /** With more variants than this, only the best of them is told in full. */
  private static final int MOST_VARIANTS = 4;

  private static final int MOST_ZONES = 3;

  private final Gain gain;
  private final Reckoning units;

  private GainVerdicts(Gain gain, Reckoning units) {
    this.gain = gain;
    this.units = units;
  }

  /** The zones and technologies that win by the scheme that shifts the most against the first. */
  static List<Verdict> ofSchemes(Answers answers) {
    return mostTelling(answers.schemeGains(), answers.units()).stream()
        .filter(one -> !one.shares().isEmpty())
        .map(
            one ->
                new Verdict(
                    one.gain.after().name() + " against " + one.gain.before().name(),
                    join(capitalised(one.totals()), one.shares(), one.operation()),
                    Tone.PLAIN))
        .toList();
  }

  /** For each variant, what it changes under the scheme that it affects most. */
  static List<Verdict> ofVariants(Answers answers) {
    List<List<Gain>> variants = byVariant(answers);
    List<Verdict> verdicts = new ArrayList<>();
    if (variants.size() > 1) {
      verdicts.add(bestVariant(best(variants), variants, answers.units()));
    }
    few(variants).forEach(gains -> verdicts.add(ofVariant(gains, answers.units())));
    return verdicts;
  }

  static List<Gain> told(Answers answers) {
    return Stream.concat(few(byVariant(answers)).stream(), Stream.of(answers.schemeGains()))
        .flatMap(gains -> mostTelling(gains, answers.units()).stream())
        .map(one -> one.gain)
        .toList();
  }

  /** A variant that only seems cheap because it leaves a fault is not told. */
  private static List<List<Gain>> byVariant(Answers answers) {
    Map<String, List<Gain>> byVariant = new LinkedHashMap<>();
    answers.variantGains().stream()
        .filter(gain -> answers.isRanked(gain.after()) && answers.isRanked(gain.before()))
        .forEach(
            gain ->
                byVariant
                    .computeIfAbsent(gain.after().variant(), key -> new ArrayList<>())
                    .add(gain));
    return List.copyOf(byVariant.values());
  }

  private static List<List<Gain>> few(List<List<Gain>> variants) {
    return variants.size() > MOST_VARIANTS ? List.of(best(variants)) : variants;
  }

  private static List<Gain> best(List<List<Gain>> variants) {
    return Collections.max(variants, Comparator.comparingDouble(GainVerdicts::leastSaving));
  }

  private static double leastSaving(List<Gain> gains) {
    return gains.stream().mapToDouble(Gain::saving).min().orElse(0);
  }

  private static Verdict bestVariant(List<Gain> best, List<List<Gain>> all, Reckoning units) {
    int count = all.size();
    double saving = leastSaving(best);
    List<String> tied =
        all.stream()
            .filter(other -> !best.get(0).matters(leastSaving(other) - saving))
            .map(other -> other.get(0).after().variant())
            .toList();
    boolean alike = best.stream().noneMatch(gain -> gain.matters(gain.saving() - saving));
    String everywhere = best.size() > 1 ? " under every scheme" : "";
    return saving > 0 && best.get(0).matters(saving)
        ? new Verdict(
            "Best variant",
            Wording.list(tied)
                + (tied.size() > 1 ? " each save" : " saves")
                + " the most of the "
                + count
                + " variants: "
                + (alike ? "" : "at least ")
                + units.money(saving)
                + everywhere
                + ", before what it would cost to build or bring about.",
            Tone.GOOD)
        : new Verdict(
            "Best variant",
            "None of the " + count + " variants lowers the cost" + everywhere + ".",
            Tone.PLAIN);
  }

  private static Verdict ofVariant(List<Gain> gains, Reckoning units) {
    String variant = gains.get(0).after().variant();
    Optional<GainVerdicts> telling = mostTelling(gains, units);
    if (telling.isEmpty()) {
      return new Verdict(
          variant,
          "It changes neither the cost nor who pays." + whyZonesAreIdle(gains),
          Tone.PLAIN);
    }
    GainVerdicts one = telling.get();
    List<String> untouched =
        gains.stream()
            .filter(gain -> !gain.matters(new GainVerdicts(gain, units).shift()))
            .map(gain -> gain.after().label())
            .toList();
    String text =
        join(
            "Under " + one.gain.after().label() + ", against the base case, " + one.totals(),
            one.prices(),
            one.shares(),
            one.operation(),
            redispatchElsewhere(one, gains),
            untouched.isEmpty() ? "" : "It changes nothing under " + Wording.list(untouched) + ".");
    return new Verdict(variant, text, Tone.PLAIN);
  }

  /** A market on the full network has no redispatch, so that of another scheme is told. */
  private static String redispatchElsewhere(GainVerdicts told, List<Gain> gains) {
    Predicate<Gain> moves =
        gain ->
            gain.before().metric(Metric.REDISPATCH) > 0
                || gain.after().metric(Metric.REDISPATCH) > 0;
    return gains.stream()
        .filter(gain -> moves.test(gain) && !moves.test(told.gain))
        .findFirst()
        .map(
            gain ->
                "Under "
                    + gain.after().label()
                    + ", "
                    + new GainVerdicts(gain, told.units)
                        .movement("redispatch", Metric.REDISPATCH, told.units::energy)
                    + ".")
        .orElse("");
  }

  /** New zones matter only to a market that is limited at their borders. */
  private static String whyZonesAreIdle(List<Gain> gains) {
    Set<String> before = gains.get(0).before().tally().names(Breakdown.ZONE);
    if (gains.get(0).after().tally().names(Breakdown.ZONE).equals(before)) {
      return "";
    }
    List<String> unlimited =
        gains.stream()
            .map(Gain::after)
            .filter(one -> one.tally().largest(Breakdown.LIMIT, Sum.MARKET_RENT).isEmpty())
            .map(Contender::label)
            .toList();
    return unlimited.isEmpty()
        ? " The markets that were run take no notice of zones."
        : " No border limits the market of "
            + Wording.list(unlimited)
            + ", so the new zones keep one price. They matter only to a scheme that limits the trade between zones, and only where that limit is reached.";
  }

  private static Optional<GainVerdicts> mostTelling(List<Gain> gains, Reckoning units) {
    // Of those that shift the same but for rounding, the first is told.
    return gains.stream()
        .map(gain -> new GainVerdicts(gain, units))
        .filter(one -> one.gain.matters(one.shift()))
        .reduce(
            (most, next) ->
                next.shift() > most.shift() && next.gain.matters(next.shift() - most.shift())
                    ? next
                    : most);
  }

  /** All the money that changes hands between the zones' consumers and producers. */
  private double shift() {
    return Math.max(
        Math.abs(gain.consumers()) + Math.abs(gain.producers()),
        Stream.of(Sum.CONSUMER_BALANCE, Sum.PRODUCER_SURPLUS)
            .flatMap(sum -> gain.byZone(sum).values().stream())
            .mapToDouble(Math::abs)
            .sum());
  }

  private String totals() {
    double saving = gain.saving();
    String cost =
        gain.matters(saving)
            ? (saving > 0 ? "the cost falls by " : "the cost rises by ")
                + units.money(Math.abs(saving))
            : "the cost stays the same";
    return cost
        + ": consumers "
        + fare(gain.consumers(), "")
        + " and producers "
        + fare(gain.producers(), "")
        + ".";
  }

  /** What new zones do to the prices that loads pay. */
  private String prices() {
    Tally after = gain.after().tally();
    Tally before = gain.before().tally();
    if (after.names(Breakdown.ZONE).equals(before.names(Breakdown.ZONE))) {
      return "";
    }
    return "The price paid goes from " + zonePrices(before) + " to " + zonePrices(after) + ".";
  }

  private String zonePrices(Tally tally) {
    Set<String> zones = tally.names(Breakdown.ZONE);
    return Wording.list(
        zones.stream()
            .map(
                zone ->
                    units.price().withUnit(Indicator.PRICE.value(tally, Breakdown.ZONE, zone))
                        + (zones.size() > 1 ? " in " + zone : ""))
            .toList());
  }

  private String shares() {
    return join(zones(), extremes(Breakdown.TECHNOLOGY), extremes(Breakdown.OWNER));
  }

  private String zones() {
    Map<String, Double> consumers = gain.byZone(Sum.CONSUMER_BALANCE);
    Map<String, Double> producers = gain.byZone(Sum.PRODUCER_SURPLUS);
    ToDoubleFunction<String> both =
        zone -> consumers.getOrDefault(zone, 0.0) + producers.getOrDefault(zone, 0.0);
    List<String> zones = new ArrayList<>(consumers.keySet());
    zones.sort(Comparator.comparingDouble(both).reversed());
    List<String> parts = new ArrayList<>();
    if (zones.size() > MOST_ZONES) {
      parts.add("Of the " + zones.size() + " zones, these fare best and worst.");
      zones.subList(1, zones.size() - 1).clear();
    }
    for (String zone : zones.size() > 1 ? zones : List.<String>of()) {
      parts.add(
          "Zone "
              + zone
              + " "
              + fare(both.applyAsDouble(zone), "s")
              + " (consumers "
              + signed(consumers.getOrDefault(zone, 0.0))
              + ", producers "
              + signed(producers.getOrDefault(zone, 0.0))
              + ").");
    }
    return String.join(" ", parts);
  }

  private String extremes(Breakdown by) {
    List<Map.Entry<String, Double>> changes =
        gain.by(by, Sum.PRODUCER_SURPLUS).entrySet().stream()
            .filter(change -> gain.matters(change.getValue()))
            .sorted(Map.Entry.comparingByValue())
            .toList();
    List<String> parts = new ArrayList<>();
    if (!changes.isEmpty() && changes.get(changes.size() - 1).getValue() > 0) {
      Map.Entry<String, Double> most = changes.get(changes.size() - 1);
      parts.add(most.getKey() + " gains most (" + signed(most.getValue()) + ")");
    }
    if (!changes.isEmpty() && changes.get(0).getValue() < 0) {
      parts.add(
          changes.get(0).getKey() + " loses most (" + signed(changes.get(0).getValue()) + ")");
    }
    return parts.isEmpty()
        ? ""
        : "Of the " + by.plural() + ", " + String.join(" and ", parts) + ".";
  }

  /** What happens to redispatch, curtailment and CO2, as far as the case has them. */
  private String operation() {
    List<String> parts = new ArrayList<>();
    parts.add(movement("redispatch", Metric.REDISPATCH, units::energy));
    parts.add(movement("curtailment", Metric.CURTAILED, units::energy));
    parts.add(movement("CO2", Metric.EMISSIONS, units.quantity(Metric.EMISSIONS.unit())::withUnit));
    parts.removeIf(String::isEmpty);
    String text = String.join("; ", parts);
    String sentence = text.isEmpty() ? "" : capitalised(text) + ".";
    boolean drifts =
        Stream.of(Metric.CURTAILED, Metric.EMISSIONS)
            .anyMatch(
                metric ->
                    Math.abs(gain.change(metric))
                        > Math.max(0.5, 5e-4 * gain.before().metric(metric)));
    return drifts && !gain.matters(gain.saving())
        ? sentence
            + " The two dispatches cost the same, so their curtailment and CO2 differ only in how ties are broken."
        : sentence;
  }

  private String movement(String subject, Metric metric, Function<Double, String> words) {
    double before = gain.before().metric(metric);
    double after = gain.after().metric(metric);
    if (!(before > 0 || after > 0)) {
      return "";
    }
    return words.apply(before).equals(words.apply(after))
        ? subject + " stays at " + words.apply(after)
        : subject
            + (after < before ? " falls from " : " rises from ")
            + words.apply(before)
            + " to "
            + words.apply(after);
  }

  /** "gain 5 $", "loses 5 $" or "break even", by the ending that the subject gives its verb. */
  private String fare(double amount, String ending) {
    return gain.matters(amount)
        ? (amount > 0 ? "gain" : "lose") + ending + " " + units.money(Math.abs(amount))
        : "break" + ending + " even";
  }

  private String signed(double amount) {
    return gain.matters(amount) ? (amount > 0 ? "+" : "") + units.money(amount) : "unchanged";
  }

  private static String capitalised(String text) {
    return Character.toUpperCase(text.charAt(0)) + text.substring(1);
  }

  private static String join(String... sentences) {
    return Arrays.stream(sentences)
        .filter(text -> !text.isEmpty())
        .collect(Collectors.joining("\n"));
  }
}
