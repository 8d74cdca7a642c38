package org.flowgate.grid;

import java.util.List;
import java.util.Map;
import org.flowgate.model.RightKind;

/**
 * Data of a case that only some schemes use. Entries about elements out of service are left out.
 */
public record MarketData(
    List<Capacity> transferLimits,
    List<Outages> contingencyLists,
    List<Pair> bilateralPrices,
    List<Pair> transactions,
    List<Seen> observations,
    List<GridReserve> reserves,
    List<TransmissionRight> rights,
    List<TransmissionRight> rightBids,
    List<ContractedDelivery> deliveries) {

  /** Data without reserves and rights. */
  public MarketData(
      List<Capacity> transferLimits,
      List<Outages> contingencyLists,
      List<Pair> bilateralPrices,
      List<Pair> transactions,
      List<Seen> observations) {
    this(
        transferLimits,
        contingencyLists,
        bilateralPrices,
        transactions,
        observations,
        List.of(),
        List.of(),
        List.of(),
        List.of());
  }

  /**
   * A right that is held or bid for. Its places are as the case writes them: the id of a bus or
   * "zone" and an id, and for a limit an id with a minus before it for the reverse direction.
   */
  public record TransmissionRight(
      String id,
      String holder,
      RightKind kind,
      String source,
      String sink,
      String limit,
      double mw,
      double price) {}

  /** A contracted delivery, with its places written like those of a right. */
  public record ContractedDelivery(String holder, String source, String sink, double mw) {}

  /** The most that may be traded from one zone to another, by zone index. */
  public record Capacity(int fromZone, int toZone, double limitMw) {}

  /** A contingency list, as indices of branches, generators and DC links. */
  public record Outages(
      String id, List<Integer> branches, List<Integer> generators, List<Integer> links) {
    /** A list of branches alone. */
    public Outages(String id, List<Integer> branches) {
      this(id, branches, List.of(), List.of());
    }
  }

  /** A price in $/MWh or a trade in MW between a generator and a load, by unit index. */
  public record Pair(int seller, int buyer, double value) {}

  /** An earlier market outcome: whole MW by the index of each unit that was read. */
  public record Seen(String id, Map<Integer, Double> mw) {}

  MarketData withReserves(List<GridReserve> changed) {
    return new MarketData(
        transferLimits,
        contingencyLists,
        bilateralPrices,
        transactions,
        observations,
        List.copyOf(changed),
        rights,
        rightBids,
        deliveries);
  }
}
