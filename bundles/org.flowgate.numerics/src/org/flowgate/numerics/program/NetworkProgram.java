package org.flowgate.numerics.program;

import java.util.Arrays;
import java.util.Optional;

/**
 * A program on a network, written with the potentials of the nodes so that everything is sparse. At
 * each node, what the variables inject and a fixed surplus leave over the edges; limits bound sums
 * of potentials. Its optimum is estimated in a few dozen factorisations, however many limits bind.
 */
public final class NetworkProgram {
  final Program program;
  final int nodeCount;

  /** By node and variable, in the order of the variables. */
  final Terms injections = new Terms();

  /** By node and limit, in the order of the limits. */
  final Terms limits = new Terms();

  /** The conductances, by the two nodes that they join. */
  final Terms edges = new Terms();

  final double[] surplus;
  final boolean[] grounded;
  final double[] lower;
  final double[] upper;

  /** Starts from the bounds and the first objective of a program, whose rows are not used. */
  public NetworkProgram(Program program, int nodeCount, int limitCount) {
    this.program = program;
    this.nodeCount = nodeCount;
    surplus = new double[nodeCount];
    grounded = new boolean[nodeCount];
    lower = new double[limitCount];
    upper = new double[limitCount];
    Arrays.fill(lower, Double.NEGATIVE_INFINITY);
    Arrays.fill(upper, Double.POSITIVE_INFINITY);
  }

  /** Adds an edge that carries its conductance times the difference of two potentials. */
  public void addEdge(int from, int to, double conductance) {
    edges.add(from, to, conductance);
  }

  /** Gives a node the potential zero. Each connected part needs one such node. */
  public void ground(int node) {
    grounded[node] = true;
  }

  /** Adds to the fixed injection of a node. */
  public void addSurplus(int node, double amount) {
    surplus[node] += amount;
  }

  /**
   * Sets what the variables inject. Terms go variable by variable; rows past the nodes are ignored.
   */
  public void inject(Terms byNodeAndVariable) {
    for (int term = 0; term < byNodeAndVariable.size(); term++) {
      int node = byNodeAndVariable.row(term);
      if (node < nodeCount) {
        injections.add(node, byNodeAndVariable.column(term), byNodeAndVariable.weight(term));
      }
    }
  }

  /** Bounds a weighted sum of potentials whose weights add up to zero. Set none twice. */
  public void setLimit(int limit, int[] nodes, double[] weights, double least, double most) {
    for (int term = 0; term < nodes.length; term++) {
      limits.add(nodes[term], limit, weights[term]);
    }
    lower[limit] = least;
    upper[limit] = most;
  }

  /**
   * Estimates the optimum, unless rounding prevents it. The rows of the estimate are the nodes,
   * whose multipliers are their prices, and then the limits.
   *
   * @param penalty the cost per unit of breaking a limit; infinity if they must hold
   * @param checkpoint run before each step; throw from it to cancel
   */
  public Optional<Estimate> estimate(double penalty, Runnable checkpoint) {
    NetworkPoint point = new NetworkPoint(this);
    return new CentralPath(this, point, penalty)
        .follow(checkpoint)
        .map(rough -> new GuessedFace(this, point, rough, penalty).solve().orElse(rough));
  }
}
