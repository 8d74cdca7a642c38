package org.flowgate.report.answers;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.flowgate.report.table.UnitFormat;

/** A figure that is shown for each zone, border, technology or owner. */
public enum Indicator {
  PRICE("price", "Price paid", "$/MWh", Sum.MEAN_PRICE),
  TRADED_POSITION("tradedNetPositionMw", "Net position as traded", "MW", Sum.TRADED_POSITION),
  NET_POSITION("netPositionMw", "Net position", "MW", Sum.GENERATION),
  CONSUMPTION("consumptionMw", "Consumption", "MW", Sum.CONSUMPTION),
  PAYMENT("consumerPayment", "Consumers pay, gross", "$/h", Sum.PAYMENT),
  NET_PAYMENT("netConsumerPayment", "Consumers pay, net", "$/h", Sum.NET_PAYMENT),
  GENERATION("generationMw", "Generation", "MW", Sum.GENERATION),
  REVENUE("producerRevenue", "Producers receive", "$/h", Sum.REVENUE),
  PRODUCER_SURPLUS("producerSurplus", "Producer surplus", "$/h", Sum.PRODUCER_SURPLUS),
  UP("redispatchUpMw", "Redispatch up", "MW", Sum.UP),
  DOWN("redispatchDownMw", "Redispatch down", "MW", Sum.DOWN),
  CURTAILED("curtailedMw", "Curtailment", "MW", Sum.CURTAILED),
  EMISSIONS("emissionsTonnes", "CO2 emissions", "t/h", Sum.EMISSIONS),
  STARTS("starts", "Starts", "", Sum.STARTS),
  BIDDING_GAIN("biddingGain", "Producers gain by strategic bids", "$/h", Sum.BIDDING_GAIN),
  OVERSOLD("oversoldMw", "Sold beyond what true costs would sell", "MW", Sum.OVERSOLD),
  UNDERSOLD("undersoldMw", "Sold short of what true costs would sell", "MW", Sum.UNDERSOLD),
  FLOW("flowMw", "Net flow", "MW", Sum.FLOW),
  RENT("rent", "Congestion rent", "$/h", Sum.MARKET_RENT),
  CONGESTED("congestedHours", "Congested", "h", Sum.CONGESTED_HOURS),
  ONE_PRICE("onePriceHours", "One price on both sides", "h", Sum.ONE_PRICE_HOURS);

  private final String id;
  private final String label;
  private final String rate;
  private final Sum sum;

  Indicator(String id, String label, String rate, Sum sum) {
    this.id = id;
    this.label = label;
    this.rate = rate;
    this.sum = sum;
  }

  /** Those that make sense for a breakdown, in the order of reports. */
  public static List<Indicator> of(Breakdown by) {
    return switch (by) {
      case ZONE ->
          List.of(
              PRICE,
              TRADED_POSITION,
              NET_POSITION,
              NET_PAYMENT,
              PAYMENT,
              PRODUCER_SURPLUS,
              UP,
              DOWN,
              BIDDING_GAIN,
              OVERSOLD,
              UNDERSOLD,
              CURTAILED,
              EMISSIONS,
              GENERATION,
              CONSUMPTION);
      case BORDER -> List.of(FLOW, RENT, CONGESTED, ONE_PRICE);
      case TECHNOLOGY ->
          List.of(
              GENERATION,
              REVENUE,
              PRODUCER_SURPLUS,
              UP,
              DOWN,
              BIDDING_GAIN,
              OVERSOLD,
              UNDERSOLD,
              CURTAILED,
              EMISSIONS,
              STARTS);
      case OWNER ->
          List.of(
              GENERATION,
              REVENUE,
              PRODUCER_SURPLUS,
              UP,
              DOWN,
              BIDDING_GAIN,
              OVERSOLD,
              UNDERSOLD,
              CURTAILED,
              EMISSIONS,
              STARTS,
              CONSUMPTION,
              NET_PAYMENT);
      default -> List.of();
    };
  }

  /** Its key in JSON. */
  public String id() {
    return id;
  }

  public String label() {
    return label;
  }

  public UnitFormat quantity(Reckoning units) {
    return units.quantity(rate);
  }

  /** Whether a row of zeros says something, and so is shown. */
  boolean tellsAtZero() {
    return this == PRICE || this == CONGESTED || this == ONE_PRICE;
  }

  /** NaN where the tally has no such row, or the figure is unknown. */
  public double value(Tally tally, Breakdown by, String name) {
    if (!tally.names(by).contains(name)) {
      return Double.NaN;
    }
    ToDoubleFunction<Sum> row = part -> tally.get(by, name, part);
    double own = row.applyAsDouble(sum);
    return switch (this) {
      case PRICE ->
          row.applyAsDouble(Sum.TRADED_CONSUMPTION) > 0
              ? row.applyAsDouble(Sum.TRADED_PAYMENT) / row.applyAsDouble(Sum.TRADED_CONSUMPTION)
              : own / tally.get(Sum.HOURS);
      case NET_POSITION -> own - row.applyAsDouble(Sum.CONSUMPTION);
      case EMISSIONS -> row.applyAsDouble(Sum.EMITTERS) > 0 ? own : Double.NaN;
      default -> own;
    };
  }
}
