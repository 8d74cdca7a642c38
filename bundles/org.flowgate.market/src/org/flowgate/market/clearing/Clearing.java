package org.flowgate.market.clearing;

import java.util.List;
import org.flowgate.market.BindingLimit;
import org.flowgate.market.Stage;

/** The optimum of a {@link Market}, with its exact duals. Clients do not implement it. */
public interface Clearing {
  /** The whole quantity of every unit; for a load, what is served. */
  double[] mw();

  double[] linkMw();

  /**
   * The price of every bus in $/MWh; NaN on an island where no quantity can change. With separate
   * coordinators it is the highest of their prices.
   */
  double[] prices();

  /** The price of every bus for one coordinator, even where it has no unit. */
  double[] prices(int coordinator);

  /** The limits with a shadow price above zero. */
  List<BindingLimit> limits();

  /**
   * A stage with these quantities, shed load, limits, prices and their explanation, but no payments
   * yet.
   */
  Stage stage(String id);
}
