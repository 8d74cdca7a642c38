package org.flowgate.schemes.pricesignals.internal.operator;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.flowgate.grid.Network;
import org.flowgate.schemes.pricesignals.internal.common.CostLine;
import org.flowgate.schemes.pricesignals.internal.common.Responder;

/** Costs inferred from outputs. Each island is a market of its own, with its own unseen price. */
public final class InferredBeliefs implements Beliefs {
  private final List<Responder> responders;
  private final List<int[]> members;
  private final List<IslandBelief> islands = new ArrayList<>();

  /**
   * Starts from outcomes without adders.
   *
   * @param observed the outputs in each, NaN where one was not read; the last is the base outcome
   */
  public InferredBeliefs(
      Network network, List<Responder> responders, List<double[]> observed, double firstGuess) {
    this.responders = responders;
    members = Responder.byIsland(responders, network);
    for (int[] island : members) {
      islands.add(
          new IslandBelief(
              Arrays.stream(island).mapToObj(responders::get).toList(),
              observed.stream().map(mw -> part(mw, island)).toList(),
              firstGuess));
    }
  }

  @Override
  public List<CostLine> lines() {
    return stretched(1);
  }

  @Override
  public List<CostLine> stretched(double factor) {
    return IntStream.range(0, responders.size())
        .mapToObj(r -> islandOf(r).stretched(placeOf(r), factor))
        .toList();
  }

  @Override
  public boolean isMeasured(int responder) {
    return islandOf(responder).isMeasured(placeOf(responder));
  }

  /** Where several islands are rescaled, it returns the factor of the first. */
  @Override
  public double learn(double[] adders, double[] target, double[] response) {
    double first = Double.NaN;
    for (int i = 0; i < islands.size(); i++) {
      int[] island = members.get(i);
      double scale =
          islands.get(i).learn(part(adders, island), part(target, island), part(response, island));
      first = Double.isNaN(first) ? scale : first;
    }
    return first;
  }

  private IslandBelief islandOf(int responder) {
    return islands.get(responders.get(responder).island());
  }

  private int placeOf(int responder) {
    return Arrays.binarySearch(members.get(responders.get(responder).island()), responder);
  }

  private static double[] part(double[] all, int[] island) {
    return Arrays.stream(island).mapToDouble(r -> all[r]).toArray();
  }
}
