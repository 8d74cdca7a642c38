package org.flowgate.ui.internal.comparison.setup;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.ToolBar;
import org.flowgate.grid.Grid;
import org.flowgate.market.Progress;
import org.flowgate.market.run.Preset;
import org.flowgate.market.run.Presets;
import org.flowgate.market.run.Setup;
import org.flowgate.market.zoning.ZoneProposal;
import org.flowgate.model.Case;
import org.flowgate.model.edit.BadValueException;
import org.flowgate.model.edit.EditingSession;
import org.flowgate.model.validation.CaseValidator;
import org.flowgate.model.validation.Problem;
import org.flowgate.ui.internal.comparison.controls.Tools;
import org.flowgate.ui.internal.context.CaseContext;
import org.flowgate.ui.internal.problems.ActionRemarks;
import org.flowgate.ui.internal.widgets.Background;
import org.flowgate.ui.internal.widgets.Controls;
import org.flowgate.ui.internal.widgets.Dialogs;
import org.flowgate.ui.internal.widgets.Look;

/** Offers the presets, as questions, while a case has no set-ups of its own. */
public final class PresetBar {

  /** What a preset comes to for a case. */
  private record Fitted(Optional<ZoneProposal> zones, List<Setup> setups, List<String> notes) {}

  private PresetBar() {}

  /** Takes one row of the parent's grid, or none once the case has set-ups. */
  public static void create(Composite parent, CaseContext context) {
    Composite bar = Controls.wrappingBar(parent, Look.panel());
    Controls.label(bar, "What do you want to know?", Look.ink()).setFont(Look.bold());
    List<Control> buttons = new ArrayList<>();
    for (Preset preset : Presets.installed()) {
      Control button =
          Controls.button(bar, Controls.literal(preset.question()), () -> apply(context, preset));
      button.setToolTipText(Controls.literal(preset.description()));
      buttons.add(button);
    }
    int widthOfAll = bar.computeSize(SWT.DEFAULT, SWT.DEFAULT).x;
    Control menu = questionMenu(bar, context);
    Controls.include(menu, false);
    // More rows of buttons would take their room from the results.
    parent.addListener(
        SWT.Resize,
        event -> {
          boolean fits = parent.getClientArea().width >= widthOfAll;
          if (Controls.include(menu, !fits)) {
            buttons.forEach(button -> Controls.include(button, fits));
            parent.layout(true, true);
          }
        });
    Runnable follow =
        () -> {
          if (Controls.include(bar, context.session().model().getSetups().isEmpty())) {
            parent.layout(true, true);
          }
        };
    Controls.whileAlive(bar, context.session().addListener(change -> follow.run()));
    follow.run();
  }

  private static Control questionMenu(Composite bar, CaseContext context) {
    ToolBar tools = new ToolBar(bar, SWT.FLAT | SWT.RIGHT);
    tools.setBackground(bar.getBackground());
    Tools.dropDown(
        Tools.button(tools, "Choose a Question", "propose", "Set up the schemes that answer it"),
        menu -> {
          for (Preset preset : Presets.installed()) {
            Tools.item(menu, preset.question(), () -> apply(context, preset))
                .setToolTipText(Controls.literal(preset.description()));
          }
        });
    return tools;
  }

  /** Replaces the set-ups, and any zones that the preset needs, in one undo step. */
  public static void apply(CaseContext context, Preset preset) {
    EditingSession session = context.session();
    long revision = session.electricalRevision();
    String title = "Use Preset " + preset.id();
    Background.run(
        "Setting up the preset",
        () -> fit(preset, session.read(EcoreUtil::copy)),
        fitted -> {
          if (session.electricalRevision() != revision) {
            Dialogs.inform(title, "The case was edited meanwhile, so its set-ups were left alone.");
            return;
          }
          session.execute(
              title,
              () -> {
                fitted.zones().ifPresent(zones -> zones.applyTo(session.model()));
                session.model().getSetups().clear();
                fitted.setups().forEach(setup -> session.model().getSetups().add(setup.toSaved()));
              });
          if (!fitted.notes().isEmpty()) {
            ActionRemarks.post(context, "Set up the preset " + preset.id(), fitted.notes());
          }
        });
  }

  private static Fitted fit(Preset preset, Case copy) {
    for (Problem problem : CaseValidator.validate(copy)) {
      if (problem.isError()) {
        throw new BadValueException("Mend the errors of the case first. " + problem.message());
      }
    }
    Progress progress = Thread.currentThread()::isInterrupted;
    List<String> notes = new ArrayList<>();
    Optional<ZoneProposal> zones = Presets.zonesFor(preset, Grid.of(copy), progress, notes::add);
    zones.ifPresent(proposal -> notes.addAll(proposal.applyTo(copy)));
    return new Fitted(zones, preset.setups(Grid.of(copy), progress, notes::add), notes);
  }
}
