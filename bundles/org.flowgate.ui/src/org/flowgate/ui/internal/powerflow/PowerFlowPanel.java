package org.flowgate.ui.internal.powerflow;

import java.util.List;
import java.util.Optional;
import org.eclipse.swt.widgets.Composite;
import org.flowgate.grid.ac.AcData;
import org.flowgate.grid.ac.PowerFlow;
import org.flowgate.report.powerflow.NetworkReport;
import org.flowgate.report.powerflow.NetworkReport.Remark;
import org.flowgate.report.powerflow.PowerFlowReport;
import org.flowgate.report.table.Tone;
import org.flowgate.ui.internal.comparison.controls.Chooser;
import org.flowgate.ui.internal.context.CaseContext;

/** The power flow on the diagram and in tables. */
final class PowerFlowPanel extends AnalysisPanel {
  private final Chooser method;
  private final Chooser slack;

  /** The power flows that the page offers, in the order of its list. */
  private enum Method {
    AC,
    AC_LIMITED,
    DC
  }

  PowerFlowPanel(Composite parent, CaseContext context) {
    super(parent, context, "The power flow");
    method = new Chooser(bar, "Model", List.of("AC", "AC, reactive limits", "DC"), this::solve);
    slack = new Chooser(bar, "Slack", List.of("Reference bus", "Distributed"), this::solve);
    finish(50);
  }

  @Override
  FlowAnalysis analysis() {
    Method chosen = Method.values()[method.index()];
    boolean distributed = slack.index() == 1;
    return (point, progress, remarks) -> {
      point.assumption().ifPresent(remarks::add);
      PowerFlow flow = point.flow().withReactiveLimits(chosen == Method.AC_LIMITED).withRamp(true);
      Optional<NetworkReport> report =
          solve(distributed ? flow.withDistributedSlack() : flow, chosen, remarks);
      if (report.isPresent() && !report.get().converged()) {
        remarks.add(
            new Remark(
                (distributed ? "" : "A distributed slack may help. ")
                    + "The DC model shows the active flows that the schedule asks for.",
                Tone.PLAIN));
      }
      return report;
    };
  }

  private static Optional<NetworkReport> solve(
      PowerFlow flow, Method method, List<Remark> remarks) {
    if (method != Method.DC) {
      Optional<String> missing = AcData.whyMissing(flow.grid());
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
