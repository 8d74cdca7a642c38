package org.flowgate.ui.internal.powerflow;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.flowgate.drawing.oneline.OneLine;
import org.flowgate.drawing.oneline.Overlay;
import org.flowgate.grid.Grid;
import org.flowgate.grid.ac.AcData;
import org.flowgate.grid.ac.PowerFlow;
import org.flowgate.model.Case;
import org.flowgate.model.validation.CaseValidator;
import org.flowgate.model.validation.Problem;
import org.flowgate.report.content.LinkedTable;
import org.flowgate.report.powerflow.NetworkReport.Remark;
import org.flowgate.report.powerflow.PowerFlowReport;
import org.flowgate.report.table.Tone;

/**
 * All that the page shows, computed off the UI thread.
 *
 * @param model the private copy of the case that was solved and drawn
 * @param report absent if the case has errors
 */
record FlowSolution(
    Case model,
    OneLine diagram,
    Optional<PowerFlowReport> report,
    List<Remark> remarks,
    Overlay overlay,
    List<LinkedTable> tables) {

  static FlowSolution of(Case model, FlowRequest request) {
    OneLine diagram = OneLine.of(model);
    List<Remark> remarks = new ArrayList<>();
    Optional<PowerFlowReport> report = solve(model, request, remarks);
    report.ifPresent(solved -> remarks.addAll(0, solved.remarks()));
    if (report.isPresent() && !report.get().converged()) {
      String slack = request.distributedSlack() ? "" : "A distributed slack may help. ";
      remarks.add(
          new Remark(
              slack + "The DC model shows the active flows that the schedule asks for.",
              Tone.PLAIN));
    }
    return new FlowSolution(
        model,
        diagram,
        report,
        remarks,
        report.map(PowerFlowReport::overlay).orElse(Overlay.NONE),
        report.filter(PowerFlowReport::converged).map(PowerFlowReport::tables).orElse(List.of()));
  }

  private static Optional<PowerFlowReport> solve(
      Case model, FlowRequest request, List<Remark> remarks) {
    Optional<Problem> error =
        CaseValidator.validateForPowerFlow(model).stream().filter(Problem::isError).findFirst();
    if (error.isPresent()) {
      remarks.add(new Remark("The case has errors. " + error.get().message(), Tone.BAD));
      return Optional.empty();
    }
    PowerFlow flow = request.flow(model, remarks);
    Grid grid = flow.grid();
    if (request.method() != FlowRequest.Method.DC) {
      Optional<String> missing = AcData.whyMissing(grid);
      if (missing.isEmpty()) {
        return Optional.of(PowerFlowReport.of(flow.solve()));
      }
      remarks.add(new Remark(missing.get() + " So the DC model is used.", Tone.NOTICE));
    }
    try {
      return Optional.of(PowerFlowReport.of(flow.solveDc()));
    } catch (IllegalArgumentException singular) {
      remarks.add(new Remark(String.valueOf(singular.getMessage()), Tone.BAD));
      return Optional.empty();
    }
  }
}
