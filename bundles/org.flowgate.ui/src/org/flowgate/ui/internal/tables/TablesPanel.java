package org.flowgate.ui.internal.tables;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.widgets.Composite;
import org.flowgate.model.edit.Elements;
import org.flowgate.model.edit.fields.CaseTable;
import org.flowgate.model.edit.fields.CaseTables;
import org.flowgate.ui.internal.comparison.controls.VerticalScroller;
import org.flowgate.ui.internal.context.CaseContext;
import org.flowgate.ui.internal.context.EditTarget;
import org.flowgate.ui.internal.context.EditVerb;
import org.flowgate.ui.internal.widgets.Controls;
import org.flowgate.ui.internal.widgets.DataTable;
import org.flowgate.ui.internal.widgets.Look;
import org.flowgate.ui.internal.widgets.Switcher;

/** The list of a case's tables, beside the chosen one. Only that one follows the edits. */
public final class TablesPanel extends Composite implements EditTarget {
  private final CaseContext context;
  private final List<CaseTable> tables;
  private final Switcher list;
  private final Composite stack;
  private final StackLayout layout = new StackLayout();
  private final Map<Integer, TableEditor> editors = new HashMap<>();

  public TablesPanel(Composite parent, CaseContext context) {
    super(parent, SWT.NONE);
    this.context = context;
    setBackground(Look.panel());
    GridLayoutFactory.fillDefaults().numColumns(3).spacing(0, 0).applyTo(this);
    tables = CaseTables.of(context.session().model());
    VerticalScroller scroller = new VerticalScroller(this);
    list = new Switcher(scroller, SWT.VERTICAL);
    for (CaseTable table : tables) {
      TableLook look = TableLook.of(table);
      list.add(look.heading(), table.title(), look.icon());
    }
    list.onSelection(index -> refresh());
    scroller.show(list);
    GridDataFactory.fillDefaults()
        .hint(list.computeSize(SWT.DEFAULT, SWT.DEFAULT).x, 100)
        .applyTo(scroller);
    Controls.rule(this, false);
    stack = Controls.fill(new Composite(this, SWT.NONE));
    stack.setLayout(layout);
    Controls.whileAlive(
        this,
        context.session().addListener(change -> refresh()),
        context.selection().watch(selection -> refresh()),
        context.problems().watch(problems -> refresh()),
        context.onReveal(this::reveal));
  }

  /** Brings the table with this title to the front, and returns it. */
  public DataTable<EObject> show(String title) {
    list.select(tables.stream().map(CaseTable::title).toList().indexOf(title));
    refresh();
    return current().control();
  }

  /** Turns to the table of what was selected elsewhere, unless the present one has some of it. */
  public void followSelection() {
    List<EObject> selection = context.selection().get();
    if (!selection.isEmpty()
        && Collections.disjoint(new HashSet<>(selection), tables.get(list.selected()).rows())) {
      turnTo(selection.get(0));
    }
    refresh();
  }

  @Override
  public void perform(EditVerb verb) {
    current().perform(verb);
  }

  @Override
  public boolean setFocus() {
    return current().control().setFocus();
  }

  private void reveal(EObject element) {
    if (getVisible()) {
      turnTo(element);
      refresh();
      current().reveal(element);
    }
  }

  private void turnTo(EObject element) {
    IntStream.range(0, tables.size())
        .filter(index -> tables.get(index).type().isInstance(element))
        .findFirst()
        .ifPresent(list::select);
  }

  private TableEditor current() {
    CaseTable table = tables.get(list.selected());
    return editors.computeIfAbsent(
        list.selected(),
        index -> new TableEditor(stack, context, table, TableLook.of(table).whenEmpty()));
  }

  /** Catches up with the case, if the panel is on show. */
  public void refresh() {
    if (!getVisible()) {
      return;
    }
    for (int i = 0; i < tables.size(); i++) {
      int count = Elements.listOf(context.session().model(), tables.get(i).type()).size();
      list.setBadge(i, count == 0 ? "" : String.format(Locale.ROOT, "%,d", count));
    }
    TableEditor editor = current();
    if (layout.topControl != editor.control()) {
      layout.topControl = editor.control();
      stack.layout();
    }
    editor.refresh();
  }
}
