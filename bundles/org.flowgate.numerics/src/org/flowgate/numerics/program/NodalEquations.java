package org.flowgate.numerics.program;

import org.flowgate.numerics.sparse.SparseBuilder;

/**
 * The Newton equations of a {@link NetworkProgram} in the potential and the price of each node:
 *
 * <pre>
 * ⎡ F S Fᵀ      B    ⎤ ⎡ potentials ⎤
 * ⎣   B     −G E Gᵀ  ⎦ ⎣   prices   ⎦
 * </pre>
 *
 * <p>{@code B} is the Laplacian, {@code F} holds the limits and {@code S} their stiffness, {@code
 * G} the injections and {@code E} how far each variable gives to its price.
 */
final class NodalEquations {
  /** Keeps the price of a part without variables determined. */
  private static final double LEAST_GIVE = 1e-10;

  private final BlockLdl factors;
  private final double[] constant;

  /** By entry of the matrix and limit, and by entry and variable. */
  private final Terms perStiffness = new Terms();

  private final Terms perGive = new Terms();

  /** Receives what an edge, a limit or a variable adds to the block of two nodes. */
  private interface Pairs {
    void accept(int node, int otherNode, int column, double product);
  }

  NodalEquations(NetworkProgram network) {
    SparseBuilder pattern = new SparseBuilder(network.nodeCount, network.nodeCount);
    Pairs mark = (node, other, column, product) -> pattern.add(node, other, 1);
    forEachOfLaplacian(network.edges, mark);
    forEachPair(network.limits, mark);
    forEachPair(network.injections, mark);
    factors = new BlockLdl(pattern.build());
    constant = constantPart(network);
    forEachPair(network.limits, into(perStiffness, 0, 1));
    forEachPair(network.injections, into(perGive, 3, -1));
  }

  private static void forEachPair(Terms terms, Pairs pairs) {
    int first = 0;
    for (int a = 0; a < terms.size(); a++) {
      int column = terms.column(a);
      first = terms.column(first) == column ? first : a;
      for (int b = first; b < terms.size() && terms.column(b) == column; b++) {
        pairs.accept(terms.row(a), terms.row(b), column, terms.weight(a) * terms.weight(b));
      }
    }
  }

  private static void forEachOfLaplacian(Terms edges, Pairs pairs) {
    for (int edge = 0; edge < edges.size(); edge++) {
      int from = edges.row(edge);
      int to = edges.column(edge);
      pairs.accept(from, from, edge, edges.weight(edge));
      pairs.accept(to, to, edge, edges.weight(edge));
      pairs.accept(from, to, edge, -edges.weight(edge));
      pairs.accept(to, from, edge, -edges.weight(edge));
    }
  }

  private Pairs into(Terms target, int entryOfBlock, int sign) {
    return (node, other, column, product) -> {
      int place = factors.place(node, other);
      if (place >= 0) {
        target.add(place + entryOfBlock, column, sign * product);
      }
    };
  }

  private double[] constantPart(NetworkProgram network) {
    double[] entries = new double[factors.entries.length];
    forEachOfLaplacian(
        network.edges,
        (node, other, edge, weight) -> {
          int place = factors.place(node, other);
          if (place >= 0) {
            entries[place + 1] += weight;
            entries[place + 2] += weight;
          }
        });
    for (int node = 0; node < network.nodeCount; node++) {
      if (network.grounded[node]) {
        // Nothing else depends on the level of the potentials, so any spring holds it.
        int place = factors.place(node, node);
        entries[place] = 1 + entries[place + 1] * entries[place + 1];
        entries[place + 3] = -LEAST_GIVE;
      }
    }
    return entries;
  }

  void factor(double[] stiffness, double[] give) {
    System.arraycopy(constant, 0, factors.entries, 0, constant.length);
    perStiffness.addProduct(stiffness, factors.entries);
    perGive.addProduct(give, factors.entries);
    factors.factor();
  }

  /** Turns the two right-hand sides into the changes of the potentials and of the prices. */
  void solve(double[] potentials, double[] prices) {
    factors.solve(potentials, prices);
  }
}
