package org.flowgate.schemes.auction.internal;

import java.util.List;
import java.util.Optional;
import org.flowgate.grid.Grid;
import org.flowgate.grid.Unit;
import org.flowgate.grid.ac.AcData;
import org.flowgate.market.Option;
import org.flowgate.market.Options;
import org.flowgate.market.Requirements;
import org.flowgate.market.Scheme;
import org.flowgate.market.SchemeContext;
import org.flowgate.market.SchemeException;

/** A simple auction whose trade is rescheduled until it is within the transfer capability. */
public final class AuctionScheme implements Scheme {
  @Override
  public String id() {
    return "auction-rescheduling";
  }

  @Override
  public String name() {
    return "Auction with rescheduling";
  }

  @Override
  public String description() {
    return "A simple auction ignores the network. Offers are then redispatched and demand is"
        + " curtailed until the trade is within the AC transfer capability after every outage, and"
        + " those who cause the congestion bear the cost.";
  }

  @Override
  public List<Option<?>> options() {
    return AuctionOptions.ALL;
  }

  @Override
  public boolean isAc() {
    return true;
  }

  @Override
  public int displayOrder() {
    return 210;
  }

  @Override
  public Optional<String> missing(Grid grid, Options options) {
    Optional<String> lack = AcData.whyMissing(grid).or(() -> Requirements.bids(grid));
    if (lack.isEmpty() && grid.generators().stream().noneMatch(Unit::isFlexible)) {
      return Optional.of("Needs an offer: no generator has a bid range.");
    }
    return lack;
  }

  @Override
  public void run(SchemeContext context) throws SchemeException {
    new AuctionRun(context).run();
  }
}
