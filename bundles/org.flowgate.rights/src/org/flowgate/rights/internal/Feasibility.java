package org.flowgate.rights.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.flowgate.grid.Grid;
import org.flowgate.grid.GridBranch;
import org.flowgate.grid.GridInterface.Member;
import org.flowgate.grid.Network;
import org.flowgate.grid.dc.DcLimit;
import org.flowgate.grid.dc.DcNetwork;
import org.flowgate.market.Progress;

/** The simultaneous feasibility test: on every row, {@code Σ use × MW ≤ share × limit − f0}. */
final class Feasibility {
  static final double TOLERANCE_MW = 1e-5;

  /** Beyond this many, a list of broken rows keeps only the worst outage of each direction. */
  private static final int MOST_ROWS = 10_000;

  private static final int[] SIDES = {1, -1};

  private final Network network;
  private final DcNetwork dc;
  private final List<Integer> outages;
  private final double share;
  private final Progress progress;

  /** By branch: the flow that phase shifts and idling DC links cause. */
  private final double[] idleFlows;

  /** A row with what some rights use of it. */
  record Usage(LimitRow row, double mw) {
    double excessMw() {
      return mw - row.capacityMw();
    }
  }

  /** Takes the rows whose score, a rising function of use and capacity, is above a threshold. */
  private interface Sink {
    /** The slot tells apart the directions of the limits, with all outages of a branch in one. */
    boolean wants(int slot, double useMw, double capacityMw);

    void accept(int slot, Usage usage);
  }

  /** Takes branch outages that split nothing, and the share of each limit as a fraction. */
  Feasibility(Grid grid, List<Integer> outages, double share, Progress progress) {
    network = grid.network();
    dc = DcNetwork.of(network);
    this.outages = outages;
    this.share = share;
    this.progress = progress;
    double[] idleLinks =
        network.links().stream()
            .mapToDouble(link -> Math.max(link.minMw(), Math.min(link.maxMw(), 0)))
            .toArray();
    idleFlows = dc.flows(grid.injections(new double[grid.units().size()], idleLinks));
  }

  /** The broken rows, the worst first. */
  List<Usage> broken(List<Claim> rights) {
    List<Usage> all = new ArrayList<>();
    scan(
        rights,
        new Sink() {
          @Override
          public boolean wants(int slot, double useMw, double capacityMw) {
            return useMw - capacityMw > TOLERANCE_MW && all.size() <= MOST_ROWS;
          }

          @Override
          public void accept(int slot, Usage usage) {
            all.add(usage);
          }
        });
    all.sort(Comparator.comparingDouble(Usage::excessMw).reversed());
    return all.size() > MOST_ROWS ? worstBroken(rights) : all;
  }

  /** Like {@link #broken}, with only the worst outage of each direction of a branch. */
  List<Usage> worstBroken(List<Claim> rights) {
    return worst(rights, (use, capacity) -> use - capacity, TOLERANCE_MW);
  }

  /** The largest factor by which all rights together pass; infinite if they use no limit. */
  double factor(List<Claim> rights) {
    DoubleBinaryOperator loading =
        (use, capacity) ->
            capacity < -TOLERANCE_MW
                ? Double.POSITIVE_INFINITY
                : use <= TOLERANCE_MW ? 0 : use / Math.max(capacity, Double.MIN_NORMAL);
    return worst(rights, loading, 0).stream()
        .findFirst()
        .map(usage -> 1 / loading.applyAsDouble(usage.mw(), usage.row().capacityMw()))
        .orElse(Double.POSITIVE_INFINITY);
  }

  /** What one MW of each right uses of a row. */
  double[] uses(LimitRow row, List<Claim> rights) {
    double[] byBus = dc.sensitivities(row.weights(idleFlows.length));
    double[] uses = new double[rights.size()];
    for (int i = 0; i < uses.length; i++) {
      Claim right = rights.get(i);
      uses[i] =
          right.path().isPresent()
              ? right.kept(-right.path().get().rise(bus -> byBus[bus]))
              : right.gate().orElseThrow().equals(row.gate()) ? 1 : 0;
    }
    return uses;
  }

  private List<Usage> worst(List<Claim> rights, DoubleBinaryOperator score, double threshold) {
    int slots = 2 * (dc.limits().size() + idleFlows.length);
    double[] highest = new double[slots];
    Arrays.fill(highest, threshold);
    @Nullable Usage[] worst = new Usage[slots];
    scan(
        rights,
        new Sink() {
          @Override
          public boolean wants(int slot, double useMw, double capacityMw) {
            return score.applyAsDouble(useMw, capacityMw) > highest[slot];
          }

          @Override
          public void accept(int slot, Usage usage) {
            highest[slot] = score.applyAsDouble(usage.mw(), usage.row().capacityMw());
            worst[slot] = usage;
          }
        });
    return IntStream.range(0, slots)
        .filter(slot -> worst[slot] != null)
        .boxed()
        .sorted(Comparator.comparingDouble(slot -> -highest[slot]))
        .<Usage>map(slot -> Objects.requireNonNull(worst[slot]))
        .toList();
  }

  private void scan(List<Claim> rights, Sink sink) {
    RightFlows flows = new RightFlows(network, rights);
    int slot = 0;
    for (DcLimit limit : dc.limits()) {
      for (int side : SIDES) {
        double bound = side > 0 ? limit.maxMw() : -limit.minMw();
        if (Double.isFinite(bound)) {
          Claim.Gate gate =
              new Claim.Gate(limit.kind() == DcLimit.Kind.INTERFACE, limit.id(), side);
          double capacity = share * bound - side * limit.flowMw(idleFlows);
          offer(
              new LimitRow(limit.label(), gate, limit.members(), -1, 0, capacity),
              slot,
              flows,
              sink);
        }
        slot++;
      }
    }
    if (!outages.isEmpty()) {
      scanOutages(flows, slot, sink);
    }
  }

  /**
   * An option's use of a sum of two flows is at most the sum of its uses of each. That bound spares
   * nearly all pairs of a branch and an outage the pass over the options.
   */
  private void scanOutages(RightFlows flows, int firstSlot, Sink sink) {
    List<GridBranch> branches = network.branches();
    double[] rating = branches.stream().mapToDouble(one -> one.emergency().dcLimitMw()).toArray();
    double[] own = new double[2 * rating.length];
    for (int i = 0; i < own.length; i++) {
      own[i] = flows.use(i / 2, SIDES[i % 2]) + flows.onGate(gate(i / 2, SIDES[i % 2]));
    }
    for (int outage : outages) {
      progress.checkCancelled();
      double[] factors = dc.outageFactors(outage);
      for (int i = 0; i < own.length; i++) {
        int branch = i / 2;
        int side = SIDES[i % 2];
        double factor = factors[branch];
        double capacity =
            share * rating[branch] - side * (idleFlows[branch] + factor * idleFlows[outage]);
        if (branch != outage
            && rating[branch] < Double.POSITIVE_INFINITY
            && sink.wants(firstSlot + i, own[i] + flows.use(outage, side * factor), capacity)) {
          Claim.Gate gate = gate(branch, side);
          List<Member> members = List.of(new Member(branch, 1));
          offer(
              new LimitRow(gate.id(), gate, members, outage, factor, capacity),
              firstSlot + i,
              flows,
              sink);
        }
      }
    }
  }

  private Claim.Gate gate(int branch, int side) {
    return new Claim.Gate(false, network.branches().get(branch).id(), side);
  }

  private static void offer(LimitRow row, int slot, RightFlows flows, Sink sink) {
    double use = flows.use(row);
    if (sink.wants(slot, use, row.capacityMw())) {
      sink.accept(slot, new Usage(row, use));
    }
  }
}
