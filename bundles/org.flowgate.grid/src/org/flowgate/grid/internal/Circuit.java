package org.flowgate.grid.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.flowgate.grid.GridBranch;
import org.flowgate.grid.Island;
import org.flowgate.grid.Network;
import org.flowgate.numerics.sparse.SingularMatrixException;
import org.flowgate.numerics.sparse.SparseBuilder;
import org.flowgate.numerics.sparse.SparseLu;
import org.flowgate.numerics.sparse.Substitution;

/**
 * Nodes joined by susceptances, factorised once: a whole network, or one whose zones are merged.
 * Each connected part has a reference node, which has the angle zero and takes up any imbalance. A
 * circuit is immutable and thread-safe.
 */
public final class Circuit {
  /** An edge, which carries {@code mwPerRadian · (angle at from − angle at to − shiftRadians)}. */
  public record Edge(int from, int to, double mwPerRadian, double shiftRadians) {}

  final int[] from;
  final int[] to;
  final double[] susceptance;
  private final double[] shift;
  private final int[] references;
  private final Substitution factors;

  /**
   * Factorises a circuit. Susceptances may be negative.
   *
   * @param references one node of each connected part
   * @param describe names a node for the error message
   * @throws IllegalArgumentException if susceptances cancel, so that flows are undetermined
   */
  public Circuit(int nodeCount, List<Edge> edges, int[] references, IntFunction<String> describe) {
    from = edges.stream().mapToInt(Edge::from).toArray();
    to = edges.stream().mapToInt(Edge::to).toArray();
    susceptance = edges.stream().mapToDouble(Edge::mwPerRadian).toArray();
    shift = edges.stream().mapToDouble(Edge::shiftRadians).toArray();
    this.references = references.clone();
    try {
      factors = SparseLu.factor(groundedMatrix(nodeCount).build()).substitution();
    } catch (SingularMatrixException e) {
      throw new IllegalArgumentException(
          "Positive and negative reactances cancel near "
              + describe.apply(e.column())
              + ", so the DC flows are undetermined.",
          e);
    }
  }

  private Circuit(Circuit whole, Substitution factors) {
    from = whole.from;
    to = whole.to;
    susceptance = whole.susceptance;
    shift = whole.shift;
    references = whole.references;
    this.factors = factors;
  }

  /** Returns the circuit whose nodes are the buses and whose edges are the branches, made once. */
  public static Circuit of(Network network) {
    return network.derived(Circuit.class, Circuit::whole);
  }

  private static Circuit whole(Network network) {
    List<Edge> edges = new ArrayList<>();
    for (GridBranch branch : network.branches()) {
      edges.add(
          new Edge(
              branch.from(),
              branch.to(),
              network.baseMva() * branch.dcSusceptance(),
              Math.toRadians(branch.shiftDeg())));
    }
    int[] references = network.islands().stream().mapToInt(Island::reference).toArray();
    return new Circuit(
        network.buses().size(), edges, references, bus -> "bus " + network.buses().get(bus).id());
  }

  private SparseBuilder groundedMatrix(int nodeCount) {
    SparseBuilder matrix = new SparseBuilder(nodeCount, nodeCount);
    boolean[] grounded = new boolean[nodeCount];
    for (int reference : references) {
      grounded[reference] = true;
      matrix.add(reference, reference, 1);
    }
    for (int edge = 0; edge < from.length; edge++) {
      for (int end = 0; end < 2; end++) {
        int near = end == 0 ? from[edge] : to[edge];
        int far = end == 0 ? to[edge] : from[edge];
        if (!grounded[near]) {
          matrix.add(near, near, susceptance[edge]);
          if (!grounded[far]) {
            matrix.add(near, far, -susceptance[edge]);
          }
        }
      }
    }
    return matrix;
  }

  /** Returns the number of nodes. */
  public int nodeCount() {
    return factors.size();
  }

  /** Returns the number of edges. */
  public int edgeCount() {
    return from.length;
  }

  /** Returns the reference node of each connected part. */
  public int[] references() {
    return references.clone();
  }

  /** Returns an edge, by its place in the list that the circuit was made from. */
  public Edge edge(int index) {
    return new Edge(from[index], to[index], susceptance[index], shift[index]);
  }

  /** Returns roughly how many multiplications one {@link #solve} takes. */
  public int solveCost() {
    return factors.cost();
  }

  /** Turns injections in MW into angles in radians, in place, as if no edge shifted phase. */
  public void solve(double[] byNode) {
    for (int reference : references) {
      byNode[reference] = 0;
    }
    factors.solve(byNode);
  }

  /**
   * Fills in, by node and edge, the angles that one MW sent between the ends of each edge gives.
   */
  void transfers(int[] edges, double[][] angles) {
    boolean[] ends = new boolean[nodeCount()];
    for (double[] ofNode : angles) {
      Arrays.fill(ofNode, 0);
    }
    for (int i = 0; i < edges.length; i++) {
      angles[from[edges[i]]][i] += 1;
      angles[to[edges[i]]][i] -= 1;
      ends[from[edges[i]]] = true;
      ends[to[edges[i]]] = true;
    }
    for (int reference : references) {
      Arrays.fill(angles[reference], 0);
    }
    boolean[] all = new boolean[nodeCount()];
    Arrays.fill(all, true);
    factors.between(ends, all).solve(angles);
  }

  /**
   * Returns a cheaper circuit whose {@link #solve} takes injections only at the input nodes, and
   * gets only the angles of the output nodes right.
   */
  public Circuit between(boolean[] inputs, boolean[] outputs) {
    return new Circuit(this, factors.between(inputs, outputs));
  }

  /** Returns the angle of each node in radians, given its injection in MW. */
  public double[] angles(double[] injectionMw) {
    if (injectionMw.length != nodeCount()) {
      throw new IllegalArgumentException("There must be one injection for each bus");
    }
    double[] angles = injectionMw.clone();
    for (int edge = 0; edge < shift.length; edge++) {
      addEnds(edge, shift[edge], angles);
    }
    solve(angles);
    return angles;
  }

  /** Returns the MW on each edge, given the injection of each node. */
  public double[] flows(double[] injectionMw) {
    double[] angles = angles(injectionMw);
    double[] flows = new double[from.length];
    Arrays.setAll(flows, edge -> flow(edge, angles));
    return flows;
  }

  /** Returns the MW that changes of the injections add to each edge. */
  public double[] flowChanges(double[] injectionChangeMw) {
    double[] angles = injectionChangeMw.clone();
    solve(angles);
    double[] flows = new double[from.length];
    Arrays.setAll(flows, edge -> unshiftedFlow(edge, angles));
    return flows;
  }

  /**
   * Returns, by edge, the share that it takes over of the flow of a lost edge that is no bridge.
   */
  public double[] outageFactors(int lost) {
    double[] transfer = new double[nodeCount()];
    transfer[from[lost]] += 1;
    transfer[to[lost]] -= 1;
    double[] factors = flowChanges(transfer);
    double elsewhere = 1 - factors[lost];
    Arrays.setAll(factors, edge -> edge == lost ? -1 : factors[edge] / elsewhere);
    return factors;
  }

  /** Returns the MW on an edge at the given angles. */
  public double flow(int edge, double[] angles) {
    return unshiftedFlow(edge, angles) - susceptance[edge] * shift[edge];
  }

  /** Returns the MW that angles drive over an edge, leaving out its phase shift. */
  public double unshiftedFlow(int edge, double[] angles) {
    return susceptance[edge] * (angles[from[edge]] - angles[to[edge]]);
  }

  /**
   * Adds an edge's flow, times a weight, to a sum of flows. As the matrix is symmetric, {@link
   * #solve} then turns that sum into its sensitivities to the injections.
   */
  public void addEnds(int edge, double weight, double[] byNode) {
    byNode[from[edge]] += weight * susceptance[edge];
    byNode[to[edge]] -= weight * susceptance[edge];
  }
}
