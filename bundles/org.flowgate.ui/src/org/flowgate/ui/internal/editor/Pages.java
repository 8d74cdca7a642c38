package org.flowgate.ui.internal.editor;

import java.util.EnumMap;
import java.util.Map;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.flowgate.model.edit.CaseContext;
import org.flowgate.ui.internal.widgets.Look;

/** The stack of an editor's pages. Each is created when it is first shown. */
final class Pages {
  private final CaseContext context;
  private final Composite stack;
  private final StackLayout layout = new StackLayout();
  private final Map<PageKind, Created> created = new EnumMap<>(PageKind.class);
  private PageKind current = PageKind.DIAGRAM;

  private record Created(CasePage page, Control control) {}

  Pages(Composite parent, CaseContext context) {
    this.context = context;
    stack = new Composite(parent, SWT.NONE);
    stack.setBackground(Look.paper());
    stack.setLayout(layout);
    stack.addListener(
        SWT.Dispose, event -> created.values().forEach(each -> each.page().dispose()));
  }

  Composite control() {
    return stack;
  }

  PageKind current() {
    return current;
  }

  CasePage page(PageKind kind) {
    return get(kind).page();
  }

  Control control(PageKind kind) {
    return get(kind).control();
  }

  void show(PageKind kind) {
    current = kind;
    layout.topControl = control(kind);
    // The layout may be deferred, and a page must know at once that it is on show.
    created.forEach((each, page) -> page.control().setVisible(each == kind));
    stack.layout();
    page(kind).shown();
  }

  private Created get(PageKind kind) {
    Created known = created.get(kind);
    if (known == null) {
      CasePage page = kind.create(context);
      known = new Created(page, page.createControl(stack));
      known.control().setVisible(false);
      created.put(kind, known);
    }
    return known;
  }
}
