package org.flowgate.ui.internal.editor;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.flowgate.ui.CasePage;
import org.flowgate.ui.internal.context.CaseContext;
import org.flowgate.ui.internal.extensions.CaseHandle;
import org.flowgate.ui.internal.extensions.Declared;
import org.flowgate.ui.internal.widgets.Look;

/** The stack of an editor's pages. Each is created when it is first shown. */
public final class Pages {
  public static final String DIAGRAM = "org.flowgate.ui.diagram";
  public static final String TABLES = "org.flowgate.ui.tables";
  public static final String POWER_FLOW = "org.flowgate.ui.powerFlow";
  public static final String COMPARE = "org.flowgate.ui.compare";
  public static final String STUDY = "org.flowgate.ui.study";

  private final CaseContext context;
  private final List<Declared<CasePage>> declared = installed();
  private final Composite stack;
  private final StackLayout layout = new StackLayout();
  private final Map<String, Control> controls = new HashMap<>();
  private final Map<String, CasePage> pages = new HashMap<>();
  private int current;

  Pages(Composite parent, CaseContext context) {
    this.context = context;
    stack = new Composite(parent, SWT.NONE);
    stack.setBackground(Look.paper());
    stack.setLayout(layout);
  }

  /** Returns the pages that a case opened now would get, in the order of their tabs. */
  public static List<Declared<CasePage>> installed() {
    return Declared.at("pages", CasePage.class);
  }

  Composite control() {
    return stack;
  }

  Declared<CasePage> current() {
    return declared.get(current);
  }

  Control front() {
    return controls.computeIfAbsent(current().id(), id -> create(current()));
  }

  /** Makes a page the current one. An id that no page has leaves that as it is. */
  void select(String id) {
    int index = declared.stream().map(Declared::id).toList().indexOf(id);
    current = index < 0 ? current : index;
  }

  /** Brings a page to the front. */
  void show(String id) {
    select(id);
    layout.topControl = front();
    // The layout may be deferred, and a page must know at once that it is on show.
    controls.values().forEach(control -> control.setVisible(control == layout.topControl));
    stack.layout();
    Optional.ofNullable(pages.get(current().id())).ifPresent(page -> SafeRunner.run(page::shown));
  }

  private Control create(Declared<CasePage> wanted) {
    Control control =
        wanted.guarded(
            stack,
            () -> {
              CasePage page = wanted.create();
              Control made = page.createControl(stack, new CaseHandle(context));
              pages.put(wanted.id(), page);
              return made;
            });
    control.setVisible(false);
    return control;
  }
}
