package org.flowgate.ui.internal.editor;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.widgets.Composite;
import org.flowgate.ui.internal.comparison.run.Comparer;
import org.flowgate.ui.internal.context.CaseContext;
import org.flowgate.ui.internal.files.DiskNotice;
import org.flowgate.ui.internal.files.DraftNotice;
import org.flowgate.ui.internal.problems.ActionRemarks;
import org.flowgate.ui.internal.problems.LiveValidation;
import org.flowgate.ui.internal.variants.VariantBar;
import org.flowgate.ui.internal.views.Views;
import org.flowgate.ui.internal.widgets.Controls;
import org.flowgate.ui.internal.widgets.Look;

/** The controls of the case editor: the header, any banners, and the pages. */
final class EditorFrame {
  private final Composite root;
  private final Header header;
  private final Composite banners;
  private final Pages pages;

  /** Whether the problems view has opened by itself, and so closes when the page is left. */
  private boolean announcing;

  EditorFrame(Composite parent, CaseEditor editor) {
    CaseContext context = editor.context();
    root = Controls.box(parent, 1, Look.paper());
    Comparer.start(context, root);
    header = new Header(root, editor);
    new DiskNotice(root, editor.document(), () -> Editors.reload(editor));
    DraftNotice.addTo(root, editor.document());
    new VariantBar(root, context);
    banners = Controls.across(Controls.box(root, 1, Look.paper()));
    pages = new Pages(root, context);
    // A hint keeps the layout from asking every page for its size.
    GridDataFactory.fillDefaults().grab(true, true).hint(100, 100).applyTo(pages.control());
    Controls.whileAlive(
        root, context.shared(ActionRemarks.class).watch(latest -> announceRemarks(context)));
    LiveValidation.start(context, root);
    pages.show(Pages.DIAGRAM);
  }

  Composite control() {
    return root;
  }

  Composite banners() {
    return banners;
  }

  Pages pages() {
    return pages;
  }

  void show(String pageId) {
    if (announcing && !pageId.equals(pages.current().id())) {
      announcing = false;
      Views.close(Views.PROBLEMS);
    }
    pages.select(pageId);
    header.select(pages.current().id());
    // The page gets its final size before it is first laid out.
    Views.arrange();
    pages.show(pageId);
  }

  /** Opens the problems view if the case has remarks for it. */
  void announceRemarks(CaseContext context) {
    if (context.shared(ActionRemarks.class).get().isPresent()) {
      announcing |= !Views.isShown(Views.PROBLEMS);
      Views.show(Views.PROBLEMS);
    }
  }

  /** Leaves the problems view open, as the user is working with it. */
  void keepProblems() {
    announcing = false;
  }
}
