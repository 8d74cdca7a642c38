package org.flowgate.ui.internal.editor;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.ISaveablePart2;
import org.eclipse.ui.ISelectionListener;
import org.eclipse.ui.ISelectionService;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.part.EditorPart;
import org.eclipse.ui.views.contentoutline.IContentOutlinePage;
import org.flowgate.diagram.DiagramPage;
import org.flowgate.model.Case;
import org.flowgate.model.Equipment;
import org.flowgate.model.SchemeSetup;
import org.flowgate.model.edit.EditingSession;
import org.flowgate.model.edit.Subscription;
import org.flowgate.ui.internal.context.CaseContext;
import org.flowgate.ui.internal.context.EditVerb;
import org.flowgate.ui.internal.files.CaseDocument;
import org.flowgate.ui.internal.files.Recovery;
import org.flowgate.ui.internal.files.Saving;
import org.flowgate.ui.internal.overlays.OverlayChooser;
import org.flowgate.ui.internal.views.CaseView;
import org.flowgate.ui.internal.views.Views;
import org.flowgate.ui.internal.widgets.Controls;
import org.flowgate.ui.internal.widgets.Dialogs;
import org.flowgate.ui.internal.widgets.EditTargets;
import org.flowgate.ui.internal.widgets.PendingEdits;

/** The editor of one case. All its pages share one selection and one undo stack. */
@NonNullByDefault({})
public final class CaseEditor extends EditorPart implements ISaveablePart2 {
  static final String ID = "org.flowgate.ui.case";

  private CaseDocument document;
  private EditorFrame frame;
  private final CaseSelection selection = new CaseSelection();

  @Override
  public void init(IEditorSite site, IEditorInput input) {
    setSite(site);
    setInput(input);
    document = ((CaseInput) input).document();
    showName();
  }

  @Override
  public void createPartControl(Composite parent) {
    frame = new EditorFrame(parent, this);
    selection.follow(Optional.of(context()));
    getSite().setSelectionProvider(selection);
    // What a plug-in's own view selects of this case becomes the selection of all its pages.
    ISelectionListener others =
        (part, selected) -> {
          if (!(part instanceof CaseEditor || part instanceof CaseView)
              && selected != null
              && !selected.isEmpty()) {
            selection.setSelection(selected);
          }
        };
    getSite().getService(ISelectionService.class).addSelectionListener(others);
    EditingSession session = document.session();
    Subscription draft = Recovery.CURRENT.protect(document);
    IWorkbench workbench = PlatformUI.getWorkbench();
    Controls.whileAlive(
        frame.control(),
        session.watchDirty(dirty -> firePropertyChange(IEditorPart.PROP_DIRTY)),
        document.origin().watch(origin -> showName()),
        () -> {
          // At an exit the advisor decides: only it can tell an orderly one from an emergency.
          if (!workbench.isClosing()) {
            draft.close();
          }
        });
  }

  /** Tells whether the editor has its controls, and has not been closed. */
  public boolean isAlive() {
    return frame != null && !frame.control().isDisposed();
  }

  /** Called once the editor is in the window. */
  void opened() {
    Views.arrange();
    frame.announceRemarks(context());
  }

  @Override
  public <T> T getAdapter(Class<T> type) {
    return type == IContentOutlinePage.class && isAlive()
        ? type.cast(diagram().createOutline())
        : super.getAdapter(type);
  }

  private void showName() {
    setPartName(document.name());
    setTitleToolTip(getEditorInput().getToolTipText());
  }

  public CaseDocument document() {
    return document;
  }

  public CaseContext context() {
    return document.context();
  }

  /** Returns the control that holds the pages. */
  public Composite control() {
    return frame.control();
  }

  /** Brings a page to the front, and returns its control. */
  public Control show(String pageId) {
    PendingEdits.store();
    frame.show(pageId);
    getSite().getPage().activate(this);
    setFocus();
    return frame.pages().front();
  }

  /** Returns the id of the page in front. */
  public String currentPage() {
    return frame.pages().current().id();
  }

  /** Turns to the diagram, and selects the elements there. */
  public void showOnDiagram(List<? extends EObject> elements) {
    show(Pages.DIAGRAM);
    OverlayChooser.of(context()).showAnyResults();
    context().selection().set(List.copyOf(elements));
    diagram().reveal(elements);
  }

  /** Returns the diagram editor. */
  public DiagramPage diagram() {
    return context().shared(DiagramPage.class).get().orElseThrow();
  }

  /** Tells whether the page in front is one for editing, with the tree and properties beside it. */
  public boolean editsElements() {
    return !isAlive() || Boolean.parseBoolean(frame.pages().current().attribute("editsElements"));
  }

  /** Returns the page of the manual about the page in front, or "". */
  public String helpPage() {
    return frame.pages().current().attribute("help");
  }

  /** Returns the column under the header, in which a banner may stand. */
  public Composite banners() {
    return frame.banners();
  }

  /** Turns to a diagram of the elements and their neighbours. */
  public void showNeighbourhood(List<? extends EObject> elements) {
    show(Pages.DIAGRAM);
    OverlayChooser.of(context()).showAnyResults();
    diagram().diagrams().neighbourhood(elements);
  }

  /** Turns to a page on which the object can be mended, and selects it there. */
  public void jumpTo(EObject subject) {
    frame.keepProblems();
    if (subject instanceof SchemeSetup) {
      show(Pages.COMPARE);
    } else if (EcoreUtil.isAncestor(document.session().model(), subject)) {
      boolean drawn = subject instanceof Equipment || subject instanceof Case;
      show(drawn && !currentPage().equals(Pages.TABLES) ? Pages.DIAGRAM : Pages.TABLES);
      Views.show(Views.PROPERTIES);
      context().reveal(subject);
    }
  }

  public void undo() {
    PendingEdits.store();
    document.session().undo();
  }

  public void redo() {
    PendingEdits.store();
    document.session().redo();
  }

  /** Carries out a verb of the Edit menu on whatever has the keyboard. */
  public void perform(EditVerb verb) {
    EditTargets.dispatch(Display.getCurrent().getFocusControl(), verb, frame.pages().front());
  }

  @Override
  public void setFocus() {
    frame.pages().front().setFocus();
  }

  @Override
  public boolean isDirty() {
    return document.session().isDirty();
  }

  /** Saves, asking for a file if the case has none. Returns false if the case was not saved. */
  public boolean save() {
    PendingEdits.store();
    return keepingFocus(() -> Saving.save(document));
  }

  /** Saves to a file, which becomes the case's own. Returns false if that failed. */
  public boolean saveTo(Path file) {
    PendingEdits.store();
    return keepingFocus(() -> Saving.saveTo(document, file));
  }

  /** The window is disabled during a save, after which the keyboard could land in any field. */
  private boolean keepingFocus(BooleanSupplier saving) {
    Control focus = Display.getCurrent().getFocusControl();
    boolean saved = saving.getAsBoolean();
    if (focus == null || focus.isDisposed() || !focus.forceFocus()) {
      setFocus();
    }
    return saved;
  }

  @Override
  public void doSave(IProgressMonitor monitor) {
    if (!save()) {
      monitor.setCanceled(true);
    }
  }

  @Override
  public boolean isSaveAsAllowed() {
    return true;
  }

  @Override
  public void doSaveAs() {
    PendingEdits.store();
    keepingFocus(() -> Saving.saveAs(document));
  }

  /** Saves right here, so that a save that fails or is cancelled keeps the editor open. */
  @Override
  public int promptToSaveOnClose() {
    String question = "Save the changes to " + document.name() + "?";
    int answer = Dialogs.ask("Unsaved Changes", question, "Save", "Don't Save", "Cancel");
    return answer == 1 || answer == 0 && save() ? NO : CANCEL;
  }
}
