package org.flowgate.ui.internal.variants;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.ToolBar;
import org.flowgate.diagram.DrawingCanvas;
import org.flowgate.drawing.Drawing;
import org.flowgate.drawing.Headed;
import org.flowgate.drawing.oneline.OneLine;
import org.flowgate.model.Case;
import org.flowgate.report.chart.Chart;
import org.flowgate.report.content.Verdicts;
import org.flowgate.report.table.Table;
import org.flowgate.report.table.Tone;
import org.flowgate.report.variants.SweepCharts;
import org.flowgate.report.variants.VariantAnswers;
import org.flowgate.report.variants.VariantCharts;
import org.flowgate.report.variants.VariantFigures;
import org.flowgate.report.variants.VariantTables;
import org.flowgate.ui.internal.comparison.controls.Chooser;
import org.flowgate.ui.internal.comparison.controls.Tools;
import org.flowgate.ui.internal.comparison.run.Latest;
import org.flowgate.ui.internal.comparison.views.ChartGrid;
import org.flowgate.ui.internal.comparison.views.Sashes;
import org.flowgate.ui.internal.comparison.views.TablePane;
import org.flowgate.ui.internal.comparison.views.VerdictsPane;
import org.flowgate.ui.internal.context.CaseContext;
import org.flowgate.ui.internal.widgets.Controls;
import org.flowgate.ui.internal.widgets.Look;

/**
 * The variants beside the base case, for a comparison or a study: findings, a table and pictures.
 */
public final class VariantsPane extends Composite {
  private static final double DIAGRAM_WIDTH = 580;

  /**
   * What to show.
   *
   * @param model the base case, from which diagrams are drawn
   * @param notes about variants that could not be run, or not in full
   */
  public record Source(VariantAnswers answers, Supplier<Case> model, List<String> notes) {}

  private record Pictures(List<Chart> charts, List<Drawing> diagrams) {}

  private record Content(
      Source source,
      List<Verdicts.Verdict> verdicts,
      List<Table> tables,
      Map<String, Supplier<Pictures>> pictures) {}

  private final Latest reading = new Latest(this);
  private final Latest drawing = new Latest(this);
  private final Chooser tableChoice;
  private final Chooser pictureChoice;
  private final VerdictsPane verdicts;
  private final Composite notice;
  private final SashForm columns;
  private final TablePane table;
  private final Composite stack;
  private final StackLayout front = new StackLayout();
  private final ChartGrid charts;
  private final Composite diagrams;
  private Optional<Content> content = Optional.empty();

  /** Creates the empty pane. */
  public VariantsPane(Composite parent, CaseContext context) {
    super(parent, SWT.NONE);
    setBackground(Look.paper());
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(this);
    Composite bar = Controls.wrappingBar(this, Look.paper());
    addTools(bar, context);
    tableChoice = new Chooser(bar, "Table", List.of(), this::chooseTable);
    pictureChoice = new Chooser(bar, "Picture", List.of(), this::showPictures);
    Controls.rule(this, true);
    verdicts = new VerdictsPane(this);
    Controls.rule(this, true);
    notice =
        Controls.fill(
            Controls.notice(
                this,
                "A variant is this case with some changes: a stronger line, more load, other zones.\nPress New Variant and edit as usual, or try a sweep or some reinforcements."));
    columns = Sashes.of(this, SWT.HORIZONTAL);
    table = new TablePane(columns, context, false);
    stack = new Composite(columns, SWT.NONE);
    stack.setLayout(front);
    charts = new ChartGrid(stack);
    diagrams = Controls.box(stack, 1, Look.paper());
    table.fitWidthIn(columns, 0.35, 0.68);
    Controls.include(columns, false);
  }

  private void addTools(Composite bar, CaseContext context) {
    VariantActions actions = new VariantActions(context);
    ToolBar tools = new ToolBar(bar, SWT.FLAT | SWT.RIGHT);
    tools.setBackground(Look.paper());
    Tools.button(tools, "New Variant", "add", "Start a variant, and edit as usual")
        .addListener(SWT.Selection, event -> actions.askNew());
    Tools.button(tools, "Sweep", "sensitivities", "Run the schemes for each value of a range")
        .addListener(SWT.Selection, event -> actions.askSweep());
    Tools.button(
            tools,
            "Reinforce",
            "propose",
            "Add a variant for each of the three lines with the highest shadow prices")
        .addListener(
            SWT.Selection,
            event ->
                content.ifPresent(shown -> actions.reinforce(shown.source().answers().answers())));
  }

  /** Works the source out in a job, and shows it. */
  public void show(Supplier<Source> source) {
    reading.compute(() -> read(source.get()), this::present);
  }

  private static Content read(Source source) {
    VariantAnswers answers = source.answers();
    List<Table> tables = new ArrayList<>(new VariantTables(answers).all());
    if (!tables.isEmpty()) {
      // Differences answer the question, so they come before the levels.
      tables.add(0, tables.remove(1));
    }
    Map<String, Supplier<Pictures>> pictures = new LinkedHashMap<>();
    SweepCharts sweeps = new SweepCharts(answers);
    sweeps
        .metrics()
        .forEach(
            metric ->
                pictures.put(
                    metric.label() + " over the sweep",
                    () -> new Pictures(sweeps.of(metric), List.of())));
    List<Chart> savings = VariantCharts.savings(answers).stream().toList();
    if (!savings.isEmpty()) {
      pictures.put("Savings", () -> new Pictures(savings, List.of()));
    }
    for (String label : answers.labels()) {
      Supplier<VariantFigures> figures =
          () -> {
            Case model = source.model().get();
            return new VariantFigures(answers, label, model, OneLine.of(model));
          };
      pictures.put("Prices under " + label, () -> drawn(figures.get().levels()));
      pictures.put("Price changes under " + label, () -> drawn(figures.get().differences()));
    }
    Stream<Verdicts.Verdict> notes =
        source.notes().stream().map(note -> new Verdicts.Verdict("Variant", note, Tone.NOTICE));
    return new Content(
        source, Stream.concat(notes, answers.verdicts().stream()).toList(), tables, pictures);
  }

  private static Pictures drawn(List<VariantFigures.Panel> panels) {
    return new Pictures(
        List.of(),
        panels.stream()
            .map(
                panel ->
                    Headed.of(
                        panel.diagram().drawing(panel.overlay(), DIAGRAM_WIDTH),
                        panel.caption(),
                        ""))
            .toList());
  }

  private void present(Content fresh) {
    boolean newSweep = isSwept(fresh) && content.filter(VariantsPane::isSwept).isEmpty();
    content = Optional.of(fresh);
    boolean any = !fresh.tables().isEmpty();
    tableChoice.setEntries(fresh.tables().stream().map(Table::title).toList());
    pictureChoice.setEntries(any ? List.copyOf(fresh.pictures().keySet()) : List.of());
    if (newSweep) {
      pictureChoice.select(0);
    }
    verdicts.show(fresh.verdicts());
    Controls.include(notice, !any);
    Controls.include(columns, any);
    layout(true, true);
    showTable();
    showPictures();
  }

  private static boolean isSwept(Content shown) {
    return shown.source().answers().variants().stream().anyMatch(one -> one.swept().isPresent());
  }

  private void showTable() {
    content
        .filter(shown -> tableChoice.index() >= 0)
        .ifPresent(shown -> table.show(shown.tables().get(tableChoice.index())));
  }

  /** Diagrams take the table's room, so choosing a table goes back to the first picture. */
  private void chooseTable() {
    if (columns.getMaximizedControl() != null) {
      pictureChoice.select(0);
      showPictures();
    }
    showTable();
  }

  private void giveRoom(boolean toDiagrams) {
    columns.setMaximizedControl(toDiagrams ? stack : null);
    Controls.include(verdicts, !toDiagrams);
    layout(true, true);
  }

  private void showPictures() {
    content
        .filter(shown -> pictureChoice.index() >= 0)
        .ifPresent(
            shown ->
                drawing.compute(
                    List.copyOf(shown.pictures().values()).get(pictureChoice.index()),
                    this::place));
  }

  private void place(Pictures pictures) {
    charts.show(pictures.charts());
    Arrays.stream(diagrams.getChildren()).forEach(Control::dispose);
    GridLayoutFactory.fillDefaults()
        .numColumns(Math.max(1, Math.min(3, pictures.diagrams().size())))
        .equalWidth(true)
        .applyTo(diagrams);
    for (Drawing picture : pictures.diagrams()) {
      DrawingCanvas canvas = new DrawingCanvas(diagrams);
      GridDataFactory.fillDefaults().grab(true, true).hint(100, 100).applyTo(canvas);
      canvas.setDrawing(picture);
    }
    if (pictures.diagrams().isEmpty()) {
      Controls.fill(Controls.notice(diagrams, "No variant moves a price under this scheme."));
    }
    front.topControl = pictures.charts().isEmpty() ? diagrams : charts;
    giveRoom(!pictures.diagrams().isEmpty() && pictureChoice.index() > 0);
  }
}
