package org.flowgate.ui.internal.editor;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.flowgate.diagram.DiagramPage;
import org.flowgate.model.Case;
import org.flowgate.model.Equipment;
import org.flowgate.model.SchemeSetup;
import org.flowgate.model.edit.CaseContext;
import org.flowgate.model.edit.Watched;
import org.flowgate.ui.internal.comparison.run.Comparer;
import org.flowgate.ui.internal.files.DiskNotice;
import org.flowgate.ui.internal.files.DraftNotice;
import org.flowgate.ui.internal.problems.ActionRemarks;
import org.flowgate.ui.internal.problems.LiveValidation;
import org.flowgate.ui.internal.problems.ProblemsPanel;
import org.flowgate.ui.internal.properties.PropertiesPanel;
import org.flowgate.ui.internal.widgets.Controls;
import org.flowgate.ui.internal.widgets.Dock;
import org.flowgate.ui.internal.widgets.Look;

/** The controls of the case editor: the pages, with properties beside them and problems below. */
final class EditorFrame {
  private static final int SIDE_WIDTH = 336;
  private static final int BOTTOM_HEIGHT = 170;
  private static final int OUTLINE_HEIGHT = 120;

  private final CaseContext context;
  private final Composite root;
  private final Header header;
  private final Pages pages;
  private final Dock side;
  private final Dock bottom;
  private final PropertiesPanel properties;
  private final ProblemsPanel problems;
  private final Composite outline;
  private final Set<String> withProperties = new HashSet<>(Set.of(Pages.DIAGRAM, Pages.TABLES));

  /** Whether the bottom panel has opened by itself, and so closes when the page is left. */
  private boolean announcing;

  EditorFrame(Composite parent, CaseEditor editor) {
    context = editor.context();

    root = Controls.box(parent, 1, Look.paper());
    Comparer.start(context, root);
    header = new Header(root, editor);
    new DiskNotice(root, editor.document(), () -> Editors.reload(editor));
    DraftNotice.addTo(root, editor.document());
    Composite body = Controls.fill(Controls.box(root, 2, Look.paper()));
    Composite main = Controls.fill(Controls.box(body, 1, Look.paper()));
    pages = new Pages(main, context);
    pages.show(Pages.DIAGRAM);
    // A hint keeps the layout from asking every page for its size.
    GridDataFactory.fillDefaults().grab(true, true).hint(100, 100).applyTo(pages.control());
    bottom = new Dock(main, SWT.BOTTOM, BOTTOM_HEIGHT, Look.panel());
    problems =
        Controls.fill(
            new ProblemsPanel(bottom.content(), context, this::jumpTo, this::toggleProblems));
    bottom.setOpen(false);
    side = new Dock(body, SWT.RIGHT, SIDE_WIDTH, Look.panel());
    properties = Controls.fill(new PropertiesPanel(side.content(), context, side::isOpen));
    outline = createOutline(side.content());

    Watched<Optional<ActionRemarks>> remarks = context.shared(ActionRemarks.class);
    Controls.whileAlive(root, remarks.watch(latest -> latest.ifPresent(this::showRemarks)));
    LiveValidation.start(context, root);
    show(Pages.DIAGRAM);
    remarks.get().ifPresent(this::showRemarks);
  }

  private Composite createOutline(Composite parent) {
    Composite box = Controls.across(Controls.box(parent, 1, Look.panel()));
    GridLayoutFactory.fillDefaults().spacing(0, 4).extendedMargins(0, 4, 0, 4).applyTo(box);
    Controls.rule(box, true);
    org.eclipse.ui.part.IPage thumbnail = diagram().createOutline();
    thumbnail.createControl(box);
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .hint(100, OUTLINE_HEIGHT)
        .applyTo(thumbnail.getControl());
    return box;
  }

  Composite control() {
    return root;
  }

  Pages pages() {
    return pages;
  }

  DiagramPage diagram() {
    return context.shared(DiagramPage.class).get().orElseThrow();
  }

  void show(String kind) {
    if (announcing && !kind.equals(pages.current().id())) {
      announcing = false;
      bottom.setOpen(false);
    }
    arrange(kind);
    pages.show(kind);
  }

  void toggleProperties() {
    if (!withProperties.remove(pages.current().id())) {
      withProperties.add(pages.current().id());
    }
    arrange(pages.current().id());
  }

  void toggleProblems() {
    announcing = false;
    bottom.setOpen(!bottom.isOpen());
    problems.showProblems();
    arrange(pages.current().id());
  }

  private void showRemarks(ActionRemarks remarks) {
    announcing |= !bottom.isOpen();
    bottom.setOpen(true);
    problems.show(remarks);
    arrange(pages.current().id());
  }

  private void arrange(String kind) {
    side.setOpen(withProperties.contains(kind));
    if (Controls.include(outline, kind.equals(Pages.DIAGRAM))) {
      side.content().layout();
    }
    properties.refresh();
    header.showState(kind, bottom.isOpen(), side.isOpen());
  }

  /** Turns to a page on which the object can be mended, and selects it there. */
  private void jumpTo(EObject subject) {
    announcing = false;
    if (subject instanceof SchemeSetup) {
      show(Pages.COMPARE);
    } else if (EcoreUtil.isAncestor(context.session().model(), subject)) {
      boolean drawn = subject instanceof Equipment || subject instanceof Case;
      String kind =
          drawn && !pages.current().id().equals(Pages.TABLES) ? Pages.DIAGRAM : Pages.TABLES;
      withProperties.add(kind);
      show(kind);
      context.reveal(subject);
    }
  }
}
