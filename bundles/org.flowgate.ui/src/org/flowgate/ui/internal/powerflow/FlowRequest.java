package org.flowgate.ui.internal.powerflow;

import java.util.List;
import java.util.Optional;
import org.flowgate.grid.Grid;
import org.flowgate.grid.ac.PowerFlow;
import org.flowgate.market.Stage;
import org.flowgate.market.result.Comparison;
import org.flowgate.model.Case;

/**
 * Which power flow to solve.
 *
 * @param dispatch what stands in for the case's own schedule, if anything
 */
record FlowRequest(Method method, boolean distributedSlack, Optional<Dispatch> dispatch) {
  /** The power flows that the page offers. */
  enum Method {
    AC("AC"),
    AC_LIMITED("AC, reactive limits"),
    DC("DC");

    final String title;

    Method(String title) {
      this.title = title;
    }
  }

  /** The outcome of a scheme, on the grid that it was run on. */
  record Dispatch(String label, Grid grid, Stage stage) {
    static List<Dispatch> of(Comparison comparison) {
      return comparison.results().stream()
          .flatMap(
              result ->
                  result
                      .outcome()
                      .map(last -> new Dispatch(result.label(), comparison.grid(), last.stage()))
                      .stream())
          .toList();
    }

    private PowerFlow flow() {
      PowerFlow flow = PowerFlow.of(grid).withUnitMw(stage.mw()).withLinkMw(stage.linkMw());
      return stage.isAc() ? flow.withVoltageSetpoints(stage.voltages()) : flow;
    }
  }

  PowerFlow flow(Case model) {
    PowerFlow flow =
        dispatch
            .map(Dispatch::flow)
            .orElseGet(() -> PowerFlow.of(Grid.of(model)))
            .withReactiveLimits(method == Method.AC_LIMITED)
            .withRamp(true);
    return distributedSlack ? flow.withDistributedSlack() : flow;
  }
}
