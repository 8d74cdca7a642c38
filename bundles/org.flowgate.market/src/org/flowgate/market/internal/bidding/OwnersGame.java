package org.flowgate.market.internal.bidding;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.flowgate.grid.Grid;
import org.flowgate.grid.Unit;
import org.flowgate.market.Scheme;
import org.flowgate.market.SchemeContext;
import org.flowgate.market.SchemeException;
import org.flowgate.market.StrategicBids;
import org.flowgate.market.Wording;
import org.flowgate.market.details.DetailTable;
import org.flowgate.market.details.Details;

/**
 * Owners answer each other in turn, each with the strategy that earns it most. The scheme is a
 * black box that takes their offers for true costs. A profile lists the number of each owner's
 * strategy.
 */
final class OwnersGame {
  private final Scheme scheme;
  private final SchemeContext run;
  private final RedispatchPractice practice;
  private final List<String> owners;
  private final List<OwnerStrategy> strategies;
  private final double minGain;
  private final Map<List<Integer>, Trial> trials = new ConcurrentHashMap<>();

  private enum Ending {
    EQUILIBRIUM,
    CYCLE,
    ROUND_LIMIT
  }

  OwnersGame(Scheme scheme, SchemeContext run, RedispatchPractice practice) throws SchemeException {
    this.scheme = scheme;
    this.run = run;
    this.practice = practice;
    owners =
        run.grid().generators().stream()
            .map(unit -> unit.traits().owner())
            .filter(owner -> !owner.isEmpty())
            .distinct()
            .sorted()
            .toList();
    strategies = OwnerStrategy.allowed(run.options());
    minGain = BiddingOptions.read(run.options(), BiddingOptions.MIN_GAIN);
  }

  /** Shows the profile that stands, and returns its run. */
  Trial play() throws SchemeException {
    List<Integer> start = Collections.nCopies(owners.size(), 0);
    Trial atCost = trial(start);
    if (!atCost.isSolved() || owners.isEmpty()) {
      atCost.show(StrategicBids.NONE);
      run.message("No generator has an owner, so everyone bids true cost.");
      return atCost;
    }
    List<List<Integer>> ends = new ArrayList<>(List.of(start));
    int limit = BiddingOptions.read(run.options(), BiddingOptions.ROUNDS);
    for (int round = 1; round <= limit; round++) {
      List<Integer> profile = ends.get(round - 1);
      for (int owner = 0; owner < owners.size(); owner++) {
        run.progress()
            .report(
                (round - 1 + (double) owner / owners.size()) / limit,
                "round " + round + ", " + owners.get(owner));
        profile = answer(profile, owner);
      }
      int seen = ends.indexOf(profile);
      if (seen >= 0) {
        return conclude(
            seen == round - 1 ? Ending.EQUILIBRIUM : Ending.CYCLE,
            round,
            ends.subList(seen, round));
      }
      ends.add(profile);
    }
    return conclude(Ending.ROUND_LIMIT, limit, ends);
  }

  private List<Integer> answer(List<Integer> profile, int owner) {
    double[] profits = profits(profile, owner);
    double best = Arrays.stream(profits).max().orElseThrow();
    if (best - profits[profile.get(owner)] <= minGain) {
      return profile;
    }
    return with(
        profile,
        owner,
        IntStream.range(0, profits.length)
            .filter(s -> profits[s] >= best - minGain)
            .findFirst()
            .orElseThrow());
  }

  /** By strategy, while the others keep theirs; minus infinity where there is no outcome. */
  private double[] profits(List<Integer> profile, int owner) {
    return IntStream.range(0, strategies.size())
        .parallel()
        .mapToDouble(s -> profit(with(profile, owner, s), owner))
        .toArray();
  }

  private double profit(List<Integer> profile, int owner) {
    Trial trial = trial(profile);
    return trial.isSolved()
        ? run.grid().generators().stream()
            .filter(unit -> unit.traits().owner().equals(owners.get(owner)))
            .mapToDouble(trial::surplus)
            .sum()
        : Double.NEGATIVE_INFINITY;
  }

  private double regret(List<Integer> profile, int owner) {
    return Arrays.stream(profits(profile, owner)).max().orElseThrow() - profit(profile, owner);
  }

  private double totalRegret(List<Integer> profile) {
    return IntStream.range(0, owners.size()).mapToDouble(owner -> regret(profile, owner)).sum();
  }

  private static List<Integer> with(List<Integer> profile, int owner, int strategy) {
    List<Integer> changed = new ArrayList<>(profile);
    changed.set(owner, strategy);
    return changed;
  }

  /** Threads only ever ask for different profiles at once, so none is run twice. */
  private Trial trial(List<Integer> profile) {
    Trial known = trials.get(profile);
    if (known == null) {
      Grid grid = run.grid();
      known =
          Trial.of(
              scheme,
              run,
              profile.stream().allMatch(s -> s == 0) ? grid : grid.withUnits(offers(profile)),
              practice);
      trials.put(profile, known);
    }
    return known;
  }

  private List<Unit> offers(List<Integer> profile) {
    double cap = BiddingOptions.read(run.options(), BiddingOptions.PRICE_CAP);
    List<Unit> units = new ArrayList<>(run.grid().units());
    for (Unit unit : run.grid().generators()) {
      int owner = Collections.binarySearch(owners, unit.traits().owner());
      units.set(
          unit.index(), owner < 0 ? unit : strategies.get(profile.get(owner)).offer(unit, cap));
    }
    return units;
  }

  /** Shows the candidate with the least total regret, to the cent, and the earliest of equals. */
  private Trial conclude(Ending ending, int rounds, List<List<Integer>> candidates)
      throws SchemeException {
    List<Integer> shown =
        Collections.min(
            candidates,
            Comparator.comparingDouble(profile -> Math.rint(100 * totalRegret(profile))));
    Details details = run.details();
    details.figure(
        "biddingVerdict",
        "Owners' answers end in",
        ending.name().toLowerCase(Locale.ROOT).replace('_', ' '));
    details.figure("biddingRounds", "Rounds of answers", rounds, "");
    details.figure("biddingRegret", "What owners could still gain", totalRegret(shown), "$/h");
    run.message(sentence(ending, rounds, candidates.size(), shown));
    long barred = trials.values().stream().filter(trial -> !trial.isSolved()).count();
    if (barred > 0) {
      details.figure("barredStrategies", "Trials barred for leaving no outcome", barred, "");
      run.message(
          "Strategies that leave no outcome were barred, in "
              + Wording.count((int) barred, "trial")
              + ". Set shedPrice to put a price on them instead.");
    }
    addStrategies(shown);
    if (ending == Ending.CYCLE) {
      DetailTable cycle = details.table("cycle", "The cycle: strategies at the end of each round");
      cycle.column("Step").column("Strategies").column("Total regret", "$/h");
      candidates.forEach(
          profile ->
              cycle.row(
                  cycle.rows().size() + 1,
                  String.join(", ", described(profile, false)),
                  totalRegret(profile)));
    }
    Trial atCost = trial(Collections.nCopies(owners.size(), 0));
    trial(shown)
        .show(
            BidderTable.add(
                run, offers(shown), atCost, trial(shown), ending == Ending.EQUILIBRIUM));
    return trial(shown);
  }

  private void addStrategies(List<Integer> shown) {
    DetailTable table = run.details().table("strategies", "Owners' strategies");
    table
        .column("Owner")
        .column("Mark-up", "%")
        .column("Withheld", "%")
        .column("Profit", "$/h")
        .column("Profit at cost", "$/h")
        .column("Regret", "$/h");
    for (int owner = 0; owner < owners.size(); owner++) {
      OwnerStrategy strategy = strategies.get(shown.get(owner));
      table.row(
          owners.get(owner),
          OwnerStrategy.percent(strategy.markUp()),
          OwnerStrategy.percent(strategy.withheld()),
          profit(shown, owner),
          profit(Collections.nCopies(owners.size(), 0), owner),
          regret(shown, owner));
    }
  }

  private List<String> described(List<Integer> profile, boolean strategicOnly) {
    return IntStream.range(0, owners.size())
        .filter(owner -> !strategicOnly || profile.get(owner) != 0)
        .mapToObj(owner -> owners.get(owner) + " " + strategies.get(profile.get(owner)).describe())
        .toList();
  }

  private String sentence(Ending ending, int rounds, int length, List<Integer> shown) {
    List<String> strategic = described(shown, true);
    String bids = strategic.isEmpty() ? "everyone at cost" : Wording.list(strategic);
    if (ending == Ending.EQUILIBRIUM) {
      return "Owners reach an equilibrium among the strategies tried, and there may be others: "
          + bids
          + ".";
    }
    return "Owners reach no equilibrium: "
        + (ending == Ending.CYCLE
            ? "their answers go round a cycle of " + Wording.count(length, "round")
            : "their answers still change after " + Wording.count(rounds, "round"))
        + ". Shown is the round that they regret least, by "
        + Wording.amount(totalRegret(shown), "$/h")
        + ": "
        + bids
        + ".";
  }
}
