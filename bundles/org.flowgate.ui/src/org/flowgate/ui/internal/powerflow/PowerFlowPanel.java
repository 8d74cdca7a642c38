package org.flowgate.ui.internal.powerflow;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.flowgate.diagram.DiagramViewer;
import org.flowgate.diagram.ViewLink;
import org.flowgate.market.result.Comparison;
import org.flowgate.model.Case;
import org.flowgate.model.edit.CaseContext;
import org.flowgate.model.edit.EditingSession;
import org.flowgate.model.file.AtomicFiles;
import org.flowgate.report.ReportFormat;
import org.flowgate.report.powerflow.NetworkReport.Remark;
import org.flowgate.ui.internal.comparison.controls.Chooser;
import org.flowgate.ui.internal.comparison.controls.Tools;
import org.flowgate.ui.internal.comparison.run.Comparer;
import org.flowgate.ui.internal.comparison.views.ElementRefs;
import org.flowgate.ui.internal.comparison.views.Tones;
import org.flowgate.ui.internal.files.RecentFiles;
import org.flowgate.ui.internal.widgets.Background;
import org.flowgate.ui.internal.widgets.Controls;
import org.flowgate.ui.internal.widgets.Dialogs;
import org.flowgate.ui.internal.widgets.LiveJob;
import org.flowgate.ui.internal.widgets.Look;

/**
 * The power flow on the diagram and in tables. While on show, it is solved again after each edit.
 */
final class PowerFlowPanel extends Composite {
  private static final int PAUSE_MS = 100;
  private static final int UNSOLVED = -1;
  private static final String SCHEDULED = "As scheduled";
  private static final List<ReportFormat> FORMATS =
      List.of(ReportFormat.HTML, ReportFormat.XLSX, ReportFormat.JSON, ReportFormat.TEXT);

  private final CaseContext context;
  private final LiveJob job = new LiveJob("The power flow", this);
  private final Chooser method;
  private final Chooser slack;
  private final Chooser outputs;
  private final Label status;
  private final ToolItem export;
  private final Composite remarks;
  private final ViewLink link = new ViewLink();
  private final DiagramViewer viewer;
  private final FlowTabs tabs;
  private Optional<FlowSolution> solution = Optional.empty();
  private List<FlowRequest.Dispatch> dispatches = List.of();
  private long solvedRevision = UNSOLVED;

  PowerFlowPanel(Composite parent, CaseContext context) {
    super(parent, SWT.NONE);
    this.context = context;
    setBackground(Look.paper());
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(this);
    Composite bar = Controls.wrappingBar(this, Look.paper());
    outputs = new Chooser(bar, "Outputs", List.of(SCHEDULED), this::solve);
    method =
        new Chooser(
            bar,
            "Model",
            Stream.of(FlowRequest.Method.values()).map(each -> each.title).toList(),
            this::solve);
    slack = new Chooser(bar, "Slack", List.of("Reference bus", "Distributed"), this::solve);
    status = Controls.across(Controls.label(bar, "", Look.muted()));
    ToolBar tools = new ToolBar(bar, SWT.FLAT | SWT.RIGHT);
    tools.setBackground(Look.paper());
    export = Tools.button(tools, "Export…", "export", "Writes the power flow as a report");
    export.addListener(SWT.Selection, event -> solution.ifPresent(PowerFlowPanel::export));
    Controls.rule(this, true);
    remarks = Controls.bar(this, 1, Look.panel());
    GridLayoutFactory.fillDefaults().margins(10, 8).spacing(0, 3).applyTo(remarks);
    Controls.rule(this, true);

    SashForm sash = new SashForm(this, SWT.HORIZONTAL | SWT.SMOOTH);
    GridDataFactory.fillDefaults().grab(true, true).hint(100, 100).applyTo(sash);
    sash.setBackground(Look.rule());
    viewer = new DiagramViewer(sash, link);
    tabs = new FlowTabs(sash, context);
    link.addSelectionChangedListener(
        event ->
            context
                .selection()
                .set(
                    in(
                        context.session().model(),
                        List.of(event.getStructuredSelection().toArray()))));
    Controls.whileAlive(
        this,
        context.selection().watch(selection -> followSelection()),
        context.shared(Comparison.class).watch(this::offer),
        context.session().addListener(change -> catchUp()));
    offer(context.shared(Comparison.class).get());
  }

  /** Offers the outcomes of the latest comparison, which is withdrawn when the case changes. */
  private void offer(Optional<Comparison> comparison) {
    if (comparison.isEmpty() && Comparer.of(context).isBusy() && outputs.index() > 0) {
      // The chosen scheme is running again, and its new outcome will follow.
      return;
    }
    dispatches = comparison.map(FlowRequest.Dispatch::of).orElse(List.of());

    solvedRevision = UNSOLVED;
    catchUp();
  }

  /** Solves again if the page is on show and the case has changed. */
  void catchUp() {
    if (getVisible() && solvedRevision != context.session().revision()) {
      solve();
    }
    followSelection();
  }

  private void solve() {
    EditingSession session = context.session();
    solvedRevision = session.revision();
    String own = FlowRequest.hasSchedule(session.model()) ? SCHEDULED : "Cheapest dispatch";
    outputs.setEntries(
        Stream.concat(Stream.of(own), dispatches.stream().map(FlowRequest.Dispatch::label))
            .toList());
    FlowRequest request =
        new FlowRequest(
            FlowRequest.Method.values()[method.index()],
            slack.index() == 1,
            outputs.index() > 0
                ? Optional.of(dispatches.get(outputs.index() - 1))
                : Optional.empty());
    status.setText("Solving…");
    export.setEnabled(false);
    job.request(
        PAUSE_MS, () -> FlowSolution.of(session.read(EcoreUtil::copy), request), this::show);
  }

  private void show(FlowSolution solved) {
    solution = Optional.of(solved);
    status.setText("");
    export.setEnabled(solved.report().isPresent());
    Stream.of(remarks.getChildren()).forEach(Control::dispose);
    for (Remark remark : solved.remarks()) {
      Controls.paragraph(remarks, remark.text(), Tones.colour(remark.tone()));
    }
    viewer.show(solved.diagram(), solved.overlay());
    tabs.show(solved.tables());
    followSelection();
    layout(true, true);
  }

  private void followSelection() {
    if (getVisible()) {
      solution.ifPresent(
          solved ->
              link.setSelection(
                  new StructuredSelection(in(solved.model(), context.selection().get()))));
    }
  }

  /** Finds the namesakes of elements in the case or in its copy. */
  private static List<EObject> in(Case model, List<?> elements) {
    return ElementRefs.find(model, ElementRefs.of(elements));
  }

  private static void export(FlowSolution solved) {
    List<Dialogs.FileType> types =
        FORMATS.stream()
            .map(format -> new Dialogs.FileType(format.name(), format.extension()))
            .toList();
    Dialogs.chooseSave("Export", RecentFiles.folder().resolve("power-flow"), types)
        .ifPresent(
            file ->
                Background.await(
                    "Writing " + file.getFileName(),
                    () ->
                        AtomicFiles.write(
                            file,
                            out ->
                                solved
                                    .report()
                                    .orElseThrow()
                                    .write(
                                        solved.model(),
                                        ReportFormat.forFile(file).orElseThrow(),
                                        out))));
  }
}
