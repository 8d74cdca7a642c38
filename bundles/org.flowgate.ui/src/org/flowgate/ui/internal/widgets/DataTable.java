package org.flowgate.ui.internal.widgets;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.eclipse.jface.action.IMenuListener;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.ToolBarManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.flowgate.market.Wording;
import org.flowgate.model.internal.Formulas;
import org.flowgate.ui.internal.context.EditTarget;
import org.flowgate.ui.internal.context.EditVerb;

/**
 * A table that sorts, filters and copies to a spreadsheet, and reads only the cells on show. Rows
 * are told apart by {@code equals}.
 */
public final class DataTable<R> extends Composite implements EditTarget {
  private final Composite bar;
  private final Control barRule;
  private final Text filter;
  private final Label count;
  private final ToolBarManager toolBar = new ToolBarManager(SWT.FLAT | SWT.RIGHT);
  private final MenuManager menu = new MenuManager();
  private final CellGrid<R> grid;
  private final GridInput<R> input;
  private final List<Consumer<List<R>>> selectionListeners = new ArrayList<>();
  private final List<Consumer<R>> openListeners = new ArrayList<>();

  public DataTable(Composite parent) {
    super(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(this);
    bar = Controls.wrappingBar(this, Look.paper());
    filter = new Text(bar, SWT.SEARCH | SWT.ICON_SEARCH | SWT.ICON_CANCEL);
    filter.setMessage("Filter");
    filter.setToolTipText("Words to look for, or comparisons such as: zone = 2 rating < 100");
    GridDataFactory.swtDefaults().hint(170, SWT.DEFAULT).applyTo(filter);
    count = Controls.across(Controls.label(bar, "", Look.muted()));
    toolBar.createControl(bar).setBackground(Look.paper());
    barRule = Controls.rule(this, true);
    grid = new CellGrid<>(this);
    Controls.fill(grid.canvas());
    input = new GridInput<>(grid, this::tellSelection, this::tellOpened);

    filter.addListener(SWT.Modify, event -> applyFilter());
    filter.addListener(SWT.DefaultSelection, event -> leaveFilter());
    menu.setRemoveAllWhenShown(true);
    menu.addMenuListener(
        items -> {
          items.add(Controls.action("&Copy", "", () -> perform(EditVerb.COPY)));
          items.add(Controls.action("Copy &Table with Headings", "", this::copyTable));
        });
    grid.canvas().setMenu(menu.createContextMenu(grid.canvas()));
    EditTargets.attach(this, this);
    addListener(SWT.Dispose, event -> menu.dispose());
    addListener(SWT.Dispose, event -> toolBar.dispose());
  }

  /** Sets the columns, and keeps the rows. */
  public void setColumns(List<DataColumn<R>> columns) {
    setContent(columns, grid.allRows());
  }

  /** Sets the rows. Filter, order and selection carry over. */
  public void setRows(List<? extends R> rows) {
    setContent(grid.columns(), rows);
  }

  /** Sets columns and rows at once, for when the new columns cannot read the old rows. */
  public void setContent(List<DataColumn<R>> columns, List<? extends R> rows) {
    input.editor().close(false);
    grid.setColumns(columns);
    grid.setRows(rows);
    updateCount();
  }

  /** Paints the cells again, without filtering or sorting. */
  public void repaint() {
    grid.canvas().redraw();
  }

  /** Sets what a table without rows says. */
  public void setEmptyText(String text) {
    grid.setWhenEmpty(text);
  }

  /** Shows or hides the bar with the filter and the tools. */
  public void setBarVisible(boolean visible) {
    Controls.include(bar, visible);
    Controls.include(barRule, visible);
    layout();
  }

  /** Returns the height that shows every row, without the bar. */
  public int heightForAllRows() {
    GridGeometry geometry = grid.geometry();
    return geometry.headerHeight() + Math.max(2, grid.rows().size()) * geometry.rowHeight() + 1;
  }

  /** Returns the width that shows every column. */
  public int widthForAllColumns() {
    return grid.geometry().totalWidth() + grid.canvas().computeTrim(0, 0, 0, 0).width;
  }

  public void setFilter(String text) {
    filter.setText(text);
  }

  /** Lets the filter be a target, which the function resolves. If it finds nothing, words count. */
  public void filterByTargets(Function<String, List<? extends R>> finder) {
    grid.order().preferring(finder);
    filter.setToolTipText("Words to look for, or conditions such as: zone=South and maxMw>100");
  }

  /** Returns the tool bar beside the filter. Call its {@code update} after adding to it. */
  public ToolBarManager toolBar() {
    return toolBar;
  }

  /** Lets the listener add to the context menu each time it opens. */
  public void onMenu(IMenuListener listener) {
    menu.addMenuListener(listener);
  }

  /** Calls the listener when the user selects rows; {@link #select} does not. */
  public void onSelection(Consumer<List<R>> listener) {
    selectionListeners.add(listener);
  }

  /** Calls the listener on a double click or Enter in a cell that cannot be edited. */
  public void onOpen(Consumer<R> listener) {
    openListeners.add(listener);
  }

  /** Selects those of the rows that are on show, and scrolls to the first. */
  public void select(Collection<?> rows) {
    grid.select(rows);
  }

  /** Puts the cursor on a cell as a click would, by its place among the rows shown. */
  public void moveCursor(int row, int column) {
    input.go(row, column, false);
  }

  public List<R> selection() {
    return grid.selectedRows();
  }

  /** Returns the indices of the selected columns. */
  public List<Integer> selectedColumns() {
    return IntStream.range(0, columns().size())
        .filter(grid.selection()::hasColumn)
        .boxed()
        .toList();
  }

  /** Tells whether whole rows are selected, as after a click in the first column. */
  public boolean isWholeRows() {
    return grid.selection().isWholeRows();
  }

  /** Returns the rows that pass the filter, in the order shown. */
  public List<R> shownRows() {
    return grid.rows();
  }

  public List<DataColumn<R>> columns() {
    return grid.columns();
  }

  /** Returns the control that holds the cells. */
  public Control cells() {
    return grid.canvas();
  }

  /** Returns the place of a cell within {@link #cells}. */
  public Rectangle cellBounds(int row, int column) {
    return grid.geometry().cell(row, column);
  }

  @Override
  public boolean setFocus() {
    return grid.canvas().setFocus();
  }

  @Override
  public void perform(EditVerb verb) {
    if (verb == EditVerb.FIND) {
      filter.setFocus();
      filter.selectAll();
    } else if (verb == EditVerb.SELECT_ALL) {
      grid.selection().takeWholeRows();
      grid.select(grid.rows());
      repaint();
      tellSelection();
    } else if (verb == EditVerb.COPY || verb == EditVerb.CUT) {
      List<R> rows = selection();
      if (rows.isEmpty() || isWholeRows() && rows.size() == grid.rows().size()) {
        copyTable();
      } else {
        copy(rows, selectedColumns().stream().map(columns()::get).toList(), false);
      }
    }
  }

  /** Copies the rows on show, under their headings. */
  public void copyTable() {
    copy(grid.rows(), columns(), true);
  }

  private void copy(List<R> rows, List<DataColumn<R>> columns, boolean headings) {
    List<List<String>> lines = new ArrayList<>();
    if (headings) {
      lines.add(columns.stream().map(c -> Formulas.guard(c.heading())).toList());
    }
    for (R row : rows) {
      lines.add(columns.stream().map(column -> cellText(column, row)).toList());
    }
    SpreadsheetText.toClipboard(SpreadsheetText.format(lines));
  }

  private String cellText(DataColumn<R> column, R row) {
    String text = column.exactOf(row);
    return column.number() == null ? Formulas.guard(text) : text;
  }

  private void applyFilter() {
    int selected = grid.selection().rows().length;
    grid.order().filter(filter.getText());
    grid.arrange();
    updateCount();
    if (grid.selection().rows().length != selected) {
      tellSelection();
    }
  }

  private void leaveFilter() {
    setFocus();
    moveCursor(0, 0);
  }

  private void updateCount() {
    int all = grid.allRows().size();
    String total = Wording.count(all, "row");
    int shown = grid.rows().size();
    count.setText(shown == all ? total : String.format(Locale.ROOT, "%,d of %s", shown, total));
  }

  private void tellSelection() {
    List<R> rows = selection();
    selectionListeners.forEach(listener -> listener.accept(rows));
  }

  private void tellOpened() {
    selection().stream().limit(1).forEach(row -> openListeners.forEach(l -> l.accept(row)));
  }
}
