package org.flowgate.ui.internal.powerflow;

import java.util.List;
import java.util.Optional;
import org.flowgate.grid.Grid;
import org.flowgate.grid.ac.PowerFlow;
import org.flowgate.market.Options;
import org.flowgate.market.Progress;
import org.flowgate.market.SchemeContext;
import org.flowgate.market.SchemeException;
import org.flowgate.market.Stage;
import org.flowgate.market.clearing.Market;
import org.flowgate.market.clearing.NetworkModel;
import org.flowgate.market.result.Comparison;
import org.flowgate.model.Case;
import org.flowgate.report.powerflow.NetworkReport.Remark;
import org.flowgate.report.table.Tone;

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

  /** Whether the case says what its generators produce. A newly drawn one does not. */
  static boolean hasSchedule(Case model) {
    return model.getGenerators().stream().allMatch(unit -> unit.getMaxMw() <= 0)
        || model.getGenerators().stream().anyMatch(unit -> unit.getScheduledMw() != 0);
  }

  /** The power flow to solve. What has been assumed for it is added to the remarks. */
  PowerFlow flow(Case model, List<Remark> remarks) {
    PowerFlow flow =
        dispatch
            .or(() -> hasSchedule(model) ? Optional.empty() : market(Grid.of(model), remarks))
            .map(Dispatch::flow)
            .orElseGet(() -> PowerFlow.of(Grid.of(model)))
            .withReactiveLimits(method == Method.AC_LIMITED)
            .withRamp(true);
    return distributedSlack ? flow.withDistributedSlack() : flow;
  }

  /** The dispatch of a market on the network or, if the lines cannot carry one, without it. */
  private static Optional<Dispatch> market(Grid grid, List<Remark> remarks) {
    String reason = "";
    for (NetworkModel network : List.of(NetworkModel.NODAL, NetworkModel.NONE)) {
      try {
        Stage stage =
            Market.of(SchemeContext.detached(grid, Options.EMPTY, Progress.NONE))
                .on(network)
                .clear()
                .stage(Stage.MARKET);
        remarks.add(
            new Remark(
                "The case schedules no output, so this is the cheapest dispatch "
                    + (reason.isEmpty()
                        ? "within the limits of the lines."
                        : "regardless of the lines, as none keeps to their limits."),
                Tone.PLAIN));
        return Optional.of(new Dispatch("", grid, stage));
      } catch (SchemeException e) {
        reason = String.valueOf(e.getMessage());
      }
    }
    remarks.add(
        new Remark(
            "The case schedules no output, and no market clears, so the slack takes all the load. "
                + reason,
            Tone.NOTICE));
    return Optional.empty();
  }
}
