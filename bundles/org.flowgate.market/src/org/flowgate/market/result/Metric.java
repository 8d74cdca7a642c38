package org.flowgate.market.result;

/** The figures by which stages are compared, in the order of reports. */
public enum Metric {
  CONSUMPTION("consumptionMw", "Consumption", "MW"),
  PRODUCTION_COST("productionCost", "Production cost", "$/h"),
  /** Of price-responsive load only. */
  DEMAND_BENEFIT("demandBenefit", "Demand benefit", "$/h"),
  CONSUMER_PAYMENT("consumerPayment", "Consumers pay", "$/h"),
  PRODUCER_REVENUE("producerRevenue", "Producers receive", "$/h"),
  PRODUCER_SURPLUS("producerSurplus", "Producer surplus", "$/h"),
  /** Unknown where fixed load has no stated value. */
  CONSUMER_SURPLUS("consumerSurplus", "Consumer surplus", "$/h"),
  /** What the operator keeps: payments less receipts. */
  MERCHANDISE_SURPLUS("merchandiseSurplus", "Merchandise surplus", "$/h"),
  /** Unknown where fixed load has no stated value. */
  SOCIAL_SURPLUS("socialSurplus", "Social surplus", "$/h"),
  /** Cost less benefit, shed load included, over the same for one market with no network. */
  CONGESTION_COST("congestionCost", "Congestion cost", "$/h"),
  /** The sum of the moves up since the first stage: more generation or less load. */
  REDISPATCH("redispatchMw", "Redispatch", "MW"),
  /** The sum of excess flows on the full network. */
  OVERLOAD("overloadMw", "Overload", "MW"),
  MIN_PRICE("minPrice", "Lowest price", "$/MWh"),
  MAX_PRICE("maxPrice", "Highest price", "$/MWh"),
  /** In the branches and DC links of an AC stage; not computed for a DC stage. */
  LOSSES("lossesMw", "Losses", "MW"),
  SHED("shedMw", "Load shed", "MW"),
  SHED_COST("shedCost", "Cost of shed load", "$/h"),
  /**
   * The sum over branches of the excess after the worst single outage; only if the audit is asked.
   */
  OUTAGE_OVERLOAD("outageOverloadMw", "Overload after outages", "MW"),
  /** What consumers pay once the operator's balance has reached them: less rent, plus deficit. */
  NET_CONSUMER_PAYMENT("netConsumerPayment", "Consumers pay, net", "$/h"),
  /** What the operator pays for moves since the first stage, less what moves down pay back. */
  REDISPATCH_COST("redispatchCost", "Paid for redispatch", "$/h"),
  /** The range of the prices at which energy is traded, which a redispatch leaves as they were. */
  MIN_PRICE_PAID("minPricePaid", "Lowest price paid", "$/MWh"),
  MAX_PRICE_PAID("maxPricePaid", "Highest price paid", "$/MWh"),
  /** Like {@link #OUTAGE_OVERLOAD}, for the outages that the set-up itself must withstand. */
  SECURITY_EXCESS("securityExcessMw", "Excess over its security standard", "MW"),
  /** What wind, sun and run-of-river had available and did not produce. */
  CURTAILED("curtailedMw", "Curtailment", "MW"),
  /** The part of that beyond what one market with no network would curtail. */
  NETWORK_CURTAILED("networkCurtailedMw", "Curtailment due to the network", "MW"),
  /** Unknown where no unit has an emission factor. */
  EMISSIONS("emissionsTonnes", "CO2 emissions", "t/h"),
  /** A part of the production cost. */
  START_COST("startCost", "Cost of starts", "$/h"),
  /**
   * What committable units lack of their cost over a day, paid by the operator in its last period.
   */
  MAKE_WHOLE("makeWhole", "Make-whole payments", "$/h"),
  RESERVE_PAYMENT("reservePayment", "Paid for reserves", "$/h"),
  /** The most that a better commitment could save; unknown where no units are committed. */
  COST_GAP("costGap", "Uncertainty of the cost", "$/h");

  private final String id;
  private final String label;
  private final String unit;

  Metric(String id, String label, String unit) {
    this.id = id;
    this.label = label;
    this.unit = unit;
  }

  /** The key in JSON and CSV. */
  public String id() {
    return id;
  }

  public String label() {
    return label;
  }

  public String unit() {
    return unit;
  }

  /** Whether a sum over periods makes sense. */
  public boolean isAdditive() {
    return !unit.equals("$/MWh");
  }
}
