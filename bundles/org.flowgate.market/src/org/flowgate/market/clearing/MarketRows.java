package org.flowgate.market.clearing;

import java.util.Arrays;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.flowgate.numerics.program.Estimate;
import org.flowgate.numerics.program.Program;
import org.flowgate.numerics.program.Rows;
import org.flowgate.numerics.program.Terms;

/**
 * The rows of a market: its balances, then the limits that some dispatch has broken so far. Limits
 * after outages are sought only once those of the intact network hold, as that search is dear.
 */
final class MarketRows implements Rows {
  /** An excess in MW that is mere rounding. */
  static final double TOLERANCE_MW = 1e-6;

  /** The price in $/MWh of breaking each kind of row: infinite if it holds, 0 if it is ignored. */
  record Penalties(double pools, double coordinators, double intact, double afterOutage) {
    static final double FIRM = Double.POSITIVE_INFINITY;
  }

  private final MarketNetwork wires;
  private final Injections injections;
  private final Penalties penalties;
  private final List<LimitSearch> searches;
  private final Map<FlowLimit, CureCut> cuts;
  private final int balanceCount;
  private final List<FlowLimit> limits;
  private final BitSet revealed;
  private final Terms terms = new Terms();
  private final double[] state;

  /** The nodes that the revealed limits depend on. */
  private final boolean[] watched;

  /** Network solves from the variables' nodes to the watched ones, and back. */
  private Consumer<double[]> towardsLimits;

  private Consumer<double[]> towardsVariables;

  MarketRows(
      MarketNetwork wires,
      Injections injections,
      Penalties penalties,
      RevealedLimits known,
      List<LimitSearch> searches) {
    this.wires = wires;
    this.injections = injections;
    this.penalties = penalties;
    this.searches = searches;
    cuts = known.cuts;
    state = new double[injections.stateSize];
    limits = known.limits;
    revealed = known.intact;
    watched = new boolean[state.length];
    // Balances do not depend on potentials, so until there are limits nothing needs solving.
    towardsLimits = byNode -> {};
    towardsVariables = towardsLimits;
    balanceCount =
        penalties.coordinators() == 0 ? wires.poolCount : state.length - injections.nodeCount;
    for (int balance = 0; balance < balanceCount; balance++) {
      terms.add(balance, injections.nodeCount + balance, 1);
    }
    watchLimitsFrom(0);
  }

  int balanceCount() {
    return balanceCount;
  }

  /** The limits revealed so far. Their rows follow the balances. */
  List<FlowLimit> limits() {
    return limits;
  }

  Optional<CureCut> cutOf(FlowLimit limit) {
    return Optional.ofNullable(cuts.get(limit));
  }

  /** The revealed limits, with each cut replaced by the ratings that stay exceeded in a state. */
  List<FlowLimit> limitsIn(double[] potentials) {
    return Stream.concat(
            limits.stream().filter(limit -> !cuts.containsKey(limit)),
            cureSearch().stream().flatMap(search -> search.exceeded(potentials).stream()))
        .toList();
  }

  /** Present if something can move after an outage. */
  Optional<CureSearch> cureSearch() {
    return searches.stream()
        .filter(CureSearch.class::isInstance)
        .map(CureSearch.class::cast)
        .findFirst();
  }

  private void watchLimitsFrom(int first) {
    for (int i = first; i < limits.size(); i++) {
      FlowLimit limit = limits.get(i);
      for (int term = 0; term < limit.nodes.length; term++) {
        terms.add(balanceCount + i, limit.nodes[term], limit.weights[term]);
        watched[limit.nodes[term]] = true;
      }
    }
    if (limits.size() > first) {
      boolean[] injected = injections.places(variable -> true);
      towardsLimits = wires.solverBetween(injected, watched);
      towardsVariables = wires.solverBetween(watched, injected);
    }
  }

  @Override
  public int count() {
    return balanceCount + limits.size();
  }

  @Override
  public double lower(int row) {
    return (row < balanceCount ? 0 : limits.get(row - balanceCount).minMw) - atAnchors(row);
  }

  @Override
  public double upper(int row) {
    return (row < balanceCount ? 0 : limits.get(row - balanceCount).maxMw) - atAnchors(row);
  }

  private double atAnchors(int row) {
    return row < balanceCount
        ? injections.atAnchors[injections.nodeCount + row]
        : limits.get(row - balanceCount).flowMw(injections.atAnchors);
  }

  @Override
  public double penalty(int row) {
    if (row < balanceCount) {
      return row < wires.poolCount ? penalties.pools() : penalties.coordinators();
    }
    FlowLimit limit = limits.get(row - balanceCount);
    if (limit.subject.cured() && cutOf(limit).filter(CureCut::hasOwnExcess).isPresent()) {
      return Penalties.FIRM;
    }
    return limit.isAfterOutage() ? penalties.afterOutage() : penalties.intact();
  }

  @Override
  public void multiply(double[] x, double[] activity) {
    injections.inject(x, state);
    towardsLimits.accept(state);
    Arrays.fill(activity, 0, count(), 0);
    terms.addProduct(state, activity);
  }

  @Override
  public void combine(int[] rows, double[] weights, int size, double[] sum) {
    Arrays.fill(state, 0);
    for (int i = 0; i < size; i++) {
      addRow(rows[i], weights[i], state);
    }
    towardsVariables.accept(state);
    injections.valueOfVariables(state, sum);
  }

  /** The value of one more MW at each node, and in each balance, given the rows' multipliers. */
  double[] marginalValues(double[] multipliers) {
    double[] values = new double[state.length];
    for (int row = 0; row < multipliers.length; row++) {
      addRow(row, multipliers[row], values);
    }
    wires.solve(values);
    return values;
  }

  private void addRow(int row, double weight, double[] sum) {
    if (row < balanceCount) {
      sum[injections.nodeCount + row] += weight;
    } else if (weight != 0) {
      FlowLimit limit = limits.get(row - balanceCount);
      for (int term = 0; term < limit.nodes.length; term++) {
        sum[limit.nodes[term]] += weight * limit.weights[term];
      }
    }
  }

  @Override
  public long productCost() {
    return injections.cost();
  }

  @Override
  public boolean reveal(double[] x) {
    if (penalties.intact() == 0 || wires.limits.isEmpty() && wires.lines.isEmpty()) {
      return false;
    }
    int before = limits.size();
    double[] potentials = injections.state(x);
    for (int i = 0; i < wires.limits.size(); i++) {
      FlowLimit limit = wires.limits.get(i);
      if (limit.excessMw(limit.flowMw(potentials)) > TOLERANCE_MW / 10) {
        revealIntact(i);
      }
    }
    for (int i = 0; i < searches.size() && limits.size() == before; i++) {
      limits.addAll(searches.get(i).find(potentials));
    }
    watchLimitsFrom(before);
    return limits.size() > before;
  }

  /**
   * The estimate knows no coordinators, controls or outages, so it would undo the work on those.
   */
  @Override
  public Optional<Estimate> estimate(Program program, double[] present, Runnable checkpoint) {
    if (wires.lines.isEmpty()
        || limits.isEmpty()
        || balanceCount > wires.poolCount
        || wires.controls.count() > 0
        || limits.stream().anyMatch(FlowLimit::isAfterOutage)) {
      return Optional.empty();
    }
    return AngleProgram.of(program, wires, injections)
        .estimate(penalties.intact(), checkpoint)
        .map(estimate -> adopt(estimate, balancePrices(estimate, program, present)));
  }

  /**
   * In a pool without a marginal variable a range of prices clears, of which an estimate takes the
   * middle. The present price is the lowest, so it stays.
   */
  private double[] balancePrices(Estimate estimate, Program program, double[] present) {
    boolean[] marginal = injections.places(j -> estimate.isInside(program, j));
    double[] prices = Arrays.copyOf(present, balanceCount);
    for (int reference : wires.lines.orElseThrow().circuit.references()) {
      int pool = wires.poolOfNode[reference];
      if (marginal[injections.nodeCount + pool]) {
        prices[pool] = estimate.multiplier(reference);
      }
    }
    return prices;
  }

  /** Reveals the limits that bind in an estimate by node and limit, and restates it by row. */
  private Estimate adopt(Estimate estimate, double[] balancePrices) {
    int before = limits.size();
    Map<FlowLimit, Double> binding = new IdentityHashMap<>();
    for (int i = 0; i < wires.limits.size(); i++) {
      double multiplier = estimate.multiplier(injections.nodeCount + i);
      if (multiplier != 0) {
        binding.put(wires.limits.get(i), multiplier);
        revealIntact(i);
      }
    }
    watchLimitsFrom(before);
    double[] multipliers = Arrays.copyOf(balancePrices, count());
    for (int i = 0; i < limits.size(); i++) {
      multipliers[balanceCount + i] = binding.getOrDefault(limits.get(i), 0.0);
    }
    return estimate.withMultipliers(multipliers);
  }

  private void revealIntact(int index) {
    if (!revealed.get(index)) {
      revealed.set(index);
      limits.add(wires.limits.get(index));
    }
  }
}
