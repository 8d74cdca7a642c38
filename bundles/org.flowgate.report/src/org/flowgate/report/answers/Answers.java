package org.flowgate.report.answers;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.flowgate.grid.Grid;
import org.flowgate.grid.Network;
import org.flowgate.grid.Unit;
import org.flowgate.market.result.Comparison;
import org.flowgate.market.result.Metric;

/** Set-ups side by side, over one period or many, for the base case and any variants. */
public final class Answers {
  private final List<Contender> contenders;
  private final Reckoning units;
  private final List<Ranking> rankings;

  /** Takes the base case first. */
  public Answers(List<Contender> contenders, Reckoning units) {
    this.contenders = List.copyOf(contenders);
    this.units = units;
    rankings = Ranking.of(contenders, units);
  }

  public static Answers of(Comparison comparison) {
    Grid grid = comparison.grid();
    return new Answers(
        comparison.results().stream().map(result -> Contender.of(grid, result)).toList(),
        Reckoning.of(grid));
  }

  /** These answers, followed by those of a variant of their case. */
  public Answers withVariant(String name, Answers ofVariant) {
    return new Answers(
        Stream.concat(
                contenders.stream(), ofVariant.contenders.stream().map(one -> one.inVariant(name)))
            .toList(),
        units);
  }

  public List<Contender> contenders() {
    return contenders;
  }

  /** The set-up with a label, in the base case. */
  public Contender named(String label) {
    return contenders.stream().filter(one -> one.label().equals(label)).findFirst().orElseThrow();
  }

  public List<Contender> solved() {
    return contenders.stream().filter(Contender::isSolved).toList();
  }

  public Reckoning units() {
    return units;
  }

  /** One for each group. The first is the base case's largest. */
  public List<Ranking> rankings() {
    return rankings;
  }

  /** The group that a set-up is in. */
  public Ranking rankingOf(Contender one) {
    return rankings.stream()
        .filter(group -> group.members().contains(one))
        .findFirst()
        .orElseThrow();
  }

  public boolean isRanked(Contender one) {
    return rankingOf(one).ranked().contains(one);
  }

  /** Whether it costs least in a group in which that tells it from another. */
  public boolean isCheapest(Contender one) {
    Ranking group = rankingOf(one);
    return group.leastCost().contains(one)
        && group.members().stream().filter(Contender::isSolved).count() > 1
        && !isUncongested();
  }

  /** A scheme may reschedule for a limit that it does not list, such as a stability margin. */
  public boolean isUncongested() {
    return !solved().isEmpty()
        && solved().stream()
            .noneMatch(
                one ->
                    one.tally().get(Sum.CONGESTED_HOURS) > 0
                        || one.metric(Metric.REDISPATCH) > 0.05);
  }

  /** Each ranked set-up of the base case's largest group against the first of them. */
  public List<Gain> schemeGains() {
    List<Contender> ranked = rankings.isEmpty() ? List.of() : rankings.get(0).ranked();
    return ranked.stream()
        .skip(1)
        .map(one -> new Gain(one, ranked.get(0), usualZoning().orElseThrow()))
        .toList();
  }

  /** Each set-up that solved in a variant against itself in the base case. */
  public List<Gain> variantGains() {

    Optional<Network> zoning = usualZoning();
    Map<String, Contender> base = new HashMap<>();
    List<Gain> gains = new ArrayList<>();
    for (Contender one : solved()) {
      Contender before = base.get(one.label());
      if (one.variant().isEmpty()) {
        base.put(one.label(), one);
      } else if (before != null) {
        Network own = one.grid().network();
        gains.add(new Gain(one, before, own.zones().size() > 1 ? own : zoning.orElseThrow()));
      }
    }
    return gains;
  }

  /** The zones of the base case or, if it has only one, those of the first variant with more. */
  private Optional<Network> usualZoning() {
    return contenders.stream()
        .map(one -> one.grid().network())
        .reduce(
            (first, next) -> first.zones().size() == 1 && next.zones().size() > 1 ? next : first);
  }

  /** What a reader of the figures must know about the case's data. */
  public List<String> caveats() {
    List<Unit> generators =
        contenders.stream()
            .limit(1)
            .flatMap(one -> one.grid().generators().stream())
            .filter(unit -> !unit.isStorage())
            .toList();
    List<String> lacking =
        generators.stream()
            .filter(
                unit ->
                    Double.isNaN(unit.traits().co2PerMwh())
                        && !unit.traits().kind().isCurtailable())
            .map(
                unit ->
                    unit.traits().technology().isEmpty()
                        ? "units of no stated technology"
                        : unit.traits().technology())
            .distinct()
            .toList();
    return lacking.isEmpty()
            || generators.stream().allMatch(unit -> Double.isNaN(unit.traits().co2PerMwh()))
        ? List.of()
        : List.of(
            "CO2 emissions leave out what has no emission factor: "
                + String.join(", ", lacking)
                + ".");
  }
}
