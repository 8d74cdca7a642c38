package org.flowgate.ui.internal.powerflow;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.flowgate.report.content.LinkedTable;
import org.flowgate.ui.internal.comparison.views.TablePane;
import org.flowgate.ui.internal.context.CaseContext;
import org.flowgate.ui.internal.widgets.Controls;
import org.flowgate.ui.internal.widgets.Look;
import org.flowgate.ui.internal.widgets.Switcher;

/** The tables of a power flow, one at a time. */
final class FlowTabs extends Composite {
  private final Composite header;
  private final TablePane pane;
  private List<LinkedTable> tables = List.of();
  private int chosen;
  private BiConsumer<Integer, Integer> rowListener = (table, row) -> {};

  FlowTabs(Composite parent, CaseContext context) {
    super(parent, SWT.NONE);
    setBackground(Look.paper());
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(this);
    header = Controls.across(Controls.box(this, 1, Look.paper()));
    Controls.rule(this, true);
    pane = Controls.fill(new TablePane(this, context, true));
    pane.grid().setEmptyText("There is no solution to show.");
  }

  /** Tells the listener the table and the row that the user selects, or -1 for no row. */
  void onRow(BiConsumer<Integer, Integer> listener) {
    rowListener = listener;
    pane.grid().onSelection(rows -> listener.accept(shown(), rows.stream().findFirst().orElse(-1)));
  }

  private int shown() {
    return chosen < tables.size() ? chosen : 0;
  }

  void show(List<LinkedTable> latest) {
    boolean sameTabs = titles(latest).equals(titles(tables));
    tables = latest;
    if (!sameTabs) {
      Stream.of(header.getChildren()).forEach(Control::dispose);
      Switcher tabs = new Switcher(header, SWT.HORIZONTAL);
      titles(latest).forEach(title -> tabs.add(title, ""));
      tabs.select(chosen < latest.size() ? chosen : 0);
      tabs.onSelection(
          index -> {
            choose(index);
            rowListener.accept(index, -1);
          });
    }
    choose(chosen);
  }

  private void choose(int index) {
    chosen = index;
    if (tables.isEmpty()) {
      pane.show(org.flowgate.report.table.Table.of("", 0));
    } else {
      pane.show(tables.get(shown()));
    }
  }

  private static List<String> titles(List<LinkedTable> of) {
    return of.stream().map(linked -> linked.table().title()).toList();
  }
}
