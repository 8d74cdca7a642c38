package org.flowgate.ui.internal.views;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.part.ViewPart;
import org.flowgate.ui.internal.editor.CaseEditor;
import org.flowgate.ui.internal.editor.CaseSelection;
import org.flowgate.ui.internal.editor.Editors;
import org.flowgate.ui.internal.widgets.Background;
import org.flowgate.ui.internal.widgets.Controls;
import org.flowgate.ui.internal.widgets.Look;

/**
 * A view that has a panel for each open case, and shows that of the editor in front. It offers the
 * case's selection to the workbench's selection service.
 *
 * @param <P> the kind of panel
 */
@NonNullByDefault({})
public abstract class CaseView<P extends Control> extends ViewPart {
  private final Map<CaseEditor, P> panels = new HashMap<>();
  private final StackLayout layout = new StackLayout();
  private final CaseSelection selection = new CaseSelection();
  private final IPartListener2 parts =
      new IPartListener2() {
        @Override
        public void partActivated(IWorkbenchPartReference part) {
          follow();
        }

        @Override
        public void partVisible(IWorkbenchPartReference part) {
          follow();
        }

        @Override
        public void partBroughtToTop(IWorkbenchPartReference part) {
          follow();
        }

        @Override
        public void partClosed(IWorkbenchPartReference part) {
          Background.later(stack.getDisplay(), CaseView.this::follow);
        }
      };

  private Composite stack;
  private Control idle;

  /** Creates the panel of one case. It is disposed when the case or the view is closed. */
  abstract P createPanel(Composite parent, CaseEditor editor);

  /** Brings a panel up to date that may have been out of sight. */
  abstract void catchUp(P panel);

  @Override
  public final void createPartControl(Composite parent) {
    stack = new Composite(parent, SWT.NONE);
    stack.setBackground(Look.panel());
    stack.setLayout(layout);
    idle = Controls.notice(stack, "No case is in front.");
    getSite().setSelectionProvider(selection);
    getSite().getPage().addPartListener(parts);
    follow();
  }

  /** Turns to the case in front. */
  final void follow() {
    if (stack.isDisposed() || PlatformUI.getWorkbench().isClosing()) {
      return;
    }
    Optional<CaseEditor> editor = Editors.active().filter(CaseEditor::isAlive);
    Optional<P> panel = editor.map(each -> panels.computeIfAbsent(each, this::create));
    selection.follow(editor.map(CaseEditor::context));
    Control front = panel.isPresent() ? panel.get() : idle;
    if (layout.topControl != front) {
      layout.topControl = front;
      Stream.of(stack.getChildren()).forEach(child -> child.setVisible(child == front));
      stack.layout();
    }
    panel.ifPresent(this::catchUp);
  }

  private P create(CaseEditor editor) {
    P panel = createPanel(stack, editor);
    editor
        .control()
        .addListener(
            SWT.Dispose,
            event -> {
              panels.remove(editor);
              if (layout.topControl == panel) {
                layout.topControl = idle;
              }
              panel.dispose();
            });
    return panel;
  }

  @Override
  public final void setFocus() {
    if (!layout.topControl.setFocus()) {
      stack.forceFocus();
    }
  }

  @Override
  public final void dispose() {
    getSite().getPage().removePartListener(parts);
    selection.follow(Optional.empty());
    super.dispose();
  }
}
