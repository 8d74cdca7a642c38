package org.flowgate.diagram.internal.editor;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.gef.EditDomain;
import org.eclipse.gef.commands.Command;
import org.eclipse.swt.SWT;
import org.flowgate.diagram.internal.canvas.SceneCanvas;
import org.flowgate.drawing.Point;
import org.flowgate.drawing.Surface;
import org.flowgate.drawing.oneline.Arrangement;
import org.flowgate.drawing.oneline.DiagramScope;
import org.flowgate.drawing.oneline.Glyph;
import org.flowgate.drawing.oneline.Kind;
import org.flowgate.drawing.oneline.OneLine;
import org.flowgate.drawing.oneline.Overlay;
import org.flowgate.drawing.oneline.Scene;
import org.flowgate.drawing.oneline.Shapes;
import org.flowgate.model.Bus;
import org.flowgate.model.Case;
import org.flowgate.model.Diagram;
import org.flowgate.model.DiagramNote;
import org.flowgate.model.Equipment;
import org.flowgate.model.FlowgateFactory;
import org.flowgate.model.edit.Change;
import org.flowgate.model.edit.EditingSession;
import org.flowgate.model.edit.Subscription;

/** The state of one editor, which keeps the canvas and the edit parts in step with the session. */
public final class Board {
  static final double GRID = 10;

  /** Up to this many buses are placed at once; more are placed in the background. */
  private static final int QUICK_LAYOUT = 15;

  /** Up to this many elements, a gesture is shown in full; above it, as an outline. */
  private static final int LIVE_PREVIEW = 800;

  private static final String HINT = "Choose Bus in the palette, then click here to start drawing.";

  private final EditingSession session;
  private final SceneCanvas canvas;
  private final EditDomain domain = new EditDomain();
  private final OneLineViewer viewer;
  private final LayoutJob layout;
  private final Consumer<Scene> sceneListener;
  private final Consumer<List<EObject>> selectionListener;
  private final List<Runnable> watchers = new ArrayList<>();

  /** The elements that have come, gone or changed since the diagram was last worked out. */
  private final Set<EObject> edited = new HashSet<>();

  private DiagramScope scope = DiagramScope.WHOLE;
  private Scene scene;
  private boolean snapping = true;
  private boolean following;
  private boolean dragging;
  private boolean stale;

  /** Whether more than the drawing has been edited since the diagram was last worked out. */
  private boolean dataChanged;

  /** Whether elements may have come onto the diagram or left it since then. */
  private boolean recounted;

  /** A selection made elsewhere while the diagram was stale. */
  private Optional<List<EObject>> awaited = Optional.empty();

  private Point size = Point.ORIGIN;

  /**
   * Puts an editor on a canvas.
   *
   * @param selectionListener hears of the elements that the user selects
   * @param sceneListener hears of each new overlay, and of each diagram that is more than
   *     rearranged
   */
  public Board(
      EditingSession session,
      SceneCanvas canvas,
      Consumer<List<EObject>> selectionListener,
      Consumer<Scene> sceneListener) {
    this.session = session;
    this.canvas = canvas;
    this.selectionListener = selectionListener;
    this.sceneListener = sceneListener;
    scene = canvas.scene();
    layout = new LayoutJob(session, canvas);
    domain.setCommandStack(new SessionCommandStack(session));
    viewer = new OneLineViewer(this);
    domain.addViewer(viewer);
  }

  /** Shows the case, and follows its changes from now on. */
  public void open(DiagramScope first) {
    scope = first;
    viewer.setControl(canvas);
    viewer.setContents(model());
    viewer.addSelectionChangedListener(event -> selectionChanged());
    canvas.setGridVisible(snapping);
    canvas.addListener(SWT.Resize, event -> keepCorner());
    Subscription subscription = session.addListener(this::changed);
    canvas.setPreparation(this::catchUp);
    canvas.addDisposeListener(event -> subscription.close());
    refresh();
  }

  /** When a panel or the legend takes room from the canvas, what is drawn stays where it is. */
  private void keepCorner() {
    Point before = size;
    size = new Point(canvas.getSize().x, canvas.getSize().y);
    if (!canvas.camera().isFitting()
        && before.x() > 1
        && before.y() > 1
        && !model().getBuses().isEmpty()) {
      canvas.camera().panBy(size.minus(before).times(0.5));
    }
  }

  private void changed(Change change) {
    dataChanged |= !change.diagramOnly();
    recounted |= !change.added().isEmpty() || !change.removed().isEmpty();
    Stream.of(change.added(), change.removed(), change.changed())
        .flatMap(Set::stream)
        .forEach(this::noteEdited);
    if (dragging) {
      // An undo from the keyboard may have taken away what is being dragged.
      domain.loadDefaultTool();
    }
    // Edits on other pages do not wait for a diagram that nobody sees.
    stale = true;
    if (canvas.isVisible()) {
      catchUp();
    }
  }

  /** A change of a bid, or of another part of an element, counts as one of the element. */
  private void noteEdited(EObject object) {
    for (EObject owner = object; owner != null; owner = owner.eContainer()) {
      if (owner instanceof Equipment) {
        edited.add(owner);
      }
    }
  }

  /** Takes in the edits that were made while the diagram was hidden. */
  public void catchUp() {
    if (stale) {
      stale = false;
      refresh();
      awaited.ifPresent(this::follow);
      awaited = Optional.empty();
    }
  }

  private void refresh() {
    if (scope.named().filter(named -> named.eContainer() == null).isPresent()) {
      setScope(scope.on(Optional.empty()));
      return;
    }
    List<Bus> members = scope.members(model());
    Arrangement arrangement = Shapes.read(model(), scope);
    // A bus that the file does not place stays where it was last shown.
    arrangement.fillFrom(diagram().arrangement(), members);
    if (arrangement.unplaced(members).size() > QUICK_LAYOUT) {
      DiagramScope asked = scope;
      if (!layout.isRunning()) {
        layout.place(members, arrangement, found -> adopt(found, asked));
      }
      return;
    }
    OneLine fresh = diagram().revised(model(), arrangement, edited, scope);
    if (!fresh.looksLike(diagram())) {
      show(new Scene(fresh, scene.overlay()));
    }
    edited.clear();
    dataChanged = false;
    recounted = false;
    watchers.forEach(Runnable::run);
    if (!layout.isRunning()) {
      canvas.setNotice(model().getBuses().isEmpty() ? HINT : "");
    }
    if (model().getBuses().isEmpty()) {
      canvas.camera().look(Point.ORIGIN, 1);
    }
  }

  /** Takes the places that the background layout found for buses that had none. */
  private void adopt(Arrangement found, DiagramScope asked) {
    List<Bus> members = asked.members(model());
    Arrangement stored = Shapes.read(model(), asked);
    // A layout of all the buses brings its bends too.
    Arrangement arrangement = stored.unplaced(members).size() == members.size() ? found : stored;
    arrangement.fillFrom(found, members);
    session.prepare("Lay Out", () -> Shapes.store(arrangement, model(), asked));
    refresh();
  }

  /**
   * Lays out buses in the background, and then makes them the diagram's as one step.
   *
   * @param given the places that stay as they are
   */
  void rearrange(String label, Collection<Bus> buses, Arrangement given) {
    DiagramScope asked = scope;
    if (!layout.isRunning()) {
      layout.place(
          buses,
          given,
          found -> {
            session.execute(label, () -> Shapes.store(found, model(), asked));
            refresh();
            canvas.camera().setFitting(true);
          });
    }
  }

  public DiagramScope scope() {
    return scope;
  }

  /** Turns to another diagram of the case, or shows more or less of this one. */
  public void setScope(DiagramScope wanted) {
    boolean another = !wanted.named().equals(scope.named());
    if (another) {
      domain.loadDefaultTool();
      scene = new Scene(OneLine.of(FlowgateFactory.eINSTANCE.createCase()), scene.overlay());
      canvas.setScene(scene);
      canvas.camera().setFitting(true);
    }
    scope = wanted;
    recounted = true;
    stale = false;
    refresh();
    if (another && diagram().glyphs().isEmpty()) {
      show(scene);
    }
    awaited.ifPresent(this::follow);
    awaited = Optional.empty();
  }

  /** Selects something that has no symbol of its own, such as a zone. */
  void selectGroup(EObject group) {
    follow(List.of(group));
    selectionListener.accept(List.of(group));
  }

  EditingSession session() {
    return session;
  }

  private void show(Scene fresh) {
    boolean sameElements =
        !recounted
            && fresh.diagram().glyphs().size() == diagram().glyphs().size()
            && scope.named().isEmpty();
    scene = fresh;
    canvas.setScene(fresh);
    if (!sameElements) {
      viewer.refreshParts();
    }
    if (!sameElements || dataChanged) {
      sceneListener.accept(fresh);
    }
    viewer.renewHandles();
  }

  private void selectionChanged() {
    if (!following) {
      canvas.setHighlights(selection());
      selectionListener.accept(selection());
    }
    watchers.forEach(Runnable::run);
  }

  /** Takes over a selection that was made elsewhere, without reporting it back. */
  public void follow(List<EObject> elements) {
    if (stale) {
      awaited = Optional.of(elements);
      return;
    }
    following = true;
    try {
      viewer.selectElements(elements);
    } finally {
      following = false;
    }
    canvas.setHighlights(elements);
  }

  public void setOverlay(Overlay overlay) {
    if (overlay != scene.overlay()) {
      scene = new Scene(scene.diagram(), overlay);
      canvas.setScene(scene);
      sceneListener.accept(scene);
    }
  }

  /** The diagram of the model as it stands, whatever gesture is being previewed. */
  public OneLine diagram() {
    return scene().diagram();
  }

  Scene scene() {
    catchUp();
    return scene;
  }

  Case model() {
    return session.model();
  }

  SceneCanvas canvas() {
    return canvas;
  }

  EditDomain domain() {
    return domain;
  }

  LayoutJob layout() {
    return layout;
  }

  /** Tells a watcher when the diagram or the selection changes. */
  void watch(Runnable watcher) {
    watchers.add(watcher);
  }

  /** The selected elements; the last is the one chosen most recently. */
  List<EObject> selection() {
    catchUp();
    return viewer.selectedElements();
  }

  List<Bus> selectedBuses() {
    return selection().stream().filter(Bus.class::isInstance).map(Bus.class::cast).toList();
  }

  void select(Collection<? extends EObject> elements) {
    viewer.selectElements(elements);
  }

  /** An edit of the model and of the arrangement, which is then stored in the model. */
  Command command(String label, Consumer<Arrangement> edit) {
    return new Command(label) {
      @Override
      public boolean canExecute() {
        return !layout.isRunning();
      }

      @Override
      public void execute() {
        // The sheet must not shift under the user's hands as the diagram grows.
        canvas.camera().setFitting(false);
        Arrangement arrangement = diagram().arrangement();
        edit.accept(arrangement);
        Shapes.store(arrangement, model(), scope);
      }
    };
  }

  void edit(String label, Consumer<Arrangement> edit) {
    domain.getCommandStack().execute(command(label, edit));
  }

  Drag startDrag(Gesture gesture) {
    dragging = true;
    canvas.camera().setFitting(false);
    viewer.setHandlesVisible(false);
    return new Drag(this, gesture);
  }

  void endDrag() {
    dragging = false;
    endPreview();
  }

  /** The notes of the diagram on show, to be changed inside an {@link #edit}. */
  List<DiagramNote> notes() {
    if (scope.named().isEmpty() && model().getDiagram() == null) {
      model().setDiagram(FlowgateFactory.eINSTANCE.createDiagram());
    }
    return scope.named().map(Diagram::getNotes).orElseGet(() -> model().getDiagram().getNotes());
  }

  /** Shows what a change of the arrangement would do, with some guides over it. */
  void preview(Consumer<Arrangement> change, Consumer<Surface> guides) {
    Arrangement trial = diagram().arrangement();
    change.accept(trial);
    if (diagram().glyphs().size() <= LIVE_PREVIEW && !layout.isRunning()) {
      canvas.setScene(new Scene(diagram().revised(model(), trial, edited, scope), scene.overlay()));
      canvas.setFeedback(guides);
    } else {
      canvas.setFeedback(Ghost.of(diagram(), trial, canvas.camera().zoom()).andThen(guides));
    }
  }

  void endPreview() {
    if (!canvas.isDisposed()) {
      viewer.setHandlesVisible(true);
      canvas.clearFeedback();
      if (canvas.scene() != scene) {
        canvas.setScene(scene);
      }
    }
  }

  boolean isSnapping() {
    return snapping;
  }

  public void setSnapping(boolean on) {
    snapping = on;
    canvas.setGridVisible(on);
  }

  Point snap(Point point) {
    return point.snapped(snapping ? GRID : 1);
  }

  /** The point of the diagram at a pixel of the canvas. */
  Point at(org.eclipse.draw2d.geometry.Point pixel) {
    return canvas.view().toDiagram(pixel.x, pixel.y);
  }

  /** The nearest bar within a distance in diagram units, or within a few pixels if that is more. */
  Optional<Glyph> busNear(Point point, double reach) {
    return diagram().near(point, Math.max(reach, 10 / canvas.camera().zoom())).stream()
        .filter(glyph -> glyph.kind() == Kind.BUS)
        .min(Comparator.comparingDouble(glyph -> glyph.distance(point)));
  }
}
