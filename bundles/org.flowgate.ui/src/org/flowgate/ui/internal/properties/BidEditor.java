package org.flowgate.ui.internal.properties;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.flowgate.diagram.DrawingCanvas;
import org.flowgate.model.Participant;
import org.flowgate.model.StepBid;
import org.flowgate.model.edit.Bids;
import org.flowgate.model.edit.EditingSession;
import org.flowgate.model.edit.fields.CaseTables;
import org.flowgate.model.edit.fields.TablePaste;
import org.flowgate.model.internal.Currencies;
import org.flowgate.model.internal.ModelWords;
import org.flowgate.report.chart.Chart;
import org.flowgate.report.chart.Series;
import org.flowgate.ui.internal.comparison.controls.Tools;
import org.flowgate.ui.internal.context.EditVerb;
import org.flowgate.ui.internal.tables.FieldColumns;
import org.flowgate.ui.internal.widgets.Controls;
import org.flowgate.ui.internal.widgets.DataColumn;
import org.flowgate.ui.internal.widgets.DataTable;
import org.flowgate.ui.internal.widgets.EditTargets;
import org.flowgate.ui.internal.widgets.Edits;
import org.flowgate.ui.internal.widgets.SpreadsheetText;

/** Plots the price curves of the selected participants, and edits the blocks of a stepwise bid. */
final class BidEditor extends Composite {
  private static final int CHART_HEIGHT = 190;
  private static final int MOST_CURVES = 4;
  private static final int TALLEST_TABLE = 260;

  private final EditingSession session;
  private final DataTable<EObject> blocks;
  private final ToolBar tools;
  private final DrawingCanvas chart;
  private List<Participant> participants = List.of();

  BidEditor(Composite parent, EditingSession session) {
    super(parent, SWT.NONE);
    this.session = session;
    setBackground(parent.getBackground());
    GridLayoutFactory.fillDefaults().spacing(0, 4).applyTo(this);
    blocks = Controls.across(new DataTable<>(this));
    blocks.setBarVisible(false);
    blocks.setEmptyText("No blocks.");
    List<DataColumn<EObject>> columns = new ArrayList<>();
    columns.add(DataColumn.text("Block", block -> String.valueOf(rows().indexOf(block) + 1)));
    CaseTables.blockColumns().forEach(field -> columns.add(FieldColumns.of(session, field)));
    blocks.setColumns(columns);
    EditTargets.attach(blocks, this::perform);
    tools = new ToolBar(this, SWT.FLAT | SWT.RIGHT);
    tools.setBackground(getBackground());
    Tools.button(tools, "Add block", "add", "Adds a block at the next price")
        .addListener(SWT.Selection, event -> addBlock());
    new ToolItem(tools, SWT.SEPARATOR);
    Tools.button(tools, "Remove", "delete", "Removes the selected blocks, or else the last")
        .addListener(SWT.Selection, event -> removeBlocks());
    chart = new DrawingCanvas(this);
    GridDataFactory.fillDefaults().grab(true, false).hint(100, CHART_HEIGHT).applyTo(chart);
  }

  /** Shows the bids of these participants. Returns whether the editor's height has changed. */
  boolean show(List<Participant> shown) {
    participants = shown;
    List<Series> curves =
        shown.size() > MOST_CURVES
            ? List.of()
            : shown.stream().filter(each -> each.getBid() != null).map(BidEditor::curve).toList();
    String unit = shown.isEmpty() ? "" : Currencies.unit("$/MWh", shown.get(0));
    chart.setDrawing(Chart.of("Marginal price", "Bid part, MW", unit, curves)::drawing);
    blocks.setRows(rows());
    GridData size = (GridData) blocks.getLayoutData();
    int height = Math.min(TALLEST_TABLE, blocks.heightForAllRows());
    boolean changed = size.heightHint != height;
    size.heightHint = height;
    changed |= Controls.include(blocks, steps().isPresent());
    changed |= Controls.include(tools, steps().isPresent());
    changed |= Controls.include(chart, !curves.isEmpty());
    return changed;
  }

  private static Series curve(Participant participant) {
    List<Bids.Point> corners = Bids.curve(participant);
    return Series.of(
        ModelWords.describe(participant),
        Series.Mark.CURVE,
        corners.stream().mapToDouble(Bids.Point::mw).toArray(),
        corners.stream().mapToDouble(Bids.Point::price).toArray());
  }

  private Optional<StepBid> steps() {
    return participants.size() == 1 && participants.get(0).getBid() instanceof StepBid bid
        ? Optional.of(bid)
        : Optional.empty();
  }

  private List<EObject> rows() {
    return steps().map(bid -> List.<EObject>copyOf(bid.getBlocks())).orElse(List.of());
  }

  private void addBlock() {
    steps()
        .ifPresent(
            bid -> session.execute("Add Block", () -> Bids.addBlock(participants.get(0), bid)));
  }

  private void removeBlocks() {
    List<EObject> all = rows();
    List<EObject> doomed =
        blocks.selection().isEmpty()
            ? all.subList(Math.max(0, all.size() - 1), all.size())
            : blocks.selection();
    steps()
        .ifPresent(bid -> session.execute("Remove Block", () -> bid.getBlocks().removeAll(doomed)));
  }

  private void perform(EditVerb verb) {
    if (verb == EditVerb.DELETE) {
      removeBlocks();
    } else if (verb == EditVerb.PASTE) {
      List<List<String>> lines = SpreadsheetText.parse(SpreadsheetText.fromClipboard());
      steps().ifPresent(bid -> Edits.attempt(session, "Paste", () -> paste(bid, lines)));
    } else if (verb != EditVerb.FIND) {
      blocks.perform(verb);
    }
  }

  private void paste(StepBid bid, List<List<String>> lines) {
    // The first column only numbers the blocks: it is no field, but whole rows are copied with it.
    List<List<String>> values =
        lines.stream()
            .map(
                line ->
                    line.size() == blocks.columns().size() ? line.subList(1, line.size()) : line)
            .toList();
    List<Integer> fields =
        blocks.isWholeRows()
            ? List.of(0)
            : blocks.selectedColumns().stream().map(column -> Math.max(0, column - 1)).toList();
    new TablePaste(CaseTables.blocks(bid), blocks.shownRows())
        .paste(values, blocks.selection(), fields);
  }
}
