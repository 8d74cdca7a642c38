package org.flowgate.diagram;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IMenuListener;
import org.eclipse.jface.action.IToolBarManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.ToolBarManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.views.contentoutline.IContentOutlinePage;
import org.flowgate.diagram.internal.canvas.Camera;
import org.flowgate.diagram.internal.canvas.Members;
import org.flowgate.diagram.internal.canvas.SceneCanvas;
import org.flowgate.diagram.internal.canvas.Selections;
import org.flowgate.diagram.internal.editor.Actions;
import org.flowgate.diagram.internal.editor.Board;
import org.flowgate.diagram.internal.editor.FindBox;
import org.flowgate.diagram.internal.editor.Headline;
import org.flowgate.diagram.internal.editor.NamedDiagrams;
import org.flowgate.diagram.internal.editor.OutlinePage;
import org.flowgate.diagram.internal.editor.Pictures;
import org.flowgate.diagram.internal.editor.ToolPalette;
import org.flowgate.drawing.oneline.DiagramLegend;
import org.flowgate.drawing.oneline.DiagramScope;
import org.flowgate.drawing.oneline.OneLine;
import org.flowgate.drawing.oneline.Overlay;
import org.flowgate.model.edit.EditingSession;

/**
 * The diagram editor of one case, with its palette, tool bar and legend. Its selection holds model
 * elements. Every gesture is one step of the session. It lives as long as its control.
 */
public final class DiagramPage extends Selections {
  private static final int NARROW = 640;

  private final Composite control;
  private final SceneCanvas canvas;
  private final Headline headline;
  private final Board board;
  private final Predicate<Path> writable;
  private final Actions actions;

  private final List<ToolBarManager> toolBars = new ArrayList<>();
  private final MenuManager menu = new MenuManager();

  /**
   * Shows the session's case, laying it out in the background if it has no diagram.
   *
   * @param writable whether a picture may be exported to a file; it tells the user why not
   */
  public DiagramPage(
      Composite parent,
      EditingSession session,
      DiagramScope scope,
      boolean snapping,
      Predicate<Path> writable) {
    this.writable = writable;
    control =
        new Composite(parent, SWT.NONE) {
          @Override
          public boolean setFocus() {
            return canvas.setFocus();
          }
        };
    GridLayoutFactory.fillDefaults().numColumns(3).spacing(0, 0).applyTo(control);
    Composite header = createHeader();
    ScrolledComposite side = new ScrolledComposite(control, SWT.V_SCROLL);
    GridDataFactory.fillDefaults().span(1, 3).hint(SWT.DEFAULT, 100).applyTo(side);
    GridDataFactory.fillDefaults()
        .span(1, 3)
        .applyTo(new Label(control, SWT.SEPARATOR | SWT.VERTICAL));
    headline = new Headline(control);
    canvas = new SceneCanvas(control, new Camera());
    GridDataFactory.fillDefaults().grab(true, true).applyTo(canvas);
    DrawingCanvas legend = new DrawingCanvas(control);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(legend);

    board =
        new Board(
            session,
            canvas,
            this::chosen,
            scene -> {
              legend.setDrawing(
                  (width, height) -> DiagramLegend.strip(scene.diagram(), scene.overlay(), width));
              legend.requestLayout();
            });
    board.setSnapping(snapping);

    ToolPalette palette = new ToolPalette(side, board);
    palette.select();
    control.addListener(SWT.Resize, event -> palette.setCompact(control.getSize().x < NARROW));
    actions = new Actions(board, pictures());
    actions.fill(() -> addToolBar(header));
    toolBars.forEach(bar -> bar.update(true));
    addToolBar(header);
    actions.offer(new FindBox(header, board));
    menu.setRemoveAllWhenShown(true);
    menu.addMenuListener(actions::fill);
    canvas.setMenu(menu.createContextMenu(canvas));
    control.addDisposeListener(
        event -> {
          toolBars.forEach(ToolBarManager::dispose);
          menu.dispose();
        });
    board.open(scope);
  }

  private ToolBarManager addToolBar(Composite header) {
    ToolBarManager bar = new ToolBarManager(SWT.FLAT | SWT.RIGHT);
    bar.createControl(header);
    toolBars.add(bar);
    return bar;
  }

  private Composite createHeader() {
    Composite header = new Composite(control, SWT.NONE);
    // A hint keeps the tools from pushing the sheet out of a narrow window.
    GridDataFactory.fillDefaults()
        .span(3, 1)
        .grab(true, false)
        .hint(100, SWT.DEFAULT)
        .applyTo(header);
    header.setLayout(new WrappingRow(4, 2));
    GridDataFactory.fillDefaults()
        .span(3, 1)
        .applyTo(new Label(control, SWT.SEPARATOR | SWT.HORIZONTAL));
    return header;
  }

  public Control control() {
    return control;
  }

  /** Selects elements and brings them into view, on the whole network if this diagram lacks any. */
  public void reveal(Collection<? extends EObject> elements) {
    board.catchUp();
    if (!Members.of(elements).stream().allMatch(each -> oneLine().glyph(each).isPresent())) {
      board.setScope(board.scope().on(Optional.empty()).hiding(Set.of()));
    }
    setSelection(new StructuredSelection(List.copyOf(elements)));
    board.follow(selected());
    canvas.reveal(elements);
  }

  /** Flags the elements that have problems, in place of those flagged before. */
  public void setMarkers(Map<EObject, Marker> markers) {
    canvas.setMarkers(markers);
  }

  /** Shows a result on the diagram, or none with {@link Overlay#NONE}. */
  public void setOverlay(Overlay overlay) {
    board.setOverlay(overlay);
  }

  /** Writes a sentence above the sheet and on its prints, or none if it is empty. */
  public void setHeadline(String sentence, boolean warning) {
    headline.show(sentence, warning);
  }

  /** The action for Cut, Copy, Paste, Delete, Select All, Rename or Find by its workbench id. */
  public @Nullable IAction action(String id) {
    return actions.global(id);
  }

  /** Lets a listener append to the context menu each time it opens. */
  public void addMenuListener(IMenuListener listener) {
    menu.addMenuListener(listener);
  }

  /** A tool bar after the editor's own, to be filled and then updated. */
  public IToolBarManager toolBar() {
    return toolBars.get(toolBars.size() - 1);
  }

  /** A thumbnail that moves the view. It needs no page site. */
  public IContentOutlinePage createOutline() {
    return new OutlinePage(canvas);
  }

  /** What prints and exports the diagram as it is shown. */
  public Pictures pictures() {
    return new Pictures(board, headline, writable);
  }

  /** What makes the further diagrams of the case, and turns to them. */
  public NamedDiagrams diagrams() {
    return new NamedDiagrams(board);
  }

  /** Which diagram is on show, and how much of it. */
  public DiagramScope scope() {
    return board.scope();
  }

  public void setScope(DiagramScope scope) {
    board.setScope(scope);
  }

  /** Places every bus afresh, in the background, as one step. */
  public void layOut() {
    actions.layOut();
  }

  /** The diagram as it stands; empty while the first layout is under way. */
  public OneLine oneLine() {
    return board.diagram();
  }

  @Override
  @NonNullByDefault({})
  protected void show(List<EObject> elements) {
    board.follow(elements);
  }
}
