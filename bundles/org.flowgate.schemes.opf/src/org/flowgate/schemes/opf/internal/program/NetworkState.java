package org.flowgate.schemes.opf.internal.program;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.flowgate.grid.GridBranch;
import org.flowgate.grid.GridBus;
import org.flowgate.grid.GridInterface;
import org.flowgate.grid.GridLink;
import org.flowgate.grid.Network;
import org.flowgate.grid.Unit;
import org.flowgate.grid.ac.Admittances;
import org.flowgate.grid.ac.BranchAdmittance;
import org.flowgate.numerics.nonlinear.Entries;
import org.flowgate.numerics.nonlinear.Layout;

/** One copy of the network in a program: its voltages, balances and limits. */
final class NetworkState {
  static final int NONE = BranchEnd.NONE;
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  /** Bounds the growth factor of an island that generates nothing, which no equation fixes. */
  private static final double LARGEST_GROWTH = 100;

  private static final Node DEAD = new Node(NONE, NONE, NONE, NONE);

  /** A branch that carries power in this state. */
  record Line(int index, BranchEnd from, BranchEnd to, int angleRow) {}

  final int state;
  final Node[] nodes;
  final List<Line> lines = new ArrayList<>();

  /** The variable of each bus's reactive source, or NONE where it has no range. */
  final int[] source;

  /** The variables of each DC link, whose flow is the forward one less the backward one. */
  final int[] forward;

  final int[] backward;
  final int[] interfaceRows;

  /** The variable 1 + λ + k of each island; {@link PolynomialTerms#ONE} at the operating point. */
  final int[] growth;

  private final OpfCircuit circuit;
  private final Network network;
  private final Layout layout;
  private final PolynomialTerms terms;
  private final double base;

  NetworkState(
      OpfCircuit circuit, Layout layout, PolynomialTerms terms, int state, StatePoint start) {
    this.circuit = circuit;
    this.layout = layout;
    this.terms = terms;
    this.state = state;
    network = circuit.network;
    base = circuit.baseMva;
    nodes = new Node[network.buses().size()];
    source = new int[nodes.length];
    forward = new int[network.links().size()];
    backward = new int[forward.length];
    interfaceRows = new int[network.interfaces().size()];
    growth = new int[network.islands().size()];
    Arrays.fill(nodes, DEAD);
    Arrays.fill(source, NONE);
    Arrays.fill(growth, PolynomialTerms.ONE);
    for (GridBus bus : network.buses()) {
      if (circuit.isLive(bus.index())) {
        addBus(bus, start);
      }
    }
    for (GridBranch branch : network.branches()) {
      if (branch.index() != state && circuit.isLive(branch.from())) {
        addBranch(branch);
      }
    }
    addInterfaces();
  }

  private void addBus(GridBus bus, StatePoint start) {
    int i = bus.index();
    int group = layout.newGroup();
    double freedom = network.islands().get(network.islandOf(i)).reference() == i ? 0 : INFINITY;
    double lowest = circuit.voltageLimit(i, false);
    double highest = circuit.voltageLimit(i, true);
    Node node =
        new Node(
            layout.addVariable(-freedom, freedom, start.angle()[i], group),
            layout.addVariable(lowest, highest, start.voltage()[i], group),
            layout.addConstraint(0, 0, group),
            layout.addConstraint(0, 0, group));
    nodes[i] = node;
    terms.add(node.activeRow(), bus.shuntMw() / base, node.voltage(), node.voltage());
    terms.add(node.reactiveRow(), -bus.shuntMvar() / base, node.voltage(), node.voltage());
    double min = circuit.minMvar[i] / base;
    double max = circuit.maxMvar[i] / base;
    if (min < max) {
      source[i] = layout.addVariable(min, max, start.sourceMvar()[i] / base, group);
      terms.add(node.reactiveRow(), -1, source[i]);
    } else {
      terms.add(node.reactiveRow(), -min, PolynomialTerms.ONE);
    }
  }

  private void addBranch(GridBranch branch) {
    BranchAdmittance admittance = Admittances.of(network).branches().get(branch.index());
    BranchEnd from = end(admittance.from());
    BranchEnd to = end(admittance.to());
    GridBranch.Rating rating = state >= 0 ? branch.emergency() : branch.normal();
    int group = layout.newGroup();
    from.limit(layout, rating, base, group);
    to.limit(layout, rating, base, group);
    int angleRow = NONE;
    double min = Math.toRadians(branch.minAngleDeg());
    double max = Math.toRadians(branch.maxAngleDeg());
    if (Double.isFinite(min) || Double.isFinite(max)) {
      angleRow = layout.addConstraint(min, max, group);
      terms.add(angleRow, 1, from.near.angle());
      terms.add(angleRow, -1, to.near.angle());
    }
    lines.add(new Line(branch.index(), from, to, angleRow));
  }

  private BranchEnd end(BranchAdmittance.End end) {
    return new BranchEnd(nodes[end.near()], nodes[end.far()], end);
  }

  private void addInterfaces() {
    int[] lineOf = new int[network.branches().size()];
    Arrays.fill(lineOf, NONE);
    for (int k = 0; k < lines.size(); k++) {
      lineOf[lines.get(k).index()] = k;
    }
    for (GridInterface limit : network.interfaces()) {
      int row = layout.addConstraint(limit.minMw() / base, limit.maxMw() / base);
      interfaceRows[limit.index()] = row;
      for (GridInterface.Member member : limit.members()) {
        if (lineOf[member.branch()] != NONE) {
          lines.get(lineOf[member.branch()]).from().countIn(row, member.sign());
        }
      }
    }
  }

  /**
   * Adds a DC link. Its loss has a kink at zero flow, so a lossy link gets one variable each way.
   *
   * @param direction 1 or -1 to allow only that direction, 0 for both
   */
  void addLink(GridLink link, double startMw, int direction) {
    Node from = nodes[link.from()];
    Node to = nodes[link.to()];
    double min = (direction > 0 ? Math.max(0, link.minMw()) : link.minMw()) / base;
    double max = (direction < 0 ? Math.min(0, link.maxMw()) : link.maxMw()) / base;
    int i = link.index();
    if (link.lossFactor() == 0) {
      forward[i] = layout.addVariable(min, max, startMw / base);
      backward[i] = layout.addVariable(0, 0, 0);
    } else {
      forward[i] = layout.addVariable(Math.max(0, min), Math.max(0, max), startMw / base);
      backward[i] = layout.addVariable(Math.max(0, -max), Math.max(0, -min), -startMw / base);
    }
    terms.add(from.activeRow(), 1, forward[i]);
    terms.add(from.activeRow(), -1, backward[i]);
    terms.add(to.activeRow(), link.lossFactor() - 1, forward[i]);
    terms.add(to.activeRow(), link.lossFactor() + 1, backward[i]);
    terms.add(to.activeRow(), link.fixedLossMw() / base, PolynomialTerms.ONE);
    terms.add(from.reactiveRow(), -link.fromMvar() / base, PolynomialTerms.ONE);
    terms.add(to.reactiveRow(), -link.toMvar() / base, PolynomialTerms.ONE);
  }

  /**
   * Adds the units. At a stressed point each load is multiplied by 1 + λ, and each generator by 1 +
   * λ + k, where k is free and covers the extra losses of its island.
   *
   * @param loading the variable 1 + λ, or {@link PolynomialTerms#ONE} at the operating point
   */
  void addUnits(BidVariables bids, int loading, double startLoading) {
    for (Unit unit : circuit.grid.units()) {
      if (!circuit.isLive(unit.bus())) {
        continue;
      }
      Node node = nodes[unit.bus()];
      if (unit.isGenerator()) {
        int island = network.islandOf(unit.bus());
        if (loading != PolynomialTerms.ONE && growth[island] == PolynomialTerms.ONE) {
          growth[island] = layout.addVariable(0, LARGEST_GROWTH, startLoading);
        }
        bids.addTo(node.activeRow(), unit, -1, growth[island]);
      } else {
        bids.addTo(node.activeRow(), unit, 1, loading);
        bids.addTo(node.reactiveRow(), unit, unit.reactive().mvarPerMw(), loading);
        terms.add(node.reactiveRow(), unit.mvarAt(0) / base, loading);
      }
    }
  }

  void moveTo(double[] x) {
    for (Line line : lines) {
      double angle = x[line.from().near.angle()] - x[line.to().near.angle()];
      double cos = Math.cos(angle);
      double sin = Math.sin(angle);
      line.from().moveTo(x, cos, sin);
      line.to().moveTo(x, cos, -sin);
    }
  }

  void addValues(double[] constraints) {
    for (Line line : lines) {
      line.from().addValues(constraints);
      line.to().addValues(constraints);
    }
  }

  void addJacobian(Entries jacobian) {
    for (Line line : lines) {
      line.from().addJacobian(jacobian);
      line.to().addJacobian(jacobian);
    }
  }

  void addHessian(double[] multipliers, Entries hessian) {
    for (Line line : lines) {
      Curvature sum = new Curvature();
      line.to().addCurvature(multipliers, sum);
      sum.turnRound();
      line.from().addCurvature(multipliers, sum);
      sum.addTo(hessian, line.from().near, line.to().near);
    }
  }
}
