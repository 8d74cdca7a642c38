package org.flowgate.ui.internal.powerflow;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.flowgate.grid.Grid;
import org.flowgate.market.Progress;
import org.flowgate.market.Status;
import org.flowgate.market.analysis.Analysis;
import org.flowgate.market.analysis.AnalysisResult;
import org.flowgate.market.analysis.AnalysisRun;
import org.flowgate.market.result.Comparison;
import org.flowgate.market.run.Setup;
import org.flowgate.model.Case;
import org.flowgate.model.validation.CaseValidator;
import org.flowgate.model.validation.Problem;
import org.flowgate.report.analysis.AnalysisReport;
import org.flowgate.report.analysis.AnalysisSection;
import org.flowgate.report.content.LinkedTable;
import org.flowgate.report.powerflow.NetworkReport.Remark;
import org.flowgate.report.table.Tone;
import org.flowgate.ui.internal.comparison.controls.Chooser;
import org.flowgate.ui.internal.comparison.controls.Tools;
import org.flowgate.ui.internal.comparison.controls.VerticalScroller;
import org.flowgate.ui.internal.comparison.run.Comparer;
import org.flowgate.ui.internal.comparison.setup.AnalysisOptions;
import org.flowgate.ui.internal.context.CaseContext;
import org.flowgate.ui.internal.widgets.Controls;
import org.flowgate.ui.internal.widgets.Edits;
import org.flowgate.ui.internal.widgets.LiveJob;
import org.flowgate.ui.internal.widgets.Look;

/** One analysis of the case, followed by what it finds in the latest comparison. */
final class AnalysesPanel extends Composite {
  private static final int PAUSE_MS = 100;
  private static final int FORM_WIDTH = 270;
  private static final int UNSOLVED = -1;

  private final CaseContext context;
  private final List<Analysis> analyses = AnalysisRun.installed();
  private final LiveJob job = new LiveJob("The analysis", this);
  private final Chooser choice;
  private final Label status;
  private final Button apply;
  private final ToolItem export;
  private final VerticalScroller scroller;
  private final FindingsPane findings;
  private Optional<AnalysisOptions> form = Optional.empty();
  private List<Object> formKey = List.of();
  private Optional<Examined> shown = Optional.empty();
  private AnalysisProgress running = new AnalysisProgress();
  private long solvedRevision = UNSOLVED;

  private record Examined(
      Analysis analysis,
      Case model,
      Grid grid,
      Map<String, String> options,
      AnalysisResult result) {
    AnalysisReport report() {
      return new AnalysisReport(analysis, grid, result);
    }

    boolean applies() {
      return result.status() != Status.NOT_APPLICABLE;
    }
  }

  private record Content(
      Optional<Examined> examined, List<Remark> remarks, List<LinkedTable> tables) {
    static Content of(String sentence) {
      return new Content(Optional.empty(), List.of(new Remark(sentence, Tone.BAD)), List.of());
    }
  }

  AnalysesPanel(Composite parent, CaseContext context) {
    super(parent, SWT.NONE);
    this.context = context;
    setBackground(Look.paper());
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(this);
    Composite bar = Controls.wrappingBar(this, Look.paper());
    choice =
        new Chooser(bar, "Analysis", analyses.stream().map(Analysis::name).toList(), this::solve);
    ToolBar toggles = new ToolBar(bar, SWT.FLAT | SWT.RIGHT);
    toggles.setBackground(Look.paper());
    ToolItem options = Tools.toggle(toggles, "Options", "schemes", "Show the analysis's options");
    options.setSelection(true);
    apply = Controls.button(bar, "", this::applyEdit);
    Controls.include(apply, false);
    status = Controls.across(Controls.label(bar, "", Look.muted()));
    ToolBar tools = new ToolBar(bar, SWT.FLAT | SWT.RIGHT);
    tools.setBackground(Look.paper());
    export =
        Tools.button(tools, "Export…", "export", "Writes the analysis of the case as a report");
    export.addListener(
        SWT.Selection,
        event -> shown.ifPresent(last -> AnalysisPanel.export(last.report(), last.model())));
    Controls.rule(this, true);
    Composite body = Controls.fill(Controls.box(this, 2, Look.panel()));
    Composite side = Controls.box(body, 2, Look.panel());
    GridDataFactory.fillDefaults().grab(false, true).applyTo(side);
    scroller = new VerticalScroller(side);
    GridDataFactory.fillDefaults().grab(false, true).hint(FORM_WIDTH, 100).applyTo(scroller);
    Controls.rule(side, false);
    options.addListener(
        SWT.Selection,
        event -> {
          Controls.include(side, options.getSelection());
          layout(true, true);
        });
    findings = new FindingsPane(body, context);
    GridDataFactory.fillDefaults().grab(true, true).hint(100, 100).applyTo(findings);
    Controls.whileAlive(
        this,
        context
            .shared(Comparison.class)
            .watch(
                comparison -> {
                  solvedRevision = UNSOLVED;
                  catchUp();
                }),
        context.session().addListener(change -> catchUp()),
        () -> running.cancel());
  }

  /** Analyses again if the page is on show and the case has changed. */
  void catchUp() {
    if (getVisible() && solvedRevision != context.session().revision()) {
      solve();
    }
  }

  private void solve() {
    solvedRevision = context.session().revision();
    if (analyses.isEmpty()) {
      show(Content.of("No analysis is installed."));
      return;
    }
    Analysis analysis = analyses.get(choice.index());
    Optional<Comparison> comparison = context.shared(Comparison.class).get();
    running.cancel();
    AnalysisProgress progress = new AnalysisProgress();
    running = progress;
    status.setText(progress.text());
    status.requestLayout();
    apply.setEnabled(false);
    export.setEnabled(false);
    job.request(
        PAUSE_MS,
        () -> {
          try {
            return analyse(analysis, context.session().read(EcoreUtil::copy), comparison, progress);
          } catch (CancellationException overtaken) {
            return Content.of("Cancelled.");
          }
        },
        this::show);
  }

  private static Content analyse(
      Analysis analysis, Case model, Optional<Comparison> comparison, Progress progress) {
    Optional<Problem> error =
        CaseValidator.validateForPowerFlow(model).stream().filter(Problem::isError).findFirst();
    if (error.isPresent()) {
      return Content.of("The case has an error. " + error.get().message());
    }
    Grid grid = Grid.of(model);
    Map<String, String> options =
        model.getSetups().stream()
            .findFirst()
            .map(saved -> Setup.of(saved).options())
            .orElse(Map.of());
    Examined examined =
        new Examined(
            analysis,
            model,
            grid,
            options,
            new AnalysisRun(analysis, grid, options).examine(progress));
    if (!examined.applies()) {
      return new Content(
          Optional.of(examined),
          examined.report().remarks().stream()
              .map(remark -> new Remark(remark.text(), Tone.PLAIN))
              .toList(),
          List.of());
    }
    List<Remark> remarks = new ArrayList<>(examined.report().remarks());
    List<LinkedTable> tables = new ArrayList<>(examined.report().tables());
    for (AnalysisSection section : comparison.map(AnalysisSection::of).orElse(List.of())) {
      if (section.title().equals(analysis.name())) {
        section.remarks().stream()
            .filter(remark -> !remarks.contains(remark))
            .forEach(remarks::add);
        section.tables().stream()
            .map(
                table ->
                    table.title().equals(section.title()) ? table.withTitle("By set-up") : table)
            .forEach(table -> tables.add(LinkedTable.unlinked(table)));
      }
    }
    return new Content(Optional.of(examined), remarks, tables);
  }

  private void show(Content content) {
    shown = content.examined();
    status.setText("");
    boolean applies = shown.filter(Examined::applies).isPresent();
    export.setEnabled(applies);
    Optional<AnalysisResult.Edit> edit = shown.flatMap(last -> last.result().edit());
    apply.setText(Controls.literal(edit.map(AnalysisResult.Edit::label).orElse("")));
    apply.setEnabled(true);
    Controls.include(apply, edit.isPresent());
    shown.ifPresent(this::showOptions);
    findings.show(content.remarks(), content.tables());
    layout(true, true);
    Comparer comparer = Comparer.of(context);
    if (applies && !comparer.hasStarted()) {
      comparer.run();
    }
  }

  /** The form is made anew only when its fields would differ, so that it keeps the focus. */
  private void showOptions(Examined examined) {
    Analysis analysis = examined.analysis();
    List<Object> key =
        List.of(
            analysis.id(),
            analysis.options().stream()
                .map(option -> option.suggestions(examined.grid()))
                .toList());
    if (!key.equals(formKey)) {
      formKey = key;
      form.ifPresent(old -> old.control().dispose());
      form =
          Optional.of(new AnalysisOptions(scroller, context.session(), analysis, examined.grid()));
    }
    form.ifPresent(
        options -> {
          options.show(examined.options());
          scroller.show(options.control());
        });
  }

  private void applyEdit() {
    shown
        .flatMap(last -> last.result().edit())
        .ifPresent(
            edit ->
                Edits.attempt(
                    context.session(),
                    edit.label(),
                    () -> edit.change().accept(context.session().model())));
  }
}
