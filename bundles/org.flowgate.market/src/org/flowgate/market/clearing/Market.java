package org.flowgate.market.clearing;

import java.util.List;
import java.util.Optional;
import org.flowgate.grid.Grid;
import org.flowgate.grid.Outage;
import org.flowgate.market.MoveTerms;
import org.flowgate.market.Operation;
import org.flowgate.market.Remedies;
import org.flowgate.market.SchemeContext;
import org.flowgate.market.SchemeException;
import org.flowgate.market.Stage;
import org.flowgate.market.internal.offers.OfferSource;
import org.flowgate.market.internal.offers.Offered;

/**
 * A market that maximises benefit less cost within the bounds of its units. Markets differ in what
 * they see of the network and in who must balance. It is immutable: each method returns a copy.
 *
 * <pre>{@code
 * Clearing clearing = Market.of(context).on(NetworkModel.NODAL).secured().clear();
 * }</pre>
 */
public final class Market {
  private final SchemeContext context;
  private Grid grid;
  private NetworkModel network = NetworkModel.NONE;
  private Optional<Stage> schedule = Optional.empty();
  private boolean separateCoordinators;
  private boolean loadsHeld;
  private boolean securedByOption;
  private Security security = Security.NONE;
  private double shedPrice;

  private Market(SchemeContext context, Grid grid) {
    this.context = context;
    this.grid = grid;
    shedPrice = context.get(ClearingOptions.SHED_PRICE);
  }

  /** One market with no network, on the grid of a run and obeying its {@link ClearingOptions}. */
  public static Market of(SchemeContext context) {
    return new Market(context, context.grid());
  }

  /** Clears other bids or bounds, made with {@link Grid#withUnits}. */
  public Market withUnitsOf(Grid changed) {
    Market copy = copy();
    copy.grid = changed;
    return copy;
  }

  public Market on(NetworkModel model) {
    Market copy = copy();
    copy.network = model;
    return copy;
  }

  /** Makes every scheduling coordinator balance by itself, at prices of its own. */
  public Market separatingCoordinators() {
    Market copy = copy();
    copy.separateCoordinators = true;
    return copy;
  }

  /**
   * Makes it a redispatch of an earlier stage: units with an adjustment bid move at that bid, and
   * of equally cheap outcomes it takes one that moves the fewest MW.
   */
  public Market redispatching(Stage earlier) {
    Market copy = copy();
    copy.schedule = Optional.of(earlier);
    return copy;
  }

  /** Keeps every load of a redispatch at its earlier quantity, unless it is shed. */
  public Market holdingLoads() {
    Market copy = copy();
    copy.loadsHeld = true;
    return copy;
  }

  /**
   * Applies the option {@link ClearingOptions#SECURITY} and the {@link RemedialOptions}, on the
   * nodal or the zonal network.
   */
  public Market secured() {
    Market copy = copy();
    copy.securedByOption = true;
    return copy;
  }

  /**
   * Makes the dispatch withstand single outages, whatever the options say. It applies on the nodal
   * or the zonal network.
   *
   * @param penalty in $/MWh, at which a limit after an outage may give; NaN if none may
   */
  public Market securedAgainst(List<Outage> outages, double penalty) {
    Market copy = copy();
    copy.securedByOption = false;
    copy.security = Security.of(outages, penalty);
    return copy;
  }

  /**
   * Sheds load at a price in $/MWh, or none if it is NaN, in place of {@link
   * ClearingOptions#SHED_PRICE}.
   */
  public Market sheddingAt(double price) {
    Market copy = copy();
    copy.shedPrice = price;
    return copy;
  }

  /**
   * Clears the market. Shed load, outages left out and relaxed limits are reported to the run. In a
   * window, it is cleared together with the same market of the other periods.
   *
   * @throws SchemeException if it is infeasible, with the causes, or cannot be solved
   */
  public Clearing clear() throws SchemeException {
    if (!(context instanceof OfferSource source)) {
      return clear(Offered.atCost(grid));
    }
    Offered offered = source.offer(grid, schedule, loadsHeld && schedule.isPresent());
    RemediedClearing clearing = withUnitsOf(offered.grid()).clear(offered);
    List<double[]> prices =
        grid.coordinators().stream().map(c -> clearing.prices(c.index())).toList();
    double[] byUnit =
        grid.units().stream().mapToDouble(u -> prices.get(u.coordinator())[u.bus()]).toArray();
    return clearing.paying(source.cleared(clearing.mw(), byUnit));
  }

  private RemediedClearing clear(Offered offered) throws SchemeException {
    Security outages = security();
    boolean remedial = securedByOption && hasLines();
    Freedoms freedoms =
        remedial ? Freedoms.of(context, grid, outages, schedule.isPresent()) : Freedoms.NONE;
    Request request =
        new Request(
            network,
            schedule.map(Schedule::of),
            separateCoordinators,
            loadsHeld && schedule.isPresent(),
            outages,
            shedPrice,
            freedoms,
            offered.trueCosts());
    Notices.outagesLeftOut(context, grid, outages);
    int openings = remedial ? RemedialOptions.read(context, RemedialOptions.OPENINGS) : 0;
    Optional<WindowPeriod> window = context.window();
    WindowStep.Result result =
        window.isPresent()
            ? new WindowStep(context, window.get(), grid, schedule, offered.held())
                .clear(request, openings)
            : new WindowStep.Result(
                new OpeningSearch(context, grid, request).run(openings), Operation.NONE);
    NetworkSetting setting = result.setting();
    ClearedMarket outcome = setting.result().orThrow(context.options());
    Remedies remedies = setting.remedies(outcome);
    Notices.concessions(context, grid, outcome, schedule.isPresent());
    RemedyNotices.report(context, grid, setting, remedies, outcome);
    if (freedoms.leastShift()) {
      RemedyNotices.leastShift(context, outcome);
    } else if (schedule.isEmpty()) {
      RemedyNotices.ownPrices(context, grid, outcome);
    }
    return new RemediedClearing(
        outcome,
        remedies,
        result.operation(),
        schedule.filter(earlier -> freedoms.leastShift()),
        MoveTerms.NONE);
  }

  private boolean hasLines() {
    return network instanceof NetworkModel.Nodal
        || network instanceof NetworkModel.Zonal
        || network instanceof NetworkModel.Ties;
  }

  /** Models without lines have no outages. */
  private Security security() throws SchemeException {
    if (!hasLines()) {
      return Security.NONE;
    }
    return securedByOption
        ? Security.of(
            ClearingOptions.contingencies(context, ClearingOptions.SECURITY),
            context.get(ClearingOptions.SECURITY_PENALTY))
        : security;
  }

  private Market copy() {
    Market copy = new Market(context, grid);
    copy.network = network;
    copy.schedule = schedule;
    copy.separateCoordinators = separateCoordinators;
    copy.loadsHeld = loadsHeld;
    copy.securedByOption = securedByOption;
    copy.security = security;
    copy.shedPrice = shedPrice;
    return copy;
  }
}
