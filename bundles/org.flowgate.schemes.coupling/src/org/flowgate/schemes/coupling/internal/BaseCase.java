package org.flowgate.schemes.coupling.internal;

import java.util.Optional;
import org.flowgate.grid.Grid;
import org.flowgate.grid.dc.DcNetwork;
import org.flowgate.market.SchemeContext;
import org.flowgate.market.SchemeException;
import org.flowgate.market.Stage;
import org.flowgate.market.clearing.Market;
import org.flowgate.market.clearing.NetworkModel;

/** The operators' forecast of the hour, from which they work out what the market may use. */
record BaseCase(double[] unitMw, double[] linkMw, double[] injections, double[] flows) {

  /** The nodal optimum, which the network can carry; empty if there is none. */
  static Optional<BaseCase> nodal(SchemeContext context) {
    try {
      return Optional.of(on(context, NetworkModel.NODAL));
    } catch (SchemeException e) {
      return Optional.empty();
    }
  }

  static BaseCase on(SchemeContext context, NetworkModel model) throws SchemeException {
    return of(context.grid(), forecast(context, model));
  }

  private static Stage forecast(SchemeContext context, NetworkModel model) throws SchemeException {
    return Market.of(context.aside(context.grid(), context.options()))
        .on(model)
        .clear()
        .stage(Stage.MARKET);
  }

  /**
   * A context for trials on this period alone. In a window, units are committed as in the nodal
   * optimum.
   */
  static SchemeContext alone(SchemeContext context) throws SchemeException {
    if (context.window().isEmpty()) {
      return context;
    }
    Stage nodal = forecast(context, NetworkModel.NODAL);
    return SchemeContext.detached(
        nodal.operation().fixedIn(context.grid(), nodal.mw()),
        context.options(),
        context.progress());
  }

  static BaseCase of(Grid grid, Stage stage) {
    double[] injections = grid.dcInjections(stage.mw(), stage.linkMw());
    return new BaseCase(
        stage.mw(), stage.linkMw(), injections, DcNetwork.of(grid.network()).flows(injections));
  }
}
