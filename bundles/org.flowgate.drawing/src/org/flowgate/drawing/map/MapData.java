package org.flowgate.drawing.map;

import org.flowgate.grid.Network;

/** What a map shows of one result, for a period or summed over a study. */
public interface MapData {
  Network network();

  /** NaN where a bus has none. */
  double price(int bus);

  /** What the redispatch moves up at a bus, or with the side -1 down. */
  double moved(int bus, int side);

  /** The share of the time for which a branch is congested, from 0 to 1. */
  double congested(int branch);

  /** The same for a DC link. */
  double linkCongested(int link);
}
