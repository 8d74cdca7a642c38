package org.flowgate.market.clearing;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.flowgate.grid.Grid;
import org.flowgate.grid.MarketData;
import org.flowgate.market.Option;
import org.flowgate.market.SchemeContext;
import org.flowgate.market.SchemeException;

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

  /**
   * Reads an option like {@link #SECURITY}: none, n-1, or the id of a contingency list.
   *
   * @return the indices of the branches that it names, those whose loss splits the network included
   * @throws SchemeException if the case has no such list
   */
  public static List<Integer> outages(SchemeContext context, Option<String> security)
      throws SchemeException {
    String choice = context.get(security);
    Grid grid = context.grid();
    if (choice.equalsIgnoreCase("none")) {
      return List.of();
    }
    if (choice.equalsIgnoreCase("n-1")) {
      return IntStream.range(0, grid.network().branches().size()).boxed().toList();
    }
    for (MarketData.Outages list : grid.marketData().contingencyLists()) {
      if (list.id().equals(choice)) {
        return list.branches();
      }
    }
    throw SchemeException.notApplicable(
        "The case has no contingency list '"
            + choice
            + "'. Set "
            + security.id()
            + " to one of: "
            + String.join(", ", securityChoices(grid))
            + ".");
  }

  private static List<String> securityChoices(Grid grid) {
    List<String> choices = new ArrayList<>(List.of("none", "n-1"));
    grid.marketData().contingencyLists().forEach(list -> choices.add(list.id()));
    return choices;
  }
}
