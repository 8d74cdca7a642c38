package org.flowgate.market.clearing;

import java.util.ArrayList;
import java.util.List;
import org.flowgate.grid.Grid;
import org.flowgate.market.Option;

/** Options that every {@link Market} obeys, if its scheme declares them. */
public final class ClearingOptions {
  /** Applies to every market of the scheme that is {@link Market#secured}. */
  public static final Option<String> SECURITY =
      Option.text("security", "Security", "none")
          .suggesting(ClearingOptions::securityChoices)
          .help(
              "none, n-1, or the id of a contingency list: the single outages that the dispatch"
                  + " must withstand within emergency ratings.");

  public static final Option<Double> SECURITY_PENALTY =
      Option.optionalNumber("securityPenalty", "Security penalty")
          .range(0, Double.POSITIVE_INFINITY)
          .unit("$/MWh")
          .help("Lets a flow exceed its limit after an outage at this price, instead of failing.");

  public static final Option<Double> SHED_PRICE =
      Option.optionalNumber("shedPrice", "Load shedding price")
          .range(0, Double.POSITIVE_INFINITY)
          .unit("$/MWh")
          .help("Sheds load that cannot be served at this price, instead of failing.");

  private ClearingOptions() {}

  /** A scheme's own options followed by the three here. */
  public static List<Option<?>> after(Option<?>... own) {
    List<Option<?>> all = new ArrayList<>(List.of(own));
    all.addAll(List.of(SECURITY, SECURITY_PENALTY, SHED_PRICE));
    return List.copyOf(all);
  }

  private static List<String> securityChoices(Grid grid) {
    List<String> choices = new ArrayList<>(List.of("none", "n-1"));
    grid.marketData().contingencyLists().forEach(list -> choices.add(list.id()));
    return choices;
  }
}
