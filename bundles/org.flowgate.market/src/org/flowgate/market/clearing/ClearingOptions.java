package org.flowgate.market.clearing;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.flowgate.grid.Grid;
import org.flowgate.grid.Outage;
import org.flowgate.grid.OutageLists;
import org.flowgate.market.Option;
import org.flowgate.market.SchemeContext;
import org.flowgate.market.SchemeException;
import org.flowgate.market.Wording;

/** Options that every {@link Market} obeys, if its scheme declares them. */
public final class ClearingOptions {
  /** Applies to every market of the scheme that is {@link Market#secured}. */
  public static final Option<String> SECURITY =
      Option.text("security", "Security", "none")
          .suggesting(OutageLists::names)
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

  /** For a scheme with a redispatch that {@link org.flowgate.market.Scheme#clearsOverWindows}. */
  public static final Option<String> REDISPATCH_STARTS =
      Option.text("redispatchStarts", "Redispatch may start or stop", "all")
          .help(
              "In a study with committable units: all, none, or a target such as technology=gas. The starts that it orders are paid at cost.");

  /** Like {@link #REDISPATCH_STARTS}. */
  public static final Option<Boolean> REDISPATCH_STORAGE =
      Option.flag("redispatchStorage", "Redispatch may move storage", true)
          .help("In a study with storage. Otherwise storage keeps the schedule of the market.");

  private ClearingOptions() {}

  /** Some options followed by the two that govern a redispatch over a window. */
  public static List<Option<?>> withRedispatchOverWindows(List<Option<?>> options) {
    return Stream.concat(options.stream(), Stream.of(REDISPATCH_STARTS, REDISPATCH_STORAGE))
        .toList();
  }

  /** A scheme's own options followed by the three here and the {@link RemedialOptions}. */
  public static List<Option<?>> after(Option<?>... own) {
    List<Option<?>> all = new ArrayList<>(List.of(own));
    all.addAll(List.of(SECURITY, SECURITY_PENALTY, SHED_PRICE));
    for (Option<?> remedial : RemedialOptions.ALL) {
      if (all.stream().noneMatch(option -> option.id().equals(remedial.id()))) {
        all.add(remedial);
      }
    }
    return List.copyOf(all);
  }

  /**
   * Reads an option like {@link #SECURITY}: none, n-1, or the id of a contingency list.
   *
   * @return the outages that it names, those that split the network included
   * @throws SchemeException if the case has no such list
   */
  public static List<Outage> contingencies(SchemeContext context, Option<String> security)
      throws SchemeException {
    String choice = context.get(security);
    Grid grid = context.grid();
    return OutageLists.named(grid, choice)
        .orElseThrow(
            () ->
                SchemeException.notApplicable(
                    "The case has no contingency list '"
                        + choice
                        + "'. Set "
                        + security.id()
                        + " to one of: "
                        + String.join(", ", OutageLists.names(grid))
                        + "."));
  }

  /**
   * The outages of {@link #SECURITY}, for a scheme that checks flows itself. The user is told of
   * those that have no flows and so are left out.
   */
  public static List<Outage> securedOutages(SchemeContext context) throws SchemeException {
    List<Outage> outages = contingencies(context, SECURITY);
    Notices.outagesLeftOut(context, context.grid(), Security.of(outages, Double.NaN));
    return outages;
  }

  /**
   * Like {@link #contingencies}, for a method that can lose only branches. The user is told of the
   * generators and DC links that it leaves out.
   *
   * @return branch indices
   */
  public static List<Integer> outages(SchemeContext context, Option<String> security)
      throws SchemeException {
    List<Outage> named = contingencies(context, security);
    List<String> others =
        named.stream()
            .filter(outage -> !outage.isBranch())
            .map(outage -> outage.label(context.grid()))
            .toList();
    if (!others.isEmpty()) {
      context.message(
          "The option "
              + security.id()
              + " takes only outages of branches here, and leaves out "
              + Wording.list(others)
              + ".");
    }
    return named.stream().filter(Outage::isBranch).map(Outage::index).toList();
  }
}
