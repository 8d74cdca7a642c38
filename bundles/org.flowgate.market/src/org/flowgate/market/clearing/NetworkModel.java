package org.flowgate.market.clearing;

import java.util.List;
import java.util.Map;

/**
 * How much of the network a market sees. In every model each island balances by itself, and DC
 * links are dispatched within their own limits. A model is immutable, since it is the key under
 * which schemes share a clearing.
 */
public sealed interface NetworkModel {
  /** No branch, interface or angle limits: one price for each island. */
  NetworkModel NONE = new None();

  /** Every limit of the full DC network. */
  NetworkModel NODAL = new Nodal();

  /** Zones as nodes, each tie line with its own reactance. */
  NetworkModel ZONAL = new Zonal(Map.of(), List.of());

  /** The flows of the full DC network, limited only on the tie lines between zones. */
  NetworkModel TIES = new Ties();

  /** See {@link #TIES}. */
  record Ties() implements NetworkModel {}

  /** See {@link #NONE}. */
  record None() implements NetworkModel {}

  /** See {@link #NODAL}. */
  record Nodal() implements NetworkModel {}

  /**
   * Each zone is merged into one node, or one for each island that it reaches, and loses its
   * internal lines. Tie lines carry DC flows between these nodes, within their own limits.
   *
   * @param tieReactances per-unit values to use instead of the branches' own, by branch index
   * @param admittedMw empty, or an injection for each bus: the limits are widened where they would
   *     not hold its flows
   */
  record Zonal(Map<Integer, Double> tieReactances, List<Double> admittedMw)
      implements NetworkModel {
    public Zonal {
      tieReactances = Map.copyOf(tieReactances);
      admittedMw = List.copyOf(admittedMw);
    }

    /** With the limits as they are. */
    public Zonal(Map<Integer, Double> tieReactances) {
      this(tieReactances, List.of());
    }
  }

  /**
   * Areas trade over borders with no physics but a capacity in each direction.
   *
   * @param areaOfBus numbers the areas from 0; an area lies on one island
   */
  record Transport(List<Integer> areaOfBus, List<Border> borders) implements NetworkModel {
    public Transport {
      areaOfBus = List.copyOf(areaOfBus);
      borders = List.copyOf(borders);
    }
  }

  /** The trade from one area to another lies between two bounds, which may be infinite. */
  record Border(String label, int fromArea, int toArea, double minMw, double maxMw) {}

  /**
   * Linear limits on the net positions of areas. A net position is the sum of {@code
   * Grid.dcInjections} over the area.
   *
   * @param areaOfBus numbers the areas from 0; an area lies on one island
   */
  record NetPositions(List<Integer> areaOfBus, List<PositionLimit> limits) implements NetworkModel {
    public NetPositions {
      areaOfBus = List.copyOf(areaOfBus);
      limits = List.copyOf(limits);
    }
  }

  /**
   * minMw &le; offsetMw + the sum over areas of factor times net position &le; maxMw.
   *
   * @param branch the index of the branch that it stands for, or -1
   */
  record PositionLimit(
      String label, int branch, List<Double> factors, double offsetMw, double minMw, double maxMw) {
    public PositionLimit {
      factors = List.copyOf(factors);
    }
  }
}
