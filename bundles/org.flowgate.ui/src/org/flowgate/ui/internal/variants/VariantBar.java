package org.flowgate.ui.internal.variants;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.flowgate.model.change.Amendment;
import org.flowgate.model.change.Variant;
import org.flowgate.model.edit.EditingSession;
import org.flowgate.model.edit.SavedVariants;
import org.flowgate.report.variants.VariantAnswers;
import org.flowgate.ui.internal.comparison.controls.Chooser;
import org.flowgate.ui.internal.comparison.controls.Tools;
import org.flowgate.ui.internal.comparison.run.Latest;
import org.flowgate.ui.internal.context.CaseContext;
import org.flowgate.ui.internal.widgets.Controls;
import org.flowgate.ui.internal.widgets.Look;

/**
 * The bar above all pages of a case that has variants. It chooses which one is shown and edited,
 * and lists its changes.
 */
public final class VariantBar {
  private static final int LIST_ROWS = 5;

  private final EditingSession session;
  private final VariantActions actions;
  private final Composite box;
  private final Composite bar;
  private final Chooser shown;
  private final ToolBar tools;
  private final ToolItem listed;
  private final List<ToolItem> ofVariant = new ArrayList<>();
  private final Label hint;
  private final Composite details;
  private final org.eclipse.swt.widgets.List changes;
  private final Button remove;
  private final Latest reading;
  private List<String> names = List.of();
  private List<Amendment> known = List.of();

  /** Takes a line of the parent's grid while the case has variants. */
  public VariantBar(Composite parent, CaseContext context) {
    session = context.session();
    actions = new VariantActions(context);
    box = Controls.across(Controls.box(parent, 1, Look.paper()));
    reading = new Latest(box);
    bar = Controls.wrappingBar(box, Look.panel());
    shown = new Chooser(bar, "Variant", List.of(VariantAnswers.BASE), this::switchVariant);
    tools = new ToolBar(bar, SWT.FLAT | SWT.RIGHT);
    on(
        Tools.button(tools, "New", "add", "Start another variant of the base case"),
        actions::askNew);
    listed =
        on(
            Tools.toggle(tools, "Changes", "tables", "List the changes of this variant"),
            this::update);
    ofVariant.add(listed);
    ofVariant.add(
        on(Tools.button(tools, "Rename", "properties", "Rename this variant"), actions::askRename));
    ofVariant.add(
        on(
            Tools.button(tools, "Delete", "delete", "Delete this variant; Undo brings it back"),
            actions::delete));
    hint = Controls.label(bar, "", Look.muted());
    details = Controls.bar(box, 2, Look.paper());
    changes =
        new org.eclipse.swt.widgets.List(
            details, SWT.BORDER | SWT.MULTI | SWT.V_SCROLL | SWT.H_SCROLL);
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .span(1, 2)
        .hint(100, LIST_ROWS * changes.getItemHeight())
        .applyTo(changes);
    GridDataFactory.fillDefaults()
        .applyTo(Controls.button(details, "Add\u2026", actions::askChange));
    remove = Controls.button(details, "Remove", this::removeSelected);
    GridDataFactory.fillDefaults().align(SWT.FILL, SWT.BEGINNING).applyTo(remove);
    changes.addListener(SWT.Selection, event -> remove.setEnabled(changes.getSelectionCount() > 0));
    Controls.rule(box, true);
    Controls.whileAlive(
        box,
        session.addListener(
            change -> {
              if (!change.diagramOnly()) {
                update();
              }
            }));
    update();
  }

  private static ToolItem on(ToolItem item, Runnable work) {
    item.addListener(SWT.Selection, event -> work.run());
    return item;
  }

  private void switchVariant() {
    actions.show(shown.index() > 0 ? Optional.of(names.get(shown.index() - 1)) : Optional.empty());
    update();
  }

  private void removeSelected() {
    Set<Integer> chosen =
        Arrays.stream(changes.getSelectionIndices()).boxed().collect(Collectors.toSet());
    List<Amendment> kept =
        IntStream.range(0, known.size())
            .filter(index -> !chosen.contains(index))
            .mapToObj(known::get)
            .toList();
    actions.revise("Remove Change", present -> kept);
  }

  private void update() {
    Optional<String> active = session.activeVariant();
    names = SavedVariants.names(session.model());
    shown.setEntries(Stream.concat(Stream.of(VariantAnswers.BASE), names.stream()).toList());
    shown.select(active.map(name -> names.indexOf(name) + 1).orElse(0));
    ofVariant.forEach(item -> item.setEnabled(active.isPresent()));
    String text =
        active.isPresent()
            ? "Your edits go to this variant."
            : "Your edits carry into every variant.";
    boolean moved = !text.equals(hint.getText());
    hint.setText(text);
    paint(bar, active.isPresent() ? Look.tint(Look.accent(), 0.14) : Look.panel());
    boolean listing = active.isPresent() && listed.getSelection();
    moved |= Controls.include(details, listing);
    moved |= Controls.include(box, !names.isEmpty());
    if (moved) {
      box.getParent().layout(true, true);
    }
    remove.setEnabled(false);
    changes.setEnabled(false);
    if (listing) {
      reading.compute(
          () ->
              SavedVariants.find(session.storedCopy(), active.get())
                  .map(Variant::changes)
                  .orElse(List.of()),
          this::list);
    }
  }

  private void list(List<Amendment> found) {
    known = found;
    changes.setItems(
        found.isEmpty()
            ? new String[] {"No change yet. Edit the case as usual, or press Add."}
            : found.stream().map(Amendment::toString).toArray(String[]::new));
    changes.setEnabled(!found.isEmpty());
  }

  private static void paint(Control control, Color colour) {
    if (!(control instanceof Combo)) {
      control.setBackground(colour);
      if (control instanceof Composite composite) {
        Arrays.stream(composite.getChildren()).forEach(child -> paint(child, colour));
      }
    }
  }
}
