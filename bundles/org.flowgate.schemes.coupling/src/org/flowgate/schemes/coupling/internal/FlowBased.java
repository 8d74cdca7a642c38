package org.flowgate.schemes.coupling.internal;

import java.util.List;
import org.flowgate.market.Option;
import org.flowgate.market.SchemeContext;
import org.flowgate.market.SchemeException;

/** Market coupling within the margins of the branches that trade between zones loads most. */
public final class FlowBased extends CouplingScheme {

  @Override
  public String id() {
    return "flow-based";
  }

  @Override
  public String name() {
    return "Flow-based";
  }

  @Override
  public String description() {
    return "Zones trade within the remaining margins of critical branches, which their net"
        + " positions load through zonal sensitivities. The operators then redispatch at cost.";
  }

  @Override
  public int displayOrder() {
    return 70;
  }

  @Override
  public List<Option<?>> options() {
    return FlowBasedMethod.optionsAfter(FlowBasedMethod.REGION);
  }

  @Override
  Domain domain(SchemeContext context, Areas areas) throws SchemeException {
    return FlowBasedMethod.domain(context, areas);
  }
}
