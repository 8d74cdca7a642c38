package org.flowgate.numerics.program;

import java.util.Arrays;

/**
 * Values, potentials and prices of a {@link NetworkProgram}, and Newton steps on them. Bounds and
 * limits act as springs: a step changes their multiplier by {@code push − stiffness · change}.
 */
final class NetworkPoint {
  /** Keeps the step of a linear variable without bounds finite. */
  private static final double LEAST_STIFFNESS = 1e-9;

  final double[] values;

  // The last step, by variable and by limit.
  final double[] valueChange;
  final double[] flowChange;

  private final NetworkProgram network;
  private final Objective objective;
  private final NodalEquations equations;
  private final double[] potentials;
  private final double[] prices;
  private final double[] potentialChange;
  private final double[] priceChange;

  /** By variable: how far it moves for a unit of price. */
  private final double[] give;

  /** By variable: its price and the multiplier of its bounds, less its marginal cost. */
  private final double[] gain;

  /** By node: what is injected and does not flow away. */
  private final double[] imbalance;

  /** By node: what the limits' multipliers ask of the differences of prices, and do not get. */
  private final double[] tension;

  /** Starts in the middle of the bounds, with no flows and no prices. */
  NetworkPoint(NetworkProgram network) {
    this.network = network;
    objective = network.program.objective();
    equations = new NodalEquations(network);
    values = new double[objective.size()];
    for (int j = 0; j < values.length; j++) {
      double middle = (network.program.lower(j) + network.program.upper(j)) / 2;
      values[j] = Double.isFinite(middle) ? middle : 0;
    }
    valueChange = new double[values.length];
    give = new double[values.length];
    gain = new double[values.length];
    potentials = new double[network.nodeCount];
    prices = new double[potentials.length];
    potentialChange = new double[potentials.length];
    priceChange = new double[potentials.length];
    imbalance = new double[potentials.length];
    tension = new double[potentials.length];
    flowChange = new double[network.lower.length];
  }

  double marginalCost(int variable) {
    return objective.cost(variable) + objective.curvature(variable) * values[variable];
  }

  double[] flows() {
    double[] flows = new double[flowChange.length];
    network.limits.addTransposedProduct(potentials, flows);
    return flows;
  }

  /** Factorises the Newton equations. An infinite stiffness holds a variable where it is. */
  void setStiffness(double[] ofBounds, double[] ofLimits) {
    for (int j = 0; j < values.length; j++) {
      give[j] = 1 / (objective.curvature(j) + ofBounds[j] + LEAST_STIFFNESS);
    }
    equations.factor(ofLimits, give);
  }

  /** Computes what the next steps are to remove. */
  void setMultipliers(double[] ofBounds, double[] ofLimits) {
    Arrays.setAll(gain, j -> ofBounds[j] - marginalCost(j));
    network.injections.addTransposedProduct(prices, gain);
    System.arraycopy(network.surplus, 0, imbalance, 0, imbalance.length);
    network.injections.addProduct(values, imbalance);
    network.edges.subtractOutflows(potentials, imbalance);
    Arrays.fill(tension, 0);
    network.limits.addProduct(ofLimits, tension);
    network.edges.subtractOutflows(prices, tension);
  }

  void findStep(double[] pushOfBounds, double[] pushOfLimits) {
    Arrays.setAll(valueChange, j -> give[j] * (gain[j] + pushOfBounds[j]));
    System.arraycopy(tension, 0, potentialChange, 0, tension.length);
    network.limits.addProduct(pushOfLimits, potentialChange);
    System.arraycopy(imbalance, 0, priceChange, 0, imbalance.length);
    network.injections.addProduct(valueChange, priceChange);
    equations.solve(potentialChange, priceChange);
    double[] ownPriceChange = new double[values.length];
    network.injections.addTransposedProduct(priceChange, ownPriceChange);
    Arrays.setAll(valueChange, j -> valueChange[j] + give[j] * ownPriceChange[j]);
    Arrays.fill(flowChange, 0);
    network.limits.addTransposedProduct(potentialChange, flowChange);
  }

  /** Takes shares of the step: one for values and potentials, one for prices. */
  void move(double primal, double dual) {
    Vectors.addScaled(values, primal, valueChange, values.length);
    Vectors.addScaled(potentials, primal, potentialChange, potentials.length);
    Vectors.addScaled(prices, dual, priceChange, prices.length);
  }

  /** Returns the prices followed by the multipliers of the limits. */
  double[] pricesAnd(double[] ofLimits) {
    double[] all = Arrays.copyOf(prices, prices.length + ofLimits.length);
    System.arraycopy(ofLimits, 0, all, prices.length, ofLimits.length);
    return all;
  }
}
