package org.flowgate.schemes.coupling.internal;

import org.flowgate.market.SchemeException;
import org.flowgate.market.Stage;
import org.flowgate.market.clearing.NetworkModel;
import org.flowgate.market.details.Details;

/** Transfer capacities, shown together with the flow-based domain that they were fitted into. */
record ExtractedCapacities(Domain capacities, CriticalBranches source) implements Domain {
  @Override
  public NetworkModel model() {
    return capacities.model();
  }

  @Override
  public Domain widenedFor(BaseCase dispatch) {
    return new ExtractedCapacities(capacities.widenedFor(dispatch), source);
  }

  @Override
  public void describe(Stage market, Details details) throws SchemeException {
    capacities.describe(market, details);
    new DomainTables(source, market).addByDirection(details);
    source.draw(market, details);
  }
}
