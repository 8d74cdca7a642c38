package org.flowgate.schemes.coupling.internal;

import java.util.List;
import org.flowgate.market.Option;
import org.flowgate.market.SchemeContext;
import org.flowgate.market.clearing.ClearingOptions;

/** Market coupling on net transfer capacities. */
public final class ZonalNtc extends CouplingScheme {
  private static final Option<Double> TIE_SHARE =
      Option.number("tieShare", "Share of tie ratings", 70)
          .range(0, 100)
          .unit("%")
          .help(
              "Where the case gives no transfer limit, the capacity of a border is this share of the sum of its tie lines' ratings.");

  @Override
  public String id() {
    return "zonal-ntc";
  }

  @Override
  public String name() {
    return "Zonal NTC";
  }

  @Override
  public String description() {
    return "Zones trade within a fixed transfer capacity on each border, whatever path the power"
        + " takes. The operators then redispatch at cost.";
  }

  @Override
  public int displayOrder() {
    return 60;
  }

  @Override
  public List<Option<?>> options() {
    return ClearingOptions.after(TIE_SHARE);
  }

  @Override
  Domain domain(SchemeContext context, Areas areas) {
    return TransferCapacities.of(context, areas, context.get(TIE_SHARE) / 100);
  }
}
