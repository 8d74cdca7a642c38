package org.flowgate.ui.internal.editor;

import java.util.stream.Stream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.part.EditorPart;
import org.flowgate.diagram.DiagramPage;
import org.flowgate.model.edit.CaseContext;
import org.flowgate.model.edit.EditVerb;
import org.flowgate.model.file.CaseException;
import org.flowgate.model.file.CaseFiles;
import org.flowgate.ui.internal.files.CaseDocument;
import org.flowgate.ui.internal.widgets.Controls;
import org.flowgate.ui.internal.widgets.Dialogs;
import org.flowgate.ui.internal.widgets.EditTargets;
import org.flowgate.ui.internal.widgets.Look;
import org.flowgate.ui.internal.widgets.Switcher;

/** The editor of one case. All its pages share one selection and one undo stack. */
@NonNullByDefault({})
public final class CaseEditor extends EditorPart {
  static final String ID = "org.flowgate.ui.case";

  private CaseDocument document;
  private Pages pages;
  private Switcher tabs;

  @Override
  public void init(IEditorSite site, IEditorInput input) {
    setSite(site);
    setInput(input);
    document = ((CaseInput) input).document();
    setPartName(document.name());
  }

  @Override
  public void createPartControl(Composite parent) {
    Composite root = Controls.box(parent, 1, Look.paper());
    tabs = new Switcher(root, SWT.HORIZONTAL);
    Stream.of(PageKind.values()).forEach(kind -> tabs.add(kind.title(), kind.icon()));
    tabs.onSelection(index -> show(PageKind.values()[index]));
    Controls.rule(root, true);
    pages = new Pages(root, context());
    Controls.fill(pages.control());
    pages.show(PageKind.DIAGRAM);
    Controls.whileAlive(
        root, context().session().watchDirty(dirty -> firePropertyChange(PROP_DIRTY)));
  }

  public CaseContext context() {
    return document.context();
  }

  /** Brings a page to the front, and returns its control. */
  public Control show(PageKind kind) {
    tabs.select(kind.ordinal());
    pages.show(kind);
    setFocus();
    return pages.control(kind);
  }

  /** Returns the diagram editor. */
  public DiagramPage diagram() {
    return ((OneLinePage) pages.page(PageKind.DIAGRAM)).diagram();
  }

  public void undo() {
    context().session().undo();
  }

  public void redo() {
    context().session().redo();
  }

  /** Carries out a verb of the Edit menu on whatever has the keyboard. */
  public void perform(EditVerb verb) {
    EditTargets.dispatch(Display.getCurrent().getFocusControl(), verb, pages.page(pages.current()));
  }

  @Override
  public void setFocus() {
    pages.page(pages.current()).setFocus(pages.control(pages.current()));
  }

  @Override
  public boolean isDirty() {
    return context().session().isDirty();
  }

  @Override
  public void doSave(IProgressMonitor monitor) {
    try {
      CaseFiles.save(context().session().model(), document.origin());
      context().session().markSaved();
    } catch (CaseException e) {
      Dialogs.error("Save", e);
    }
  }

  @Override
  public boolean isSaveAsAllowed() {
    return false;
  }

  @Override
  public void doSaveAs() {}
}
