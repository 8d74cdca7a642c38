package org.flowgate.ui.internal.powerflow;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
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
import org.flowgate.drawing.oneline.OneLine;
import org.flowgate.market.result.Comparison;
import org.flowgate.model.Case;
import org.flowgate.model.edit.EditingSession;
import org.flowgate.model.internal.SafeFiles;
import org.flowgate.report.ReportFormat;
import org.flowgate.report.operation.OperatingPoint;
import org.flowgate.report.powerflow.NetworkReport;
import org.flowgate.report.powerflow.NetworkReport.Remark;
import org.flowgate.report.powerflow.NetworkReport.RowDiagram;
import org.flowgate.report.table.TableFiles;
import org.flowgate.ui.internal.comparison.controls.Chooser;
import org.flowgate.ui.internal.comparison.controls.Tools;
import org.flowgate.ui.internal.comparison.run.Comparer;
import org.flowgate.ui.internal.comparison.views.ElementRefs;
import org.flowgate.ui.internal.comparison.views.Tones;
import org.flowgate.ui.internal.context.CaseContext;
import org.flowgate.ui.internal.files.RecentFiles;
import org.flowgate.ui.internal.widgets.Background;
import org.flowgate.ui.internal.widgets.Controls;
import org.flowgate.ui.internal.widgets.Dialogs;
import org.flowgate.ui.internal.widgets.LiveJob;
import org.flowgate.ui.internal.widgets.Look;

/**
 * An analysis of one dispatch, on the diagram and in tables. While on show, it is worked out again
 * after each edit. A subclass adds its controls to the {@link #bar}, and then calls {@link
 * #finish}.
 */
abstract class AnalysisPanel extends Composite {
  private static final int PAUSE_MS = 100;
  private static final int PROGRESS_MS = 500;
  private static final int UNSOLVED = -1;
  private static final String SCHEDULED = "As scheduled";
  private static final List<ReportFormat> FORMATS =
      List.of(ReportFormat.HTML, ReportFormat.XLSX, ReportFormat.JSON, ReportFormat.TEXT);

  final CaseContext context;
  final Composite bar;

  private final LiveJob job;
  private final LiveJob rowJob;
  private final Chooser outputs;
  private final Composite remarks;
  private final Label caption;
  private final ViewLink link = new ViewLink();
  private final DiagramViewer viewer;
  private final FlowTabs tabs;
  private final SashForm sash;
  private Consumer<String> status = text -> {};
  private Consumer<Boolean> exportable = enabled -> {};
  private Optional<FlowSolution> solution = Optional.empty();
  private Map<String, Supplier<OperatingPoint>> outcomes = Map.of();
  private Optional<AnalysisProgress> running = Optional.empty();
  private long solvedRevision = UNSOLVED;
  private long drawnRevision = UNSOLVED;

  /** The name stands at the start of a sentence, as in "The power flow". */
  AnalysisPanel(Composite parent, CaseContext context, String name) {
    super(parent, SWT.NONE);
    this.context = context;
    job = new LiveJob(name, this);
    rowJob = new LiveJob(name, this);
    setBackground(Look.paper());
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(this);
    bar = Controls.wrappingBar(this, Look.paper());
    outputs = new Chooser(bar, "Outputs", List.of(SCHEDULED), this::solve);
    Controls.rule(this, true);
    remarks = Controls.bar(this, 1, Look.panel());
    GridLayoutFactory.fillDefaults().margins(10, 8).spacing(0, 3).applyTo(remarks);
    Controls.rule(this, true);

    sash = new SashForm(this, SWT.HORIZONTAL | SWT.SMOOTH);
    GridDataFactory.fillDefaults().grab(true, true).hint(100, 100).applyTo(sash);
    sash.setBackground(Look.rule());
    Composite picture = Controls.box(sash, 1, Look.paper());
    caption = Controls.paragraph(Controls.bar(picture, 1, Look.paper()), "", Look.muted());
    viewer = new DiagramViewer(picture, link);
    Controls.fill(viewer.control());
    tabs = new FlowTabs(sash, context);
    tabs.onRow(this::showRow);
    link.addSelectionChangedListener(
        event ->
            context
                .selection()
                .set(
                    in(
                        context.session().model(),
                        List.of(event.getStructuredSelection().toArray()))));
  }

  /** What the controls ask for now. */
  abstract FlowAnalysis analysis();

  /** What stands over the diagram while no row is selected. */
  String overview() {
    return "";
  }

  /** Ends the bar, and starts to follow the case. The tables get a percentage of the width. */
  final void finish(int tableShare) {
    Label label = Controls.across(Controls.label(bar, "", Look.muted()));
    status =
        text -> {
          label.setText(text);
          label.requestLayout();
        };
    ToolBar tools = new ToolBar(bar, SWT.FLAT | SWT.RIGHT);
    tools.setBackground(Look.paper());
    ToolItem export = Tools.button(tools, "Export…", "export", "Writes this page as a report");
    export.addListener(
        SWT.Selection,
        event ->
            solution.ifPresent(solved -> export(solved.report().orElseThrow(), solved.model())));
    exportable = export::setEnabled;
    sash.setWeights(100 - tableShare, tableShare);
    Controls.whileAlive(
        this,
        context.selection().watch(selection -> followSelection()),
        context.shared(Comparison.class).watch(this::offer),
        context.session().addListener(change -> catchUp()),
        this::cancel);
    offer(context.shared(Comparison.class).get());
  }

  /** Offers the outcomes of the latest comparison, which is withdrawn when the case changes. */
  private void offer(Optional<Comparison> comparison) {
    if (comparison.isEmpty() && Comparer.of(context).isBusy() && outputs.index() > 0) {
      // The chosen scheme is running again, and its new outcome will follow.
      return;
    }
    Map<String, Supplier<OperatingPoint>> offered = new LinkedHashMap<>();
    comparison.ifPresent(
        compared ->
            compared
                .results()
                .forEach(
                    result ->
                        result
                            .outcome()
                            .ifPresent(
                                last ->
                                    offered.put(
                                        result.label(),
                                        () ->
                                            OperatingPoint.of(
                                                compared.grid(), result.label(), last.stage())))));
    outcomes = offered;
    solvedRevision = UNSOLVED;
    catchUp();
  }

  /** Solves again if the page is on show and the case has changed. */
  final void catchUp() {
    Case model = context.session().model();
    boolean scheduled =
        model.getGenerators().stream().allMatch(unit -> unit.getMaxMw() <= 0)
            || model.getGenerators().stream().anyMatch(unit -> unit.getScheduledMw() != 0);
    outputs.setEntries(
        Stream.concat(
                Stream.of(scheduled ? SCHEDULED : "Cheapest dispatch"), outcomes.keySet().stream())
            .toList());
    if (getVisible() && solvedRevision != context.session().revision()) {
      solve();
    }
    followSelection();
  }

  final void solve() {
    EditingSession session = context.session();
    solvedRevision = session.revision();
    Optional<Supplier<OperatingPoint>> outcome =
        outputs.index() > 0
            ? Optional.of(List.copyOf(outcomes.values()).get(outputs.index() - 1))
            : Optional.empty();
    Optional<FlowSolution> drawn = solution.filter(last -> drawnRevision == solvedRevision);
    FlowAnalysis analysis = analysis();
    cancel();
    AnalysisProgress progress = new AnalysisProgress();
    running = Optional.of(progress);
    exportable.accept(false);
    showProgress(progress);
    long revision = solvedRevision;
    job.request(
        PAUSE_MS,
        () -> {
          Case model =
              drawn.map(FlowSolution::model).orElseGet(() -> session.read(EcoreUtil::copy));
          return FlowSolution.of(
              model,
              drawn.map(FlowSolution::diagram).orElseGet(() -> OneLine.of(model)),
              outcome,
              analysis,
              progress);
        },
        solved -> show(solved, revision));
  }

  private void cancel() {
    running.ifPresent(AnalysisProgress::cancel);
    running = Optional.empty();
  }

  private void showProgress(AnalysisProgress progress) {
    if (!isDisposed() && running.equals(Optional.of(progress))) {
      status.accept(progress.text());
      getDisplay().timerExec(PROGRESS_MS, () -> showProgress(progress));
    }
  }

  private void show(FlowSolution solved, long revision) {
    solution = Optional.of(solved);
    drawnRevision = revision;
    running = Optional.empty();
    status.accept("");
    exportable.accept(solved.report().isPresent());
    Stream.of(remarks.getChildren()).forEach(Control::dispose);
    for (Remark remark : solved.remarks()) {
      Controls.paragraph(remarks, remark.text(), Tones.colour(remark.tone()));
    }
    draw(solved, whole(solved));
    tabs.show(solved.tables());
    followSelection();
    layout(true, true);
  }

  private RowDiagram whole(FlowSolution solved) {
    return new RowDiagram(solved.report().isPresent() ? overview() : "", solved.overlay());
  }

  private void showRow(int table, int row) {
    solution.ifPresent(
        solved -> {
          RowDiagram whole = whole(solved);
          rowJob.request(
              0,
              () ->
                  solved
                      .report()
                      .filter(report -> row >= 0)
                      .flatMap(report -> report.diagramOf(table, row))
                      .orElse(whole),
              diagram -> {
                if (solution.filter(latest -> latest == solved).isPresent()) {
                  draw(solved, diagram);
                }
              });
        });
  }

  private void draw(FlowSolution solved, RowDiagram diagram) {
    caption.setText(Controls.literal(diagram.caption()));
    Controls.include(caption.getParent(), !diagram.caption().isEmpty());
    caption.requestLayout();
    viewer.show(solved.diagram(), diagram.overlay());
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

  static void export(NetworkReport report, Case model) {
    List<Dialogs.FileType> types =
        FORMATS.stream()
            .map(format -> new Dialogs.FileType(format.name(), format.extension()))
            .toList();
    Dialogs.chooseSave(
            "Export", RecentFiles.folder().resolve(TableFiles.fileName(report.title())), types)
        .ifPresent(
            file ->
                Background.await(
                    "Writing " + file.getFileName(),
                    () ->
                        SafeFiles.write(
                            file,
                            out ->
                                report.write(
                                    model, ReportFormat.forFile(file).orElseThrow(), out))));
  }
}
