package org.flowgate.report.answers;

import java.util.Arrays;
import java.util.List;
import org.flowgate.grid.Grid;
import org.flowgate.grid.Network;
import org.flowgate.grid.Unit;
import org.flowgate.market.StrategicBids;
import org.flowgate.market.result.Metric;
import org.flowgate.market.result.StageResult;
import org.flowgate.market.result.UnitResult;

/** Adds up the accounts of a stage's units by zone, technology, owner and bus. */
final class StageSums {
  /** Names the units for which a case that names some technologies or owners names none. */
  static final String UNNAMED = "(not stated)";

  private static final double BALANCED_MW = 1e-4;

  private final Grid grid;
  private final Network network;
  private final List<StageResult> stages;
  private final StageResult last;
  private final StageResult traded;
  private final Tally tally;
  private final BusTally buses;

  StageSums(Grid grid, List<StageResult> stages) {
    this.grid = grid;
    this.stages = stages;
    network = grid.network();
    last = stages.get(stages.size() - 1);
    traded =
        stages.stream().filter(stage -> stage.stage() == last.traded()).findFirst().orElse(last);
    tally = new Tally(last::metric);
    buses = new BusTally(network.buses().size());
  }

  Tally tally() {
    List<double[]> zones =
        network.zones().stream()
            .map(
                zone ->
                    tally.row(
                        Breakdown.ZONE,
                        zone.declared() || network.zones().size() > 1 ? zone.id() : "Whole case"))
            .toList();
    addPrices(zones);
    addUnits(zones);
    tally.setBuses(buses);
    new NetworkSums(network, stages, traded, tally).add();
    tally.add(Breakdown.WHOLE, "", Sum.SEPARATION_COST, separationCost());
    tally.add(Breakdown.WHOLE, "", Sum.SHED_HOURS, last.metric(Metric.SHED) > 0 ? 1 : 0);
    tally.add(Breakdown.WHOLE, "", Sum.MARKET_PRICED_HOURS, traded == stages.get(0) ? 1 : 0);
    if (!Double.isNaN(last.metric(Metric.COST_GAP))) {
      tally.add(Breakdown.WHOLE, "", Sum.GAP, last.metric(Metric.COST_GAP));
    }
    addBidding();
    return tally;
  }

  private void addBidding() {
    StrategicBids bids = last.stage().strategicBids();
    if (bids != StrategicBids.NONE) {
      double[] whole = tally.row(Breakdown.WHOLE, "");
      add(whole, Sum.STRATEGIC_HOURS, 1);
      add(whole, Sum.NO_EQUILIBRIUM_HOURS, bids.isEquilibrium() ? 0 : 1);
      grid.generators().forEach(unit -> addBidder(whole, unit));
    }
  }

  private void addBidder(double[] row, Unit generator) {
    last.stage()
        .strategicBids()
        .of(generator.index())
        .ifPresent(
            bidder -> {
              add(row, Sum.BIDDING_GAIN, bidder.gain());
              add(
                  row,
                  bidder.soldMoreMw() > 0 ? Sum.OVERSOLD : Sum.UNDERSOLD,
                  Math.abs(bidder.soldMoreMw()));
            });
  }

  private void addPrices(List<double[]> zones) {
    int[] priced = new int[zones.size()];
    for (int bus = 0; bus < buses.size(); bus++) {
      double price = traded.stage().price(bus);
      buses.add(bus, Sum.MEAN_PRICE, price);
      if (!Double.isNaN(price)) {
        priced[network.zoneOf(bus)]++;
        add(zones.get(network.zoneOf(bus)), Sum.MEAN_PRICE, price);
      }
    }
    for (int zone = 0; zone < priced.length; zone++) {
      zones.get(zone)[Sum.MEAN_PRICE.ordinal()] /= priced[zone];
    }
  }

  private void addUnits(List<double[]> zones) {
    boolean technologies =
        grid.units().stream().anyMatch(unit -> !unit.traits().technology().isEmpty());
    boolean owners = grid.units().stream().anyMatch(unit -> !unit.traits().owner().isEmpty());
    Bills bills = new Bills(last);
    for (UnitResult account : last.units()) {
      Unit unit = account.unit();
      add(zones.get(network.zoneOf(unit.bus())), account, bills);
      if (!unit.isGenerator() && account.changeMw() != 0) {
        tally.add(Breakdown.WHOLE, "", Sum.LOADS_MOVED, Math.abs(account.changeMw()));
      }
      if (technologies && unit.isGenerator()) {
        add(tally.row(Breakdown.TECHNOLOGY, technology(unit)), account, bills);
      }
      if (owners && (unit.isGenerator() || !unit.traits().owner().isEmpty())) {
        add(tally.row(Breakdown.OWNER, named(unit.traits().owner())), account, bills);
      }
      if (unit.isStorage() && last.stage().operation().hasLevels()) {
        tally.add(
            Breakdown.STORAGE,
            unit.id(),
            Sum.LEVEL,
            last.stage().operation().levelMwh(unit.index()));
      }
      buses.add(
          unit.bus(),
          unit.isGenerator() ? Sum.PRODUCER_SURPLUS : Sum.CONSUMER_BALANCE,
          bills.balance(account));
      double up = movedUp(account);
      buses.add(unit.bus(), up > 0 ? Sum.UP : Sum.DOWN, Math.abs(up));
    }
  }

  /** Load that is shed has not been redispatched. */
  private double movedUp(UnitResult account) {
    Unit unit = account.unit();
    return unit.sign()
        * (account.changeMw() + account.shedMw() - stages.get(0).stage().shedMw(unit.index()));
  }

  private void add(double[] row, UnitResult account, Bills bills) {
    Unit unit = account.unit();
    UnitResult bought = traded.units().get(unit.index());
    double up = movedUp(account);
    add(row, up > 0 ? Sum.UP : Sum.DOWN, Math.abs(up));
    add(row, Sum.TRADED_POSITION, unit.sign() * bought.mw());
    if (unit.isGenerator()) {
      add(row, Sum.GENERATION, account.mw());
      add(row, Sum.STARTS, last.stage().operation().startsPerHour(unit.index()));
      add(row, Sum.REVENUE, account.payment());
      addBidder(row, unit);
      add(row, Sum.PRODUCER_SURPLUS, account.surplus());
      add(row, Sum.CURTAILED, account.curtailedMw());
      if (!Double.isNaN(account.emissionsTonnes())) {
        add(row, Sum.EMISSIONS, account.emissionsTonnes());
        add(row, Sum.EMITTERS, 1);
      }
    } else {
      add(row, Sum.CONSUMPTION, account.mw());
      add(row, Sum.PAYMENT, account.payment());
      add(row, Sum.NET_PAYMENT, bills.netPayment(account));
      add(row, Sum.CONSUMER_BALANCE, bills.balance(account));
      add(row, Sum.TRADED_PAYMENT, bought.mw() > 0 ? bought.payment() : 0);
      add(row, Sum.TRADED_CONSUMPTION, Math.max(0, bought.mw()));
    }
  }

  /**
   * A market that no limit holds back, and in which each coordinator balances, lost it that way.
   */
  private double separationCost() {
    StageResult market = stages.get(0);
    if (grid.coordinators().size() < 2
        || market.stage().isAc()
        || !market.stage().limits().isEmpty()) {
      return 0;
    }
    double[] surplus = new double[grid.coordinators().size()];
    market
        .units()
        .forEach(
            account ->
                surplus[account.unit().coordinator()] += account.unit().sign() * account.mw());
    // One of them must also buy what shunts consume.
    boolean separate = Arrays.stream(surplus).filter(mw -> Math.abs(mw) > BALANCED_MW).count() < 2;
    return separate && market.metric(Metric.CONGESTION_COST) > 0
        ? market.metric(Metric.CONGESTION_COST)
        : 0;
  }

  private static String technology(Unit unit) {
    String stated = unit.traits().technology();
    return stated.isEmpty() && unit.isStorage() ? "storage" : named(stated);
  }

  private static String named(String name) {
    return name.isEmpty() ? UNNAMED : name;
  }

  private static void add(double[] row, Sum sum, double amount) {
    row[sum.ordinal()] += amount;
  }
}
