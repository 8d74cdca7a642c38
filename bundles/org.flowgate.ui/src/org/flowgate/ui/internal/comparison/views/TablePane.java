package org.flowgate.ui.internal.comparison.views;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.flowgate.market.ElementRef;
import org.flowgate.model.internal.Formulas;
import org.flowgate.model.internal.Numbers;
import org.flowgate.report.content.LinkedTable;
import org.flowgate.report.table.Cell;
import org.flowgate.report.table.Table;
import org.flowgate.ui.internal.context.CaseContext;
import org.flowgate.ui.internal.editor.Editors;
import org.flowgate.ui.internal.editor.ShowMenu;
import org.flowgate.ui.internal.widgets.Controls;
import org.flowgate.ui.internal.widgets.DataColumn;
import org.flowgate.ui.internal.widgets.DataTable;
import org.flowgate.ui.internal.widgets.Look;

/** A report's table on the screen, with its note. A row selects its element, and can show it. */
public final class TablePane extends Composite {
  private final CaseContext context;
  private final DataTable<Integer> grid;
  private final Label note;
  private LinkedTable content = LinkedTable.unlinked(Table.of("", 0));
  private final List<Runnable> fits = new ArrayList<>();
  private boolean selecting;

  /** Creates an empty table. */
  public TablePane(Composite parent, CaseContext context, boolean withFilter) {
    super(parent, SWT.NONE);
    this.context = context;
    setBackground(Look.paper());
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(this);
    grid = Controls.fill(new DataTable<>(this));
    grid.setBarVisible(withFilter);
    grid.onSelection(this::selectElements);
    grid.onOpen(
        row ->
            Editors.of(context)
                .filter(editor -> !elementsOf(List.of(row)).isEmpty())
                .ifPresent(editor -> editor.showOnDiagram(elementsOf(List.of(row)))));
    grid.onMenu(menu -> ShowMenu.fill(menu, context, elementsOf(grid.selection())));
    grid.onMenu(
        menu ->
            menu.add(
                Controls.action("&Export Table…", "", () -> ResultExports.table(content.table()))));
    note = Controls.paragraph(Controls.bar(this, 1, Look.paper()), "", Look.muted());
    note.setFont(Look.small());
    Controls.whileAlive(this, context.selection().watch(elements -> followSelection()));
  }

  /** Sizes the first pane of a sash to this table's width, now and whenever its content changes. */
  public void fitWidthIn(SashForm sash, double least, double most) {
    fits.add(Sashes.fitFirst(sash, grid::widthForAllColumns, least, most));
  }

  /** The height that shows every row and the note, without the filter. */
  int heightForAllRows() {
    int noteHeight = note.getParent().computeSize(Math.max(1, getSize().x), SWT.DEFAULT).y;
    return grid.heightForAllRows() + (note.getText().isEmpty() ? 0 : noteHeight);
  }

  /** The cells, whose rows are the indices of the table's. */
  public DataTable<Integer> grid() {
    return grid;
  }

  /** Shows a table. Its rows stand for the elements that its columns name, if any. */
  public void show(Table table) {
    show(RowElements.link(table));
  }

  /** Shows a table. Its order and filter carry over while the headings stay the same. */
  public void show(LinkedTable linked) {
    content = linked;
    Table table = linked.table();
    grid.setContent(
        table.columns().stream().map(TablePane::column).toList(),
        IntStream.range(0, table.rowCount()).boxed().toList());
    note.setText(Controls.literal(table.note()));
    Controls.include(note.getParent(), !table.note().isEmpty());
    fits.forEach(Runnable::run);
    layout(true, true);
    followSelection();
  }

  private static DataColumn<Integer> column(org.flowgate.report.table.Column source) {
    DataColumn<Integer> column = DataColumn.text(source.title(), row -> source.cell(row).text());
    column.unit(source.unit()).tone(row -> Tones.inTable(source.cell(row).tone()));
    if (source.numeric()) {
      column.numeric(row -> source.cell(row).value()).exact(row -> exact(source.cell(row)));
    }
    return column;
  }

  private static String exact(Cell cell) {
    if (cell.isNumber()) {
      return Numbers.plain(Numbers.stored(cell.value()));
    }
    // Text in a column of numbers is copied unguarded, so nothing in it may start a formula.
    return cell.text().equals(Numbers.MISSING) ? "" : Formulas.guard(cell.text());
  }

  private List<EObject> elementsOf(List<Integer> rows) {
    Set<ElementRef> refs = new LinkedHashSet<>();
    rows.forEach(row -> refs.addAll(content.elements().apply(row)));
    return ElementRefs.find(context.session().model(), refs);
  }

  private void selectElements(List<Integer> rows) {
    List<EObject> elements = elementsOf(rows);
    if (!elements.isEmpty()) {
      selecting = true;
      context.selection().set(elements);
      selecting = false;
    }
  }

  private void followSelection() {
    if (!selecting) {
      Set<ElementRef> refs = ElementRefs.of(context.selection().get());
      IntPredicate selected =
          row -> content.elements().apply(row).stream().limit(1).anyMatch(refs::contains);
      grid.select(
          IntStream.range(0, refs.isEmpty() ? 0 : content.table().rowCount())
              .filter(selected)
              .boxed()
              .toList());
    }
  }
}
