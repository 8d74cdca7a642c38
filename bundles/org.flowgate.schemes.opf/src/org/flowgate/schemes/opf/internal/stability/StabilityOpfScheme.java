package org.flowgate.schemes.opf.internal.stability;

import java.util.List;
import java.util.Optional;
import org.flowgate.grid.Grid;
import org.flowgate.grid.ac.AcData;
import org.flowgate.market.Option;
import org.flowgate.market.Options;
import org.flowgate.market.Requirements;
import org.flowgate.market.Scheme;
import org.flowgate.market.SchemeContext;
import org.flowgate.market.SchemeException;

/** The AC market whose schedule must leave room for all load and generation to grow. */
public final class StabilityOpfScheme implements Scheme {
  @Override
  public String id() {
    return "stability-opf";
  }

  @Override
  public String name() {
    return "Stability OPF";
  }

  @Override
  public String description() {
    return "Maximises welfare on the AC network so that all load and generation can still grow by a"
        + " margin, even after an outage, and charts what that margin costs.";
  }

  @Override
  public List<Option<?>> options() {
    return StabilityOptions.ALL;
  }

  @Override
  public boolean isAc() {
    return true;
  }

  @Override
  public int displayOrder() {
    return 230;
  }

  @Override
  public Optional<String> missing(Grid grid, Options options) {
    return AcData.whyMissing(grid).or(() -> Requirements.bids(grid));
  }

  @Override
  public void run(SchemeContext context) throws SchemeException {
    new StabilityRun(context).run();
  }
}
