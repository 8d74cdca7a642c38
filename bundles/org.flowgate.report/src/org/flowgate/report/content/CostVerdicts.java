package org.flowgate.report.content;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.flowgate.grid.Network;
import org.flowgate.market.Wording;
import org.flowgate.market.result.Metric;
import org.flowgate.report.answers.Answers;
import org.flowgate.report.answers.Breakdown;
import org.flowgate.report.answers.Contender;
import org.flowgate.report.answers.Ranking;
import org.flowgate.report.answers.Reckoning;
import org.flowgate.report.answers.Sum;
import org.flowgate.report.answers.Tally;
import org.flowgate.report.content.Verdicts.Verdict;
import org.flowgate.report.table.Tone;
import org.flowgate.report.table.UnitFormat;

/** The verdicts on what the schemes cost in the base case, and why. */
final class CostVerdicts {
  private final Answers answers;
  private final Reckoning units;
  private final List<Ranking> groups;

  CostVerdicts(Answers answers) {
    this.answers = answers;
    units = answers.units();
    groups =
        answers.rankings().stream()
            .filter(
                group ->
                    group.variant().isEmpty()
                        && group.members().stream().anyMatch(Contender::isSolved))
            .toList();
  }

  /** One for each group that has something to rank. */
  List<Verdict> leastCosts() {
    List<Verdict> verdicts = new ArrayList<>();
    boolean uncongested = answers.isUncongested();
    if (uncongested) {
      String which =
          answers.solved().size() == answers.contenders().size()
              ? "any scheme"
              : "the schemes that solved";
      verdicts.add(
          new Verdict(
              "No congestion",
              "No limit binds in " + which + ", so there is no congestion to manage.",
              Tone.GOOD));
    }
    for (Ranking group : groups) {
      List<Contender> cheapest = group.leastCost();
      if (!cheapest.isEmpty()
          && !(uncongested && !group.isAc() && cheapest.size() == group.ranked().size())) {
        verdicts.add(leastCost(group, cheapest));
      }
    }
    return verdicts;
  }

  /** Why costs agree, where they arise, and why some are kept apart. */
  List<Verdict> explanations() {
    List<Verdict> verdicts = new ArrayList<>();
    if (!answers.isUncongested()) {
      groups.stream().flatMap(group -> sameCost(group).stream()).limit(1).forEach(verdicts::add);
      bottleneck().ifPresent(verdicts::add);
    }
    groups.stream()
        .flatMap(group -> group.members().stream())
        .flatMap(one -> coordinators(one).stream())
        .forEach(verdicts::add);
    groups.stream().flatMap(group -> whyDearer(group).stream()).forEach(verdicts::add);
    if (groups.size() > 1) {
      verdicts.add(new Verdict("Ranked apart", apart(), Tone.NOTICE));
    }
    return verdicts;
  }

  private Verdict leastCost(Ranking group, List<Contender> cheapest) {
    Contender first = cheapest.get(0);
    double congestion = first.metric(Metric.CONGESTION_COST);
    String amount =
        Double.isNaN(congestion)
            ? "a cost of " + units.money(first.cost())
            : "a congestion cost of " + units.money(congestion);
    String included =
        group.isAc()
            ? ", " + units.energy(first.metric(Metric.LOSSES)) + " of losses included."
            : first.metric(Metric.SHED) > 0 ? ", shed load included." : ".";
    boolean varied = answers.contenders().stream().anyMatch(one -> !one.variant().isEmpty());
    String which =
        (varied ? " in the base case" : "")
            + (groups.size() > 1 ? " (" + standard(group) + ")" : "");
    if (group.ranked().size() == 1 && !Double.isNaN(congestion)) {
      return new Verdict(
          "Congestion cost" + which,
          units.money(congestion) + " under " + first.name() + included,
          Tone.GOOD);
    }
    StringBuilder text = new StringBuilder(Contender.names(cheapest) + ", at " + amount + included);
    List<Contender> dearer = new ArrayList<>(group.ranked());
    dearer.removeAll(cheapest);
    dearer.removeIf(one -> Double.isNaN(Ranking.cost(one)));
    dearer.sort(Comparator.comparingDouble(Ranking::cost));
    Map<String, List<Contender>> byExtra = new LinkedHashMap<>();
    dearer.forEach(
        one ->
            byExtra
                .computeIfAbsent(
                    units.money(Ranking.cost(one) - Ranking.cost(first)), key -> new ArrayList<>())
                .add(one));
    byExtra.forEach(
        (extra, alike) ->
            text.append(' ')
                .append(Contender.names(alike))
                .append(alike.size() == 1 ? " costs " : " cost ")
                .append(extra)
                .append(" more."));
    return new Verdict("Least cost" + which, text.toString(), Tone.GOOD);
  }

  /** Explains the cheapest set-ups that tie. */
  private Optional<Verdict> sameCost(Ranking group) {
    return group.ranked().stream()
        .sorted(Comparator.comparingDouble(Ranking::cost))
        .map(
            one ->
                group.ranked().stream()
                    .filter(other -> Ranking.same(one, other, Ranking::cost))
                    .toList())
        .filter(alike -> alike.size() > 1)
        .findFirst()
        .map(alike -> new Verdict("Why the same cost", whySame(alike), Tone.PLAIN));
  }

  private String whySame(List<Contender> alike) {
    DoubleSummaryStatistics costs = alike.stream().mapToDouble(Ranking::cost).summaryStatistics();
    double gap = alike.stream().mapToDouble(one -> one.tally().get(Sum.GAP)).max().orElse(0);
    if (gap > 0 && !units.money().roundsToZero(costs.getMax() - costs.getMin())) {
      return Contender.names(alike)
          + " differ by "
          + units.money(costs.getMax() - costs.getMin())
          + ", which is less than the "
          + units.money(gap)
          + " by which their unit commitment may miss its optimum. A smaller gap might separate them.";
    }
    List<Contender> moving =
        alike.stream().filter(one -> one.metric(Metric.REDISPATCH) > 0).toList();
    if (moving.isEmpty()) {
      return "The markets of "
          + Contender.names(alike)
          + " reach equally cheap dispatches without any redispatch. Only a limit that one of them sees and"
          + " another does not would separate them.";
    }
    List<Contender> unlimited =
        moving.stream()
            .filter(one -> one.tally().largest(Breakdown.LIMIT, Sum.MARKET_RENT).isEmpty())
            .toList();
    if (unlimited.equals(alike)
        && alike.stream().allMatch(one -> Ranking.same(one, alike.get(0), Ranking::forConsumers))) {
      return "No limit binds in the markets of "
          + Contender.names(alike)
          + ", so they trade alike and need the same redispatch. Zone borders that cut the congested lines, or lower"
          + " capacities on them, would separate them.";
    }
    return (unlimited.size() > 1
            ? "No limit binds in the markets of " + Contender.names(unlimited) + ". "
            : "")
        + (unlimited.size() > 1 && unlimited.equals(moving)
            ? "There"
            : "Under " + Contender.names(moving))
        + " the operator redispatches at least cost, and so ends with "
        + (moving.size() < alike.size()
            ? "a dispatch as cheap as that of "
                + Contender.names(alike.stream().filter(one -> !moving.contains(one)).toList())
            : "an equally cheap dispatch")
        + " wherever the market left off. The design then decides who pays, not what it costs. Units that cannot be"
        + " redispatched, or bids that change the order in which units are moved, would separate them.";
  }

  /** The cheapest outcome's shadow prices are the best measure of what a limit is worth. */
  private Optional<Verdict> bottleneck() {
    return Stream.concat(
            groups.stream()
                .flatMap(
                    group ->
                        group.leastCost().stream()
                            .sorted(
                                Comparator.comparing(one -> one.metric(Metric.REDISPATCH) > 0))),
            groups.stream().flatMap(group -> group.members().stream()))
        .filter(one -> !one.tally().largest(Breakdown.LIMIT, Sum.OUTCOME_RENT).isEmpty())
        .findFirst()
        .map(one -> new Verdict("Bottleneck", leadingLimit(one), Tone.NOTICE));
  }

  private String leadingLimit(Contender one) {
    Tally tally = one.tally();
    List<String> limits = tally.largest(Breakdown.LIMIT, Sum.OUTCOME_RENT);
    ToDoubleFunction<Sum> first = sum -> tally.get(Breakdown.LIMIT, limits.get(0), sum);
    String rank =
        limits.size() == 1
            ? " is the only limit with a rent (shadow price times flow)"
            : " has the largest rent (shadow price times flow) of "
                + Wording.count(limits.size(), "binding limit");
    double saving = first.applyAsDouble(Sum.SHADOW_PRICE);
    return described(limits.get(0), one.grid().network())
        + rank
        + " under "
        + one.name()
        + ": "
        + units.money(first.applyAsDouble(Sum.OUTCOME_RENT))
        + units.during(first.applyAsDouble(Sum.CONGESTED_HOURS), tally)
        + "."
        + (saving > 0
            ? " One more MW there would save "
                + UnitFormat.of(units.money().unit(), saving < 1000 ? 2 : 0).withUnit(saving)
                + "."
            : "");
  }

  private static String described(String limit, Network network) {
    return network.branches().stream()
        .filter(line -> line.id().equals(limit))
        .findAny()
        .map(
            line ->
                "Line "
                    + limit
                    + ", between buses "
                    + network.buses().get(line.from()).id()
                    + " and "
                    + network.buses().get(line.to()).id()
                    + ",")
        .orElse(limit);
  }

  /** Explains those whose redispatch ends at a dearer dispatch than the cheapest. */
  private Optional<Verdict> whyDearer(Ranking group) {
    List<Contender> cheapest = group.leastCost();
    List<Contender> holding = new ArrayList<>();
    List<Contender> others = new ArrayList<>();
    for (Contender one :
        cheapest.isEmpty() || group.isAc() ? List.<Contender>of() : group.ranked()) {
      boolean redispatched =
          one.metric(Metric.REDISPATCH) > 0 && one.metric(Metric.REDISPATCH_COST) != 0;
      // A tie with a market that needs no redispatch shows that the redispatch is not at fault.
      boolean tied =
          group.ranked().stream()
              .anyMatch(
                  other ->
                      other.metric(Metric.REDISPATCH) == 0
                          && Ranking.same(one, other, Ranking::cost));
      if (redispatched
          && !tied
          && !cheapest.contains(one)
          && one.tally().get(Sum.SEPARATION_COST) == 0) {
        boolean holds =
            one.tally().get(Sum.LOADS_MOVED) == 0
                && !Ranking.same(one, cheapest.get(0), any -> any.metric(Metric.DEMAND_BENEFIT));
        (holds ? holding : others).add(one);
      }
    }
    List<String> sentences = new ArrayList<>();
    if (!holding.isEmpty()) {
      sentences.add(
          "Under "
              + Contender.names(holding)
              + " the redispatch moves generators only, so loads that bid keep consuming where it has become dear to serve them.");
    }
    if (!others.isEmpty()) {
      sentences.add(
          "Under "
              + Contender.names(others)
              + " the redispatch misses the cheapest dispatch, as happens where some units cannot be moved or moves are not priced at cost.");
    }
    return Optional.of(new Verdict("Why it costs more", String.join(" ", sentences), Tone.PLAIN))
        .filter(any -> !sentences.isEmpty());
  }

  private Optional<Verdict> coordinators(Contender one) {
    double separation = one.tally().get(Sum.SEPARATION_COST);
    if (units.money().roundsToZero(separation)) {
      return Optional.empty();
    }
    double total = one.metric(Metric.CONGESTION_COST);
    String text =
        "Under "
            + one.name()
            + ", "
            + units.money(separation)
            + " is lost before any line is considered, because each coordinator must balance alone. The network "
            + (units.money().roundsToZero(total - separation)
                ? "adds nothing to that."
                : "then changes the cost by "
                    + units.money(total - separation)
                    + ", to "
                    + units.money(total)
                    + ".");
    return Optional.of(new Verdict("Separate coordinators", text, Tone.PLAIN));
  }

  private String apart() {
    List<String> reasons = new ArrayList<>();
    if (groups.stream().map(Ranking::isAc).distinct().count() > 1) {
      reasons.add(
          "AC schemes pay for losses and voltage limits, so they are not ranked against DC ones.");
    }
    if (groups.stream().map(Ranking::security).distinct().count() > 1) {
      reasons.add(
          "Security against outages has a cost, so only schemes with the same standard are ranked together.");
    }
    List<Contender> cheapest =
        groups.stream()
            .flatMap(group -> group.leastCost().stream().limit(1))
            .sorted(Comparator.comparingDouble(Contender::cost))
            .toList();
    for (Contender dearer : cheapest.stream().skip(1).toList()) {
      reasons.add(
          dearer.name()
              + " costs "
              + units.money(dearer.cost() - cheapest.get(0).cost())
              + " more than "
              + cheapest.get(0).name()
              + ".");
    }
    return String.join(" ", reasons);
  }

  /** What tells a group from the others: "AC", "N-1", "DC, intact network". */
  private String standard(Ranking group) {
    List<String> parts = new ArrayList<>();
    if (groups.stream().anyMatch(other -> other.isAc() != group.isAc())) {
      parts.add(group.isAc() ? "AC" : "DC");
    }
    if (groups.stream().anyMatch(other -> !other.security().equals(group.security()))) {
      parts.add(
          switch (group.security()) {
            case "none" -> "intact network";
            case "n-1" -> "N-1";
            default -> "secured for " + group.security();
          });
    }
    return String.join(", ", parts);
  }
}
