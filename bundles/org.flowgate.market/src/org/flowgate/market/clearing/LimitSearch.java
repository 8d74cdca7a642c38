package org.flowgate.market.clearing;

import java.util.List;

/** Finds limits that are too many to list, as trial dispatches break them. */
interface LimitSearch {
  /** Returns broken limits that no earlier search returned, given the potential of each node. */
  List<FlowLimit> find(double[] potentials);
}
