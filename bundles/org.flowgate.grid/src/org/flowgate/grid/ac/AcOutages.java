package org.flowgate.grid.ac;

import org.flowgate.grid.Outage;
import org.flowgate.grid.dc.PickUp;

/** Solves the AC power flow after single outages, starting from that of the intact network. */
public final class AcOutages {
  private final PowerFlowResult intact;
  private final PowerFlow fromIntact;

  /**
   * Prepares the outages of a solution.
   *
   * @throws IllegalArgumentException if it has not converged
   */
  public AcOutages(PowerFlowResult intact) {
    if (!intact.converged()) {
      throw new IllegalArgumentException("The power flow of the intact network has not converged");
    }
    this.intact = intact;
    fromIntact =
        intact.powerFlow().withRamp(false).withUnitMw(intact.unitMw()).startingFrom(intact);
  }

  /**
   * Solves an outage that splits no island and leaves none without a generator. Lost power is made
   * up by the {@link PickUp}. A change of the losses falls on the slack of the intact network, or
   * after the loss of a generator on those that pick up.
   */
  public PowerFlowResult solve(Outage outage) {
    if (outage.isBranch()) {
      return fromIntact.withOutage(outage.index()).solve();
    }
    PickUp pickUp = PickUp.of(fromIntact.grid());
    PowerFlow pickedUp =
        fromIntact.withUnitMw(pickUp.unitMwAfter(outage, intact.unitMw(), intact.linkMw()));
    if (outage.kind() == Outage.Kind.DC_LINK) {
      return pickedUp.withoutLink(outage.index()).solve();
    }
    return pickedUp
        .withoutReactivePowerOf(outage.index())
        .withSlackWeights(pickUp.shares(outage, pickUp.buses(outage)[0]))
        .solve();
  }
}
