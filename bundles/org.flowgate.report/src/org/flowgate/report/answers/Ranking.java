package org.flowgate.report.answers;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.flowgate.market.Wording;
import org.flowgate.market.result.Metric;

/**
 * The set-ups that can be set against each other: those of one variant, network model and security
 * standard. Only AC schemes pay for losses, and only secured ones for security.
 */
public final class Ranking {
  /** Amounts closer than this share of the production cost differ only by solver tolerance. */
  private static final double SAME_SHARE = 1e-7;

  private static final double SAME_AMOUNT = 0.005;
  private static final double SAME_SHED = 1e-4;

  private final List<Contender> members;
  private final Reckoning units;
  private final double leastShed;
  private final List<Contender> ranked;

  /** What keeps a set-up that solved from being ranked: its cost buys less than the others'. */
  public enum Flaw {
    OVERLOAD,
    INSECURE,
    OUT_OF_RANGE,
    SHED
  }

  private Ranking(List<Contender> members, Reckoning units) {
    this.members = List.copyOf(members);
    this.units = units;
    leastShed =
        members.stream()
            .filter(one -> one.isSolved() && networkFlaw(one).isEmpty())
            .mapToDouble(one -> one.metric(Metric.SHED))
            .min()
            .orElse(Double.POSITIVE_INFINITY);
    ranked = members.stream().filter(one -> one.isSolved() && flaw(one).isEmpty()).toList();
  }

  /** One for each group: variant by variant, and within each the group with most solved first. */
  static List<Ranking> of(List<Contender> all, Reckoning units) {
    Map<List<Object>, List<Contender>> groups = new LinkedHashMap<>();
    for (Contender one : all) {
      groups
          .computeIfAbsent(
              List.of(one.variant(), one.isAc(), one.security()), key -> new ArrayList<>())
          .add(one);
    }
    List<String> variants = all.stream().map(Contender::variant).distinct().toList();
    return groups.values().stream()
        .map(members -> new Ranking(members, units))
        .sorted(
            Comparator.comparingInt((Ranking group) -> variants.indexOf(group.variant()))
                .thenComparingLong(
                    group -> -group.members.stream().filter(Contender::isSolved).count()))
        .toList();
  }

  public String variant() {
    return members.get(0).variant();
  }

  public boolean isAc() {
    return members.get(0).isAc();
  }

  public String security() {
    return members.get(0).security();
  }

  public List<Contender> members() {
    return members;
  }

  /** Those that solved and have no flaw. */
  public List<Contender> ranked() {
    return ranked;
  }

  public List<Contender> leastCost() {
    return best(one -> -cost(one));
  }

  public List<Contender> bestForConsumers() {
    return best(Ranking::forConsumers);
  }

  public List<Contender> bestForProducers() {
    return best(one -> one.metric(Metric.PRODUCER_SURPLUS));
  }

  /** The ranked all shed alike, so the prices that they put on it must not set them apart. */
  public static double cost(Contender one) {
    return one.cost() - one.metric(Metric.SHED_COST);
  }

  /** The consumers' balance, likewise without the harm of shed load. */
  public static double forConsumers(Contender one) {
    return one.consumerBalance() + one.metric(Metric.SHED_COST);
  }

  /** The ranked that share the highest value of an amount of money; NaN keeps one out. */
  public List<Contender> best(ToDoubleFunction<Contender> amount) {
    return ranked.stream()
        .filter(one -> Double.isFinite(amount.applyAsDouble(one)))
        .max(Comparator.comparingDouble(amount))
        .map(top -> ranked.stream().filter(one -> same(one, top, amount)).toList())
        .orElse(List.of());
  }

  /** Whether two amounts differ by no more than rounding and the gaps of their solutions. */
  public static boolean same(
      Contender first, Contender second, ToDoubleFunction<Contender> amount) {
    return Math.abs(amount.applyAsDouble(first) - amount.applyAsDouble(second))
        <= tolerance(first, second);
  }

  /** The largest difference in money between two that says nothing. */
  public static double tolerance(Contender first, Contender second) {
    return SAME_AMOUNT * first.tally().get(Sum.HOURS)
        + SAME_SHARE * Math.abs(first.metric(Metric.PRODUCTION_COST))
        + Math.max(first.tally().get(Sum.GAP), second.tally().get(Sum.GAP));
  }

  /** The gravest flaw of a member that solved. */
  public Optional<Flaw> flaw(Contender one) {
    boolean sheds = one.metric(Metric.SHED) > leastShed + SAME_SHED * one.tally().get(Sum.HOURS);
    return networkFlaw(one).or(() -> sheds ? Optional.of(Flaw.SHED) : Optional.empty());
  }

  private static Optional<Flaw> networkFlaw(Contender one) {
    return Stream.of(Flaw.OVERLOAD, Flaw.INSECURE, Flaw.OUT_OF_RANGE)
        .filter(flaw -> has(one, flaw))
        .findFirst();
  }

  /** Whether a set-up has a flaw at all, even one that the others share. */
  public static boolean has(Contender one, Flaw flaw) {
    return switch (flaw) {
      case OVERLOAD -> one.metric(Metric.OVERLOAD) > 0;
      case INSECURE -> one.tally().get(Sum.INSECURE_HOURS) > 0;
      case OUT_OF_RANGE -> one.tally().get(Sum.OUT_OF_RANGE_HOURS) > 0;
      case SHED -> one.metric(Metric.SHED) > 0;
    };
  }

  /** Why a member is not ranked, in a sentence; empty if it is. */
  public Optional<String> whyUnranked(Contender one) {
    return one.failure()
        .map(failure -> "It has no outcome (" + failure.status().id() + "). " + failure.reason())
        .or(() -> flaw(one).map(flaw -> reason(one, flaw)));
  }

  private String reason(Contender one, Flaw flaw) {
    return switch (flaw) {
      case INSECURE -> "It is not secure: it leaves " + left(one, flaw, units) + ".";
      case SHED -> "It sheds more load than the others: it leaves " + left(one, flaw, units) + ".";
      default -> "It leaves " + left(one, flaw, units) + ".";
    };
  }

  /** What a flaw leaves behind, as in "an overload of 10.0 MW on 1-2". */
  public static String left(Contender one, Flaw flaw, Reckoning units) {
    Tally tally = one.tally();
    return switch (flaw) {
      case OVERLOAD ->
          "an overload of "
              + units.energy(one.metric(Metric.OVERLOAD))
              + places(tally, Sum.OVERLOADED_HOURS, Sum.OVERLOAD)
              + units.during(tally.get(Sum.OVERLOADED_HOURS), tally);
      case INSECURE ->
          units.energy(tally.get(Sum.OUTAGE_OVERLOAD))
              + " too much"
              + places(tally, Sum.INSECURE_HOURS, Sum.OUTAGE_OVERLOAD)
              + " after an outage"
              + units.during(tally.get(Sum.INSECURE_HOURS), tally);
      case OUT_OF_RANGE ->
          Wording.list(tally.largest(Breakdown.OUT_OF_RANGE, Sum.OUT_OF_RANGE_HOURS))
              + " outside the range of voltage or reactive power"
              + units.during(tally.get(Sum.OUT_OF_RANGE_HOURS), tally);
      case SHED ->
          units.energy(one.metric(Metric.SHED))
              + " unserved"
              + units.during(tally.get(Sum.SHED_HOURS), tally);
    };
  }

  private static String places(Tally tally, Sum hours, Sum excess) {
    List<String> worst =
        tally.largest(Breakdown.LIMIT, hours).stream()
            .sorted(Comparator.comparingDouble(name -> -tally.get(Breakdown.LIMIT, name, excess)))
            .toList();
    return worst.isEmpty() ? "" : " on " + Wording.list(worst);
  }
}
