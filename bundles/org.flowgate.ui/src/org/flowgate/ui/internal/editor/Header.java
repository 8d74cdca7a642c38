package org.flowgate.ui.internal.editor;

import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.flowgate.diagram.WrappingRow;
import org.flowgate.model.edit.EditingSession;
import org.flowgate.model.validation.Problem;
import org.flowgate.ui.CasePage;
import org.flowgate.ui.internal.comparison.controls.Tools;
import org.flowgate.ui.internal.context.CaseContext;
import org.flowgate.ui.internal.extensions.Declared;
import org.flowgate.ui.internal.problems.ProblemCount;
import org.flowgate.ui.internal.views.Views;
import org.flowgate.ui.internal.widgets.Controls;
import org.flowgate.ui.internal.widgets.Icons;
import org.flowgate.ui.internal.widgets.Look;
import org.flowgate.ui.internal.widgets.Switcher;

/** The top of the case editor: the tabs of its pages, and the tools that serve them all. */
final class Header {
  private static final int LEAST_FOR_TABS = 240;

  private final List<Declared<CasePage>> pages = Pages.installed();
  private final Switcher tabs;
  private final ToolBar tools;
  private final ToolItem undo;
  private final ToolItem redo;
  private final ToolItem problems;

  Header(Composite parent, CaseEditor editor) {
    Composite row = Controls.wrappingBar(parent, Look.paper());
    row.setLayout(new WrappingRow(0, 0));
    tabs = new Switcher(row, SWT.HORIZONTAL);
    pages.forEach(page -> tabs.add(page.title(), page.icon()));
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .hint(LEAST_FOR_TABS, SWT.DEFAULT)
        .applyTo(tabs);
    tabs.onSelection(index -> editor.show(pages.get(index).id()));
    tools = new ToolBar(row, SWT.FLAT | SWT.RIGHT);
    tools.setBackground(Look.paper());
    on(Tools.button(tools, "", "save", "Save"), editor::save);
    undo = on(Tools.button(tools, "", "undo", "Undo"), editor::undo);
    redo = on(Tools.button(tools, "", "redo", "Redo"), editor::redo);
    new ToolItem(tools, SWT.SEPARATOR);
    problems =
        on(
            Tools.button(tools, "", "ok", "Problems and remarks (F8)"),
            () -> Views.toggle(Views.PROBLEMS));
    new ToolItem(tools, SWT.SEPARATOR);
    on(Tools.button(tools, "", "tree", "Model tree (F3)"), () -> Views.toggle(Views.MODEL));
    on(
        Tools.button(tools, "", "properties", "Properties of the selection (F4)"),
        () -> Views.toggle(Views.PROPERTIES));
    Controls.rule(parent, true);

    CaseContext context = editor.context();
    Controls.whileAlive(
        row,
        context.problems().watch(this::showCount),
        context.session().addListener(change -> showHistory(context.session())));
    showCount(context.problems().get());
    showHistory(context.session());
  }

  void select(String pageId) {
    tabs.select(pages.stream().map(Declared::id).toList().indexOf(pageId));
  }

  private void showCount(List<Problem> found) {
    ProblemCount count = ProblemCount.of(found);
    // Good news needs no words, which leaves room for the tabs.
    problems.setText(found.isEmpty() ? "" : count.text());
    problems.setToolTipText(count.text() + " (F8)");
    problems.setImage(Icons.image(count.icon()));
    tools.requestLayout();
  }

  private void showHistory(EditingSession session) {
    undo.setEnabled(session.canUndo());
    undo.setToolTipText(Controls.literal("Undo " + session.undoLabel()));
    redo.setEnabled(session.canRedo());
    redo.setToolTipText(Controls.literal("Redo " + session.redoLabel()));
  }

  private static ToolItem on(ToolItem item, Runnable work) {
    item.addListener(SWT.Selection, event -> work.run());
    return item;
  }
}
