package org.flowgate.ui.internal.comparison;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.flowgate.market.Wording;
import org.flowgate.market.result.Comparison;
import org.flowgate.market.result.SchemeResult;
import org.flowgate.model.edit.EditingSession;
import org.flowgate.model.internal.Numbers;
import org.flowgate.report.content.Baseline;
import org.flowgate.report.content.StageChoice;
import org.flowgate.ui.internal.comparison.controls.Chooser;
import org.flowgate.ui.internal.comparison.controls.Tools;
import org.flowgate.ui.internal.comparison.run.Comparer;
import org.flowgate.ui.internal.comparison.run.Run;
import org.flowgate.ui.internal.comparison.run.RunStatus;
import org.flowgate.ui.internal.comparison.views.ResultExports;
import org.flowgate.ui.internal.comparison.views.Shown;
import org.flowgate.ui.internal.context.CaseContext;
import org.flowgate.ui.internal.variants.VariantActions;
import org.flowgate.ui.internal.widgets.Controls;
import org.flowgate.ui.internal.widgets.Look;
import org.flowgate.ui.internal.widgets.PendingEdits;

/** The tools above the results: run, cancel, pin and export, and what to show. */
final class CompareBar {

  private final Comparer comparer;
  private final ToolItem cancel;
  private final ToolItem pin;
  private final ToolItem export;
  private final RunStatus status;
  private final Chooser stages;
  private final Chooser baselines;
  private final EditingSession session;
  private final VariantActions actions;

  /** Whether the list of baselines offers the base case. */
  private boolean offersBase;

  CompareBar(
      Composite parent, CaseContext context, Consumer<Boolean> showSetups, Runnable viewChanged) {
    comparer = Comparer.of(context);
    session = context.session();
    actions = new VariantActions(context);
    Composite bar = Controls.wrappingBar(parent, Look.panel());
    ToolBar tools = new ToolBar(bar, SWT.FLAT | SWT.RIGHT);
    tools.setBackground(Look.panel());
    ToolItem schemes =
        Tools.toggle(tools, "Schemes", "schemes", "Choose the schemes and set their options");
    Tools.separator(tools);
    ToolItem run =
        Tools.button(tools, "Run", "run", "Compare the schemes on the case as it is now");
    cancel =
        Tools.button(tools, "Cancel", "cancel-run", "Stop, keeping the schemes that have ended");
    // A bar of their own wraps in a narrow editor, where the end of a long one would be cut off.
    ToolBar keeping = new ToolBar(bar, SWT.FLAT | SWT.RIGHT);
    keeping.setBackground(Look.panel());
    pin =
        Tools.toggle(
            keeping,
            "Pin",
            "pin",
            "Keep the case as it is, and let your next edits make a variant of it");
    export = Tools.button(keeping, "Export", "export", "Write a report or all tables");
    status = new RunStatus(bar);
    stages =
        new Chooser(
            bar,
            "Stage",
            Arrays.stream(StageChoice.values()).map(StageChoice::label).toList(),
            viewChanged);
    baselines = new Chooser(bar, "Show", List.of("Values"), viewChanged);
    schemes.addListener(SWT.Selection, event -> showSetups.accept(schemes.getSelection()));
    run.addListener(
        SWT.Selection,
        event -> {
          PendingEdits.store();
          comparer.run();
        });
    cancel.addListener(SWT.Selection, event -> comparer.cancel());
    pin.addListener(SWT.Selection, event -> togglePin());
    Tools.dropDown(
        export, menu -> comparer.result().ifPresent(result -> ResultExports.fill(menu, result)));
  }

  /** What the user has chosen to see of a run. */
  Shown chosen(Run result) {
    Comparison comparison = result.comparison();
    int scheme = baselines.index() - (offersBase ? 2 : 1);
    Baseline baseline = Baseline.NONE;
    if (scheme >= 0 && comparer.interim().isEmpty()) {
      baseline = Baseline.scheme(comparison, comparison.results().get(scheme));
    } else if (scheme < 0 && baselines.index() > 0 && isEdited(result)) {
      baseline = Baseline.pinned(result.base().orElseThrow());
    }
    return new Shown(result, StageChoice.values()[stages.index()], baseline);
  }

  void update() {
    Optional<Run> result = comparer.result();
    cancel.setEnabled(comparer.progress().isPresent());
    boolean whole = result.isPresent() && comparer.interim().isEmpty();
    pin.setSelection(session.activeVariant().isPresent());
    export.setEnabled(whole);
    List<String> entries = new ArrayList<>(List.of("Values"));
    boolean offered = offersBase;
    offersBase = result.flatMap(Run::base).isPresent();
    if (offersBase) {
      entries.add("Differences from the base case");
    }
    result.ifPresent(
        r -> r.comparison().results().forEach(s -> entries.add("Differences from " + s.label())));
    baselines.setEntries(entries);
    if (offersBase && !offered) {
      baselines.select(1);
    }
    status.show(comparer.progress(), restingStatus());
  }

  /** Whether the run is of a variant that has some change. Differences of 0 would say nothing. */
  private static boolean isEdited(Run run) {
    return run.base().isPresent()
        && run.whole().variants().stream()
            .noneMatch(
                one -> one.comparison() == run.comparison() && one.variant().changes().isEmpty());
  }

  private void togglePin() {
    if (pin.getSelection()) {
      actions.pin();
    } else {
      actions.show(Optional.empty());
    }
    update();
  }

  private String restingStatus() {
    if (comparer.isStale() || comparer.result().isEmpty()) {
      return comparer.isStale() ? "Stale" : "";
    }
    Run result = comparer.result().orElseThrow();
    if (result.base().isPresent() && !isEdited(result)) {
      return "Pinned: now edit the case";
    }
    List<SchemeResult> all = result.comparison().results();
    long solved = all.stream().filter(SchemeResult::isSolved).count();
    String count =
        (solved == all.size() ? "" : solved + " of ") + Wording.count(all.size(), "scheme");
    return result.wasCancelled()
        ? "Cancelled; " + count + " solved"
        : count + " solved in " + Numbers.fixed(result.seconds(), 2) + " s";
  }
}
