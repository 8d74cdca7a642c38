package org.flowgate.schemes.opf.internal.program;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.flowgate.grid.Island;
import org.flowgate.numerics.linear.Factors;
import org.flowgate.numerics.linear.SparseMatrix;
import org.flowgate.schemes.opf.internal.program.Linearisation.Dual;

/**
 * Splits the prices of an operating point. With J the Jacobian of a power flow, the optimality
 * conditions read Jᵀ·prices = −(reference price)·∇(reference balance) − Σ μ·∇(binding limit). The
 * first term is energy and losses; each of the others is the part of one limit.
 */
public final class PriceSplit {
  private static final int NONE = -1;

  private final Linearisation solved;
  private final OpfCircuit circuit;
  private final Node[] nodes;
  private final double[] prices;

  /** The place of each row and variable of the program in the power flow, or NONE. */
  private final int[] equation;

  private final int[] unknown;
  private int size;
  private final Optional<Factors> jacobian;

  private PriceSplit(OpfSolution outcome, IntPredicate holdsVoltage) {
    solved = outcome.linearisation();
    circuit = solved.program.circuit;
    nodes = solved.program.states.get(0).nodes;
    prices = outcome.operating().price();
    equation = new int[solved.program.layout().constraintCount()];
    unknown = new int[solved.program.layout().variableCount()];
    Arrays.fill(equation, NONE);
    Arrays.fill(unknown, NONE);
    for (int bus = 0; bus < nodes.length; bus++) {
      if (circuit.isLive(bus) && reference(bus) != bus) {
        pair(nodes[bus].activeRow(), nodes[bus].angle());
      }
      if (circuit.isLive(bus) && !holdsVoltage.test(bus)) {
        pair(nodes[bus].reactiveRow(), nodes[bus].voltage());
      }
    }
    jacobian = factorize();
  }

  /**
   * The split in which a bus holds its voltage while it has reactive power to spare. Where only the
   * voltage limits of such buses bind, the congestion part is exactly zero.
   */
  public static PriceSplit withVoltageControl(OpfSolution outcome) {
    MarketProgram program = outcome.linearisation().program;
    int[] sources = program.states.get(0).source;
    boolean[] held = new boolean[sources.length];
    for (int bus = 0; bus < held.length; bus++) {
      held[bus] = sources[bus] != NetworkState.NONE;
    }
    for (OpfLimit limit : outcome.limits()) {
      if (limit.kind() == OpfLimit.Kind.REACTIVE_SOURCE && limit.state() == StatePoint.OPERATING) {
        held[limit.index()] = false;
      }
    }
    for (Island island : program.circuit.network.islands()) {
      held[island.reference()] |= island.buses().stream().noneMatch(bus -> held[bus]);
    }
    return new PriceSplit(outcome, bus -> held[bus]);
  }

  /** The split of Cañizares et al., in which the generators' voltage limits count as congestion. */
  public static PriceSplit withAllVoltagesFree(OpfSolution outcome) {
    return new PriceSplit(outcome, bus -> false);
  }

  private int reference(int bus) {
    return circuit.network.islands().get(circuit.network.islandOf(bus)).reference();
  }

  private void pair(int row, int variable) {
    equation[row] = size;
    unknown[variable] = size++;
  }

  private Optional<Factors> factorize() {
    SparseMatrix matrix = new SparseMatrix(size);
    solved.addJacobian(
        (row, column, value) -> {
          if (equation[row] != NONE && unknown[column] != NONE) {
            matrix.add(equation[row], unknown[column], value);
          }
        });
    return matrix.factor();
  }

  /** Whether a bus holds its voltage in this split, so that its voltage limit is no congestion. */
  public boolean holdsVoltage(int bus) {
    return unknown[nodes[bus].voltage()] == NONE;
  }

  /** By bus, the price at the reference bus of its island. */
  public double[] energy() {
    double[] energy = new double[nodes.length];
    Arrays.setAll(energy, bus -> prices[reference(bus)]);
    return energy;
  }

  /** By bus, the energy price times the marginal losses of serving it; NaN if J is singular. */
  public double[] losses() {
    double[] weights = new double[equation.length];
    for (Island island : circuit.network.islands()) {
      if (circuit.isLive(island.reference())) {
        weights[nodes[island.reference()].activeRow()] = prices[island.reference()];
      }
    }
    double[] parts = respond(weights, new double[size]);
    for (int bus = 0; bus < parts.length; bus++) {
      parts[bus] -= reference(bus) == bus ? 0 : prices[reference(bus)];
    }
    return parts;
  }

  /** By bus, what is left of the price after energy and losses. */
  public double[] congestion() {
    double[] parts = losses();
    for (int bus = 0; bus < parts.length; bus++) {
      double rest = prices[bus] - prices[reference(bus)] - parts[bus];
      parts[bus] = Math.abs(rest) < 1e-7 * Math.abs(prices[bus]) ? 0 : rest;
    }
    return parts;
  }

  /** By bus, the part of the price that is due to one limit of the operating point. */
  public double[] partOf(OpfLimit limit) {
    double[] weights = new double[equation.length];
    double[] gradient = new double[size];
    for (Dual dual : solved.duals.getOrDefault(limit, List.of())) {
      if (dual.ofRow()) {
        weights[dual.index()] = dual.multiplier() / circuit.baseMva;
      } else if (unknown[dual.index()] != NONE) {
        gradient[unknown[dual.index()]] = dual.multiplier() / circuit.baseMva;
      }
    }
    return respond(weights, gradient);
  }

  /** The active part of −J⁻ᵀ·(gradient + Σ weight·∇row). */
  private double[] respond(double[] rowWeights, double[] gradient) {
    solved.addJacobian(
        (row, column, value) -> {
          if (unknown[column] != NONE) {
            gradient[unknown[column]] += rowWeights[row] * value;
          }
        });
    jacobian.ifPresentOrElse(
        lu -> lu.solveTransposed(gradient), () -> Arrays.fill(gradient, Double.NaN));
    double[] parts = new double[nodes.length];
    for (int bus = 0; bus < parts.length; bus++) {
      if (!circuit.isLive(bus)) {
        parts[bus] = Double.NaN;
      } else if (reference(bus) != bus) {
        parts[bus] = -gradient[equation[nodes[bus].activeRow()]];
      }
    }
    return parts;
  }
}
