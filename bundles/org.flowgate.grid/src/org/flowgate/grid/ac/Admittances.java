package org.flowgate.grid.ac;

import java.util.List;
import org.flowgate.grid.Network;

/** The two-port of every branch of a network. Immutable, and made once for each network. */
public final class Admittances {
  /** In place of a branch index: no branch is out. */
  public static final int NO_OUTAGE = -1;

  private final List<BranchAdmittance> branches;

  private Admittances(Network network) {
    branches = network.branches().stream().map(BranchAdmittance::of).toList();
  }

  /** Returns the admittances of a network. */
  public static Admittances of(Network network) {
    return network.derived(Admittances.class, Admittances::new);
  }

  /** Indexed like the network's branches. Bus shunts are in {@link org.flowgate.grid.GridBus}. */
  public List<BranchAdmittance> branches() {
    return branches;
  }
}
