package org.flowgate.ui.internal.comparison.setup;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.flowgate.market.Scheme;
import org.flowgate.market.run.ComparisonRunner;
import org.flowgate.market.run.Preset;
import org.flowgate.market.run.Presets;
import org.flowgate.market.run.Schemes;
import org.flowgate.market.run.Setup;
import org.flowgate.model.edit.EditingSession;
import org.flowgate.ui.internal.comparison.controls.Tools;
import org.flowgate.ui.internal.comparison.controls.VerticalScroller;
import org.flowgate.ui.internal.comparison.run.Latest;
import org.flowgate.ui.internal.context.CaseContext;
import org.flowgate.ui.internal.widgets.Controls;
import org.flowgate.ui.internal.widgets.Icons;
import org.flowgate.ui.internal.widgets.Look;
import org.flowgate.ui.internal.widgets.PendingEdits;

/** The list of the schemes to compare, and the form of the selected one. */
public final class SetupPanel extends Composite {
  private static final int MOST_ROWS = 8;

  private final CaseContext context;
  private final EditingSession session;
  private final SetupEdits edits;
  private final Latest checking = new Latest(this);
  private final Table list;
  private final VerticalScroller scroller;
  private final List<Runnable> enablers = new ArrayList<>();
  private Applicability applicability = new Applicability(Schemes.installed(), Optional.empty());
  private Optional<SetupForm> form = Optional.empty();

  /** All that the form's controls were made from; while it holds, they keep the focus. */
  private List<Object> formKey = List.of();

  private int selected;

  /** Creates the panel, which follows the session while it is visible. */
  public SetupPanel(Composite parent, CaseContext context) {
    super(parent, SWT.NONE);
    this.context = context;
    session = context.session();
    edits = new SetupEdits(session);
    setBackground(Look.panel());
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(this);
    createTools(Controls.bar(this, 1, Look.panel()));
    Controls.rule(this, true);
    list = Controls.across(new Table(this, SWT.SINGLE | SWT.FULL_SELECTION));
    list.addListener(SWT.Selection, event -> act(() -> selected = list.getSelectionIndex()));
    Controls.rule(this, true);
    scroller = Controls.fill(new VerticalScroller(this));
    Controls.whileAlive(
        this,
        session.addListener(
            change -> {
              if (!change.diagramOnly() && isVisible()) {
                refresh();
              }
            }));
  }

  /** Shows the set-ups as they are now, and checks anew which of them apply. */
  public void refresh() {
    update(edits.setups(applicability.schemes()));
    checking.compute(
        () -> session.read(Applicability::of),
        checked -> {
          applicability = checked;
          update(edits.setups(checked.schemes()));
        });
  }

  private void createTools(Composite bar) {
    ToolBar tools = new ToolBar(bar, SWT.FLAT | SWT.RIGHT);
    tools.setBackground(bar.getBackground());
    ToolItem add = Tools.button(tools, "Add", "add", "Add a scheme to the comparison");
    Tools.dropDown(add, this::fillAddMenu);
    tool(
        tools,
        "copy",
        "Duplicate, to try other options",
        () -> selected < list.getItemCount(),
        () -> edits.duplicate(selected++));
    tool(
        tools,
        "delete",
        "Remove from the comparison",
        () -> list.getItemCount() > 1,
        () -> edits.remove(selected));
    tool(tools, "move-up", "Move up", () -> selected > 0, () -> edits.move(selected, --selected));
    tool(
        tools,
        "move-down",
        "Move down",
        () -> selected < list.getItemCount() - 1,
        () -> edits.move(selected, ++selected));
  }

  private void tool(
      ToolBar tools, String icon, String tip, BooleanSupplier enabled, Runnable work) {
    ToolItem item = Tools.button(tools, "", icon, tip);
    item.addListener(SWT.Selection, event -> act(work));
    enablers.add(() -> item.setEnabled(enabled.getAsBoolean()));
  }

  private void fillAddMenu(Menu menu) {
    applicability = new Applicability(Schemes.installed(), applicability.grid());
    for (Scheme scheme : applicability.schemes().all()) {
      boolean applies = applicability.objection(Setup.of(scheme.id())).isEmpty();
      Tools.item(
              menu,
              scheme.name() + (applies ? "" : "  (needs more data)"),
              () ->
                  act(
                      () -> {
                        selected = list.getItemCount();
                        edits.add(scheme);
                      }))
          .setToolTipText(Controls.literal(scheme.description()));
    }
    List<String> present =
        edits.setups(applicability.schemes()).stream().map(Setup::schemeId).toList();
    List<Scheme> others =
        applicability.schemes().all().stream()
            .filter(scheme -> !present.contains(scheme.id()))
            .filter(scheme -> applicability.objection(Setup.of(scheme.id())).isEmpty())
            .toList();
    new MenuItem(menu, SWT.SEPARATOR);
    Tools.item(menu, "All Others That Apply", () -> act(() -> edits.addAll(others)))
        .setEnabled(!others.isEmpty());
    new MenuItem(menu, SWT.SEPARATOR);
    for (Preset preset : Presets.installed()) {
      Tools.item(
              menu,
              "Replace All with Preset " + preset.id(),
              () -> act(() -> PresetBar.apply(context, preset)))
          .setToolTipText(Controls.literal(preset.question() + "\n" + preset.description()));
    }
  }

  /** Tool bars do not take the focus, so what is half typed must be stored first. */
  private void act(Runnable work) {
    PendingEdits.store();
    work.run();
    update(edits.setups(applicability.schemes()));
  }

  private void update(List<Setup> setups) {
    List<Setup> labelled = new ComparisonRunner(applicability.schemes()).labelled(setups);
    list.setItemCount(setups.size());
    for (int i = 0; i < setups.size(); i++) {
      boolean applies = applicability.objection(setups.get(i)).isEmpty();
      list.getItem(i).setText(labelled.get(i).label());
      list.getItem(i).setImage(Icons.image(applies ? "compare" : "warning"));
    }
    selected = Math.max(0, Math.min(selected, setups.size() - 1));
    list.setSelection(selected);
    GridDataFactory.fillDefaults()
        .hint(100, Math.min(MOST_ROWS, setups.size() + 1) * list.getItemHeight())
        .applyTo(list);
    enablers.forEach(Runnable::run);
    if (!setups.isEmpty()) {
      updateForm(setups.get(selected));
    }
    layout();
  }

  private void updateForm(Setup setup) {
    Optional<Scheme> scheme = applicability.schemes().find(setup.schemeId());
    List<List<String>> suggestions =
        scheme.stream().flatMap(s -> s.options().stream()).map(applicability::suggestions).toList();
    List<Object> key = List.of(selected, setup.schemeId(), scheme.isPresent(), suggestions);
    if (!key.equals(formKey)) {
      formKey = key;
      form.ifPresent(old -> old.control().dispose());
      form =
          Optional.of(new SetupForm(scroller, edits, selected, scheme, applicability::suggestions));
    }
    SetupForm shown = form.orElseThrow();
    shown.show(setup, applicability.objection(setup));
    scroller.show(shown.control());
  }
}
