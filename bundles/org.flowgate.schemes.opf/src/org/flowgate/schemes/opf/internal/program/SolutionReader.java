package org.flowgate.schemes.opf.internal.program;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.flowgate.grid.GridLink;
import org.flowgate.numerics.nonlinear.NonlinearSolution;
import org.flowgate.numerics.nonlinear.NonlinearSolution.Status;
import org.flowgate.schemes.opf.internal.program.Linearisation.Dual;
import org.flowgate.schemes.opf.internal.program.NetworkState.Line;
import org.flowgate.schemes.opf.internal.program.OpfLimit.Kind;
import org.flowgate.schemes.opf.internal.program.OpfProblem.Goal;

/** Turns the solver's vectors into an {@link OpfSolution}. */
final class SolutionReader {
  /** A limit binds if its multiplier is this share of the steepest slope of the objective. */
  private static final double BINDING = 1e-6;

  /** A violation counts from this size, per unit. */
  private static final double VIOLATED = 1e-6;

  private final MarketProgram program;
  private final NonlinearSolution solution;
  private final OpfCircuit circuit;
  private final double[] x;
  private final double leastMultiplier;
  private final List<OpfLimit> limits = new ArrayList<>();
  private final Map<OpfLimit, List<Dual>> duals = new IdentityHashMap<>();

  SolutionReader(MarketProgram program, NonlinearSolution solution) {
    this.program = program;
    this.solution = solution;
    circuit = program.circuit;
    x = solution.x();
    double[] gradient = new double[x.length];
    if (program.problem.goal() == Goal.WELFARE && solution.status() != Status.INFEASIBLE) {
      program.differentiate(x, gradient, (row, column, value) -> {});
    }
    leastMultiplier = BINDING * Arrays.stream(gradient).map(Math::abs).reduce(1, Math::max);
  }

  OpfSolution read() {
    List<StatePoint> points = new ArrayList<>();
    for (NetworkState state : program.states) {
      points.add(readPoint(state));
      readBusLimits(state);
      readFlowLimits(state);
    }
    limits.sort(Comparator.comparingDouble(OpfLimit::excess).reversed());
    double slope = solution.boundMultipliers()[program.loading];
    OpfProblem problem = program.problem;
    double margin = x[program.loading] - 1;
    return new OpfSolution(
        solution.status(),
        program.bids.unitMw(x),
        margin > problem.maxMargin() - 1e-7 ? problem.maxMargin() : margin,
        Math.abs(slope) > 10 * leastMultiplier ? slope : 0,
        List.copyOf(points),
        List.copyOf(limits),
        solution.optimality(),
        solution.iterations(),
        new Linearisation(program, x, duals));
  }

  private StatePoint readPoint(NetworkState state) {
    StatePoint point = StatePoint.blank(circuit, state.state);
    double base = circuit.baseMva;
    Arrays.fill(point.price(), Double.NaN);
    Arrays.fill(point.reactivePrice(), Double.NaN);
    for (int bus = 0; bus < state.nodes.length; bus++) {
      if (circuit.isLive(bus)) {
        Node node = state.nodes[bus];
        int source = state.source[bus];
        point.voltage()[bus] = x[node.voltage()];
        point.angle()[bus] = x[node.angle()];
        point.sourceMvar()[bus] =
            source == NetworkState.NONE ? circuit.minMvar[bus] : x[source] * base;
        point.price()[bus] = solution.multipliers()[node.activeRow()] / base;
        point.reactivePrice()[bus] = solution.multipliers()[node.reactiveRow()] / base;
      }
    }
    for (GridLink link : circuit.network.links()) {
      double flow = x[state.forward[link.index()]] - x[state.backward[link.index()]];
      point.linkMw()[link.index()] = BidVariables.snap(flow * base, link.minMw(), link.maxMw());
    }
    Arrays.setAll(
        point.growth(), i -> state.growth[i] == PolynomialTerms.ONE ? 1 : x[state.growth[i]]);
    return point;
  }

  private void readBusLimits(NetworkState state) {
    for (int bus = 0; bus < state.nodes.length; bus++) {
      if (circuit.isLive(bus)) {
        Node node = state.nodes[bus];
        readRow(Kind.ACTIVE_BALANCE, bus, state, node.activeRow(), 1);
        readRow(Kind.REACTIVE_BALANCE, bus, state, node.reactiveRow(), 1);
        readBound(Kind.VOLTAGE, bus, state, node.voltage(), 1);
        if (state.source[bus] != NetworkState.NONE) {
          readBound(Kind.REACTIVE_SOURCE, bus, state, state.source[bus], 1);
        }
      }
    }
  }

  private void readFlowLimits(NetworkState state) {
    for (Line line : state.lines) {
      for (BranchEnd end : List.of(line.from(), line.to())) {
        double voltage = x[end.near.voltage()];
        readRow(Kind.MVA, line.index(), state, end.mvaRow, 1);
        // At the limit, one more unit of current moves the row's bound by V².
        readRow(Kind.CURRENT, line.index(), state, end.currentRow, voltage * voltage);
        readRow(Kind.MW, line.index(), state, end.mwRow, 1);
      }
      readRow(Kind.ANGLE, line.index(), state, line.angleRow(), 1);
    }
    for (int i = 0; i < state.interfaceRows.length; i++) {
      readRow(Kind.INTERFACE, i, state, state.interfaceRows[i], 1);
    }
    for (GridLink link : circuit.network.links()) {
      int i = link.index();
      double flow = (x[state.forward[i]] - x[state.backward[i]]) * circuit.baseMva;
      int sign = link.lossFactor() != 0 && flow < 0 ? -1 : 1;
      int variable = sign < 0 ? state.backward[i] : state.forward[i];
      double multiplier = sign * solution.boundMultipliers()[variable];
      if (Math.abs(flow - (multiplier > 0 ? link.maxMw() : link.minMw())) < 1e-3) {
        readBound(Kind.LINK, i, state, variable, sign);
      }
    }
  }

  private void readRow(Kind kind, int index, NetworkState state, int row, double slope) {
    if (row == NetworkState.NONE) {
      return;
    }
    double excess = Math.abs(solution.excess()[row]) > VIOLATED ? solution.excess()[row] : 0;
    if (excess != 0 || !kind.isBalance()) {
      Dual dual = new Dual(true, row, solution.multipliers()[row]);
      add(kind, index, state, dual, slope, excess / slope);
    }
  }

  private void readBound(Kind kind, int index, NetworkState state, int variable, int sign) {
    Dual dual = new Dual(false, variable, solution.boundMultipliers()[variable]);
    add(kind, index, state, dual, sign, 0);
  }

  /** Lists a limit once, even if it binds at both ends of its branch. */
  private void add(
      Kind kind, int index, NetworkState state, Dual dual, double slope, double excess) {
    double multiplier = dual.multiplier() * slope;
    if (Math.abs(multiplier) <= leastMultiplier && excess == 0) {
      return;
    }
    double units =
        switch (kind) {
          case VOLTAGE -> 1;
          case ANGLE -> Math.toDegrees(1);
          default -> circuit.baseMva;
        };
    double price = Math.abs(multiplier) / units;
    double over = Math.abs(excess) * units;
    List<Dual> behind = new ArrayList<>(List.of(dual));
    for (int k = limits.size() - 1; k >= 0 && limits.get(k).index() == index; k--) {
      if (limits.get(k).kind() == kind && limits.get(k).state() == state.state) {
        OpfLimit otherEnd = limits.remove(k);
        behind.addAll(duals.getOrDefault(otherEnd, List.of()));
        price += otherEnd.shadowPrice();
        over = Math.max(over, otherEnd.excess());
      }
    }
    boolean upper = (excess == 0 ? multiplier : excess) > 0;
    OpfLimit limit = new OpfLimit(kind, index, state.state, upper, price, over);
    limits.add(limit);
    duals.put(limit, behind);
  }
}
