package org.flowgate.schemes.coupling.internal;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.flowgate.market.Option;
import org.flowgate.market.SchemeContext;
import org.flowgate.market.SchemeException;
import org.flowgate.market.clearing.NetworkModel.PositionLimit;

/** Market coupling on net transfer capacities. */
public final class ZonalNtc extends CouplingScheme {
  private static final double FINEST_RESERVE = 0.01;
  private static final double NEGLIGIBLE_MW = 1e-6;

  private static final Option<String> CAPACITIES =
      Option.choice("capacities", "Capacities from", "ties", "flow-based")
          .help(
              "ties takes a share of the tie lines' ratings, which seldom binds. flow-based extracts"
                  + " capacities that can all be used at once from the flow-based domain, which the"
                  + " options from shiftKeys to domainSecurity then shape.");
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
    return FlowBasedMethod.optionsAfter(CAPACITIES, TIE_SHARE);
  }

  @Override
  Domain domain(SchemeContext context, Areas areas) throws SchemeException {
    TransferCapacities ofTies = TransferCapacities.of(context, areas, context.get(TIE_SHARE) / 100);
    return context.get(CAPACITIES).equals("ties")
        ? ofTies
        : extracted(context, ofTies, FlowBasedMethod.domain(context, areas));
  }

  /**
   * Lists more elements of a large domain, until the capacities fit those that are not listed too.
   */
  private static Domain extracted(
      SchemeContext context, TransferCapacities borders, CriticalBranches domain)
      throws SchemeException {
    double[] noFlows = new double[context.grid().network().branches().size()];
    NtcExtraction even = NtcExtraction.of(domain.limits(), borders.exchanges(noFlows, 0));
    // A margin below zero cannot be kept, and is left alone once nothing loads it.
    Optional<CriticalBranches> fuller =
        domain.listing(
            (element, direction) -> {
              double mw = even.mostMw(element, direction);
              return mw < NEGLIGIBLE_MW ? Double.NEGATIVE_INFINITY : mw;
            });
    return fuller.isPresent()
        ? extracted(context, borders, fuller.get())
        : new ExtractedCapacities(
            servingLoad(context, borders, domain, borders.with(even)), domain);
  }

  /** Where equal shares leave a zone short, the least that serves its load is reserved first. */
  private static Domain servingLoad(
      SchemeContext context, TransferCapacities borders, CriticalBranches source, Domain even)
      throws SchemeException {
    SchemeContext trial = BaseCase.alone(context);
    List<PositionLimit> domain = source.limits();
    Optional<BaseCase> nodal = servesLoad(trial, even) ? Optional.empty() : BaseCase.nodal(trial);
    if (nodal.isEmpty()) {
      return even;
    }
    DoubleFunction<NtcExtraction> reserving =
        share -> NtcExtraction.of(domain, borders.exchanges(nodal.get().flows(), share));
    double enough = 1;
    for (double step = 0.5; step > FINEST_RESERVE; step /= 2) {
      enough -= servesLoad(trial, borders.with(reserving.apply(enough - step))) ? step : 0;
    }
    NtcExtraction extraction = reserving.apply(enough);
    context.message(
        "Equal shares of the flow-based margins could not serve the load, so %d%% of the exchanges of the nodal optimum were reserved first.%s"
            .formatted(
                Math.round(100 * enough),
                extraction.fits() && source.listing(extraction::mostMw).isEmpty()
                    ? ""
                    : " The capacities then cannot all be used at once."));
    return borders.with(extraction);
  }

  private static boolean servesLoad(SchemeContext context, Domain domain) {
    try {
      BaseCase.on(context, domain.model());
      return true;
    } catch (SchemeException e) {
      return false;
    }
  }
}
