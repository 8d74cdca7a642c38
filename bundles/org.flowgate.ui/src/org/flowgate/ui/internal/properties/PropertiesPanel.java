package org.flowgate.ui.internal.properties;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.flowgate.model.internal.ModelWords;
import org.flowgate.model.validation.Problem;
import org.flowgate.ui.internal.comparison.controls.VerticalScroller;
import org.flowgate.ui.internal.comparison.run.Comparer;
import org.flowgate.ui.internal.context.CaseContext;
import org.flowgate.ui.internal.widgets.Controls;
import org.flowgate.ui.internal.widgets.EditTargets;
import org.flowgate.ui.internal.widgets.Look;

/**
 * The properties of the selection, or of the case when nothing is selected. Several objects of one
 * kind are edited together.
 */
public final class PropertiesPanel extends Composite {
  private static final int MOST_PROBLEMS = 3;

  private final CaseContext context;

  private final Label title;
  private final Label note;
  private final VerticalScroller scroller;
  private final KindChooser kindChooser;
  private final Map<EClass, Form> forms = new HashMap<>();
  private @Nullable Form form;
  private List<EObject> objects = List.of();

  /** Creates the panel, which follows the case only while it is on show. */
  public PropertiesPanel(Composite parent, CaseContext context) {
    super(parent, SWT.NONE);

    this.context = context;
    setBackground(parent.getBackground());
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(this);
    Composite header = Controls.across(Controls.box(this, 1, getBackground()));
    GridLayoutFactory.fillDefaults().margins(8, 8).spacing(0, 4).applyTo(header);
    title = Controls.paragraph(header, "", Look.ink());
    title.setFont(Look.font(2, SWT.BOLD));
    note = Controls.paragraph(header, "", Look.muted());
    scroller = Controls.fill(new VerticalScroller(this));
    kindChooser = new KindChooser(scroller, context.selection());
    // Delete in a check box must not fall through to the page, and delete the element.
    EditTargets.attach(this, verb -> {});
    Controls.whileAlive(
        this,
        context.selection().watch(selection -> refresh()),
        context.problems().watch(problems -> showProblems()),
        Comparer.of(context).watch(this::showSurroundings),
        context
            .session()
            .addListener(
                change -> {
                  if (!change.diagramOnly()) {
                    refresh();
                  }
                }));
  }

  /** Shows the present selection. */
  public void refresh() {
    if (!isVisible()) {
      return;
    }
    List<EObject> selection = context.selection().get();
    List<EObject> wanted = selection.isEmpty() ? List.of(context.session().model()) : selection;
    Form old = form;
    if (old != null && !wanted.equals(objects)) {
      objects = wanted;
      old.store();
    }
    objects = wanted;
    List<EClass> kinds = wanted.stream().map(EObject::eClass).distinct().toList();
    title.setText(
        Controls.literal(
            wanted.size() == 1 ? ModelWords.describe(wanted.get(0)) : KindChooser.count(wanted)));
    Form shown = kinds.size() == 1 ? forms.computeIfAbsent(kinds.get(0), this::createForm) : null;
    form = shown;
    if (old != null && old != shown) {
      old.setVisible(false);
    }
    kindChooser.setVisible(shown == null);
    if (shown == null) {
      kindChooser.show(wanted);
      scroller.show(kindChooser);
    } else {
      shown.show(wanted);
      if (shown != old) {
        shown.setVisible(true);
        resized();
      }
    }
    showProblems();
  }

  private void showSurroundings() {
    Form shown = form;
    if (shown != null && isVisible()) {
      shown.showSurroundings(objects);
    }
  }

  private Form createForm(EClass type) {
    return new Form(scroller, context, type, this::resized);
  }

  private void resized() {
    Form shown = form;
    if (shown != null) {
      shown.layout(true, true);
      scroller.show(shown);
    }
  }

  private void showProblems() {
    Set<EObject> subjects = new HashSet<>(objects);
    List<Problem> own =
        context.problems().get().stream()
            .filter(problem -> subjects.contains(problem.subject()))
            .toList();
    Form shown = form;
    if (shown == null) {
      setNote(
          "Elements of one kind are edited together. The Case menu assigns any selection.",
          Look.muted());
    } else {
      shown.mark(own);
      setNote(
          own.stream().limit(MOST_PROBLEMS).map(Problem::message).collect(Collectors.joining("\n")),
          own.stream().anyMatch(Problem::isError) ? Look.error() : Look.warning());
    }
  }

  private void setNote(String text, Color colour) {
    note.setForeground(colour);
    if (Controls.include(note, !text.isEmpty()) | !note.getText().equals(Controls.literal(text))) {
      note.setText(Controls.literal(text));
      layout(new Control[] {note});
    }
  }
}
