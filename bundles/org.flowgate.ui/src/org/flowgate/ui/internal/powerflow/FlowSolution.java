package org.flowgate.ui.internal.powerflow;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.flowgate.drawing.oneline.OneLine;
import org.flowgate.drawing.oneline.Overlay;
import org.flowgate.grid.Grid;
import org.flowgate.market.Progress;
import org.flowgate.model.Case;
import org.flowgate.model.validation.CaseValidator;
import org.flowgate.model.validation.Problem;
import org.flowgate.report.content.LinkedTable;
import org.flowgate.report.operation.OperatingPoint;
import org.flowgate.report.operation.UnanswerableException;
import org.flowgate.report.powerflow.NetworkReport;
import org.flowgate.report.powerflow.NetworkReport.Remark;
import org.flowgate.report.table.Tone;

/**
 * All that a page shows, computed off the UI thread.
 *
 * @param model the private copy of the case that was solved and drawn
 * @param report absent if the case has errors, or the question has no answer
 */
record FlowSolution(
    Case model,
    OneLine diagram,
    Optional<NetworkReport> report,
    List<Remark> remarks,
    Overlay overlay,
    List<LinkedTable> tables) {

  /** Analyses the outcome of a scheme, or else the case's own dispatch. */
  static FlowSolution of(
      Case model,
      OneLine diagram,
      Optional<Supplier<OperatingPoint>> outcome,
      FlowAnalysis analysis,
      Progress progress) {
    List<Remark> remarks = new ArrayList<>();
    Optional<NetworkReport> report = Optional.empty();
    Optional<Problem> error =
        CaseValidator.validateForPowerFlow(model).stream().filter(Problem::isError).findFirst();
    if (error.isPresent()) {
      remarks.add(new Remark("The case has errors. " + error.get().message(), Tone.BAD));
    } else {
      try {
        report =
            analysis.run(
                outcome
                    .map(Supplier::get)
                    .orElseGet(() -> OperatingPoint.of(Grid.of(model), progress)),
                progress,
                remarks);
      } catch (UnanswerableException e) {
        remarks.add(new Remark(String.valueOf(e.getMessage()), Tone.BAD));
      }
    }
    report.ifPresent(solved -> remarks.addAll(0, solved.remarks()));
    return new FlowSolution(
        model,
        diagram,
        report,
        remarks,
        report.map(NetworkReport::overlay).orElse(Overlay.NONE),
        report.filter(NetworkReport::converged).map(NetworkReport::tables).orElse(List.of()));
  }
}
