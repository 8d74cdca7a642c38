package org.flowgate.market;

import java.util.List;
import java.util.Optional;

/** Who bids away from true cost in a run, and what that earns them. It is immutable. */
public final class StrategicBids {
  /** Everyone bids true cost. */
  public static final StrategicBids NONE = new StrategicBids(List.of(), true);

  private final List<Bidder> bidders;
  private final boolean equilibrium;

  /** One unit's offer beside its cost. */
  public static final class Bidder {
    private static final double CENT = 0.005;
    private static final double NEGLIGIBLE_MW = 1e-6;

    private final double cost;
    private final double offer;
    private final double withheldMw;
    private final double soldMoreMw;
    private final double gain;

    /** The accessors explain the arguments. */
    public Bidder(double cost, double offer, double withheldMw, double soldMoreMw, double gain) {
      this.cost = cost;
      this.offer = offer;
      this.withheldMw = withheldMw;
      this.soldMoreMw = soldMoreMw;
      this.gain = gain;
    }

    /** Its true marginal cost or value in $/MWh, as a mean over the range that it offers. */
    public double cost() {
      return cost;
    }

    /** The mean price of its offer in the market, in $/MWh. */
    public double offer() {
      return offer;
    }

    public double withheldMw() {
      return withheldMw;
    }

    /** Its quantity in the market, less what that is when everyone bids true cost. */
    public double soldMoreMw() {
      return soldMoreMw;
    }

    /** Its surplus in $/h, less what that is when everyone bids true cost. */
    public double gain() {
      return gain;
    }

    /** Whether it offers something else than its cost, and trades or earns otherwise for it. */
    public boolean isStrategic() {
      return (Math.abs(offer - cost) > CENT || withheldMw > NEGLIGIBLE_MW)
          && (Math.abs(soldMoreMw) > NEGLIGIBLE_MW || Math.abs(gain) > CENT);
    }
  }

  /** Takes one bidder for each unit of the grid. */
  public StrategicBids(List<Bidder> bidders, boolean equilibrium) {
    this.bidders = List.copyOf(bidders);
    this.equilibrium = equilibrium;
  }

  /** Empty if everyone bids true cost. */
  public Optional<Bidder> of(int unit) {
    return bidders.isEmpty() ? Optional.empty() : Optional.of(bidders.get(unit));
  }

  /** False where the bids are the least regretted of a search that found no equilibrium. */
  public boolean isEquilibrium() {
    return equilibrium;
  }
}
