package org.flowgate.report.answers;

/**
 * What a row of a {@link Tally} adds up. For one period each is a rate, and a count of hours is 0
 * or 1. Studies store ordinals, so add only at the end.
 */
public enum Sum {
  HOURS,
  CONGESTED_HOURS,
  OVERLOADED_HOURS,
  INSECURE_HOURS,
  OUT_OF_RANGE_HOURS,
  SHED_HOURS,
  ONE_PRICE_HOURS,
  /** Those in which the bus prices that are paid are the first stage's and not the outcome's. */
  MARKET_PRICED_HOURS,
  GENERATION,
  CONSUMPTION,
  /** Generation less consumption, as traded before any redispatch. */
  TRADED_POSITION,
  /** What loads pay for energy before any redispatch. */
  TRADED_PAYMENT,
  /** The consumption that {@link #TRADED_PAYMENT} buys. */
  TRADED_CONSUMPTION,
  /** The mean of the bus prices that are paid, which stands in where nothing is consumed. */
  MEAN_PRICE,
  PAYMENT,
  /** The payment of loads less their share, by consumption, of the operator's balance. */
  NET_PAYMENT,
  /** The benefit of loads that bid, less the net payment and the harm of shedding. */
  CONSUMER_BALANCE,
  REVENUE,
  PRODUCER_SURPLUS,
  UP,
  DOWN,
  CURTAILED,
  EMISSIONS,
  /** The number of units with an emission factor, without which emissions are unknown. */
  EMITTERS,
  STARTS,
  FLOW,
  /** Price difference times flow over a border, or shadow price times flow in the first stage. */
  MARKET_RENT,
  OUTCOME_RENT,
  SHADOW_PRICE,
  OVERLOAD,
  OUTAGE_OVERLOAD,
  /** What the first stage loses, before any network, because each coordinator balances alone. */
  SEPARATION_COST,
  /** The most by which the cost may lie above the scheme's optimum. */
  GAP,
  /** What a store holds at the end of a period, in MWh. */
  LEVEL,
  /** The surplus of generators, less what it is when everyone bids true cost. */
  BIDDING_GAIN,
  /** The MW that generators sell in the market, beyond or short of what they would at true cost. */
  OVERSOLD,
  UNDERSOLD,
  STRATEGIC_HOURS,
  /** Those whose strategic bids are no equilibrium. */
  NO_EQUILIBRIUM_HOURS,
  /** The moves of loads, up and down together. */
  LOADS_MOVED,
  /** Those in which the audit had nothing to check the payments against. */
  UNVERIFIED_HOURS
}
