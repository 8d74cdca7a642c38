package org.flowgate.diagram.internal.canvas;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.flowgate.diagram.Marker;
import org.flowgate.drawing.Box;
import org.flowgate.drawing.Colour;
import org.flowgate.drawing.Palette;
import org.flowgate.drawing.Point;
import org.flowgate.drawing.Style;
import org.flowgate.drawing.Surface;
import org.flowgate.drawing.TextStyle;
import org.flowgate.drawing.oneline.Glyph;
import org.flowgate.drawing.oneline.OneLine;
import org.flowgate.drawing.oneline.Overlay;
import org.flowgate.drawing.oneline.Scene;
import org.flowgate.drawing.oneline.Symbols;
import org.flowgate.model.FlowgateFactory;

/** An endless sheet that shows a one-line diagram through a camera. */
public final class SceneCanvas extends Canvas {
  /** The colour of what is selected, and of gestures under way. */
  public static final Colour ACCENT = Colour.of(0x1a85ff);

  private static final double READING_ZOOM = 0.8;
  private static final double PICK_PIXELS = 8;
  private static final double GRID = 40;

  /** A larger selection is painted into the kept image rather than on every repaint. */
  private static final int FEW = 200;

  private final Camera camera;
  private final Backdrop backdrop = new Backdrop(this, this::paintPicture);
  private Scene scene = new Scene(OneLine.of(FlowgateFactory.eINSTANCE.createCase()), Overlay.NONE);
  private List<EObject> highlights = List.of();
  private Map<EObject, Marker> markers = Map.of();
  private Consumer<Surface> feedback = surface -> {};
  private Optional<EObject> hovered = Optional.empty();
  private Runnable preparation = () -> {};
  private String notice = "";
  private String hint = "";
  private boolean gridVisible;

  public SceneCanvas(Composite parent, Camera camera) {
    super(parent, SWT.DOUBLE_BUFFERED | SWT.NO_BACKGROUND);
    this.camera = camera;
    camera.serve(this);
    addPaintListener(event -> paint(event.gc));
    addListener(SWT.MouseHover, this::showTooltip);
    addListener(SWT.MouseMove, event -> dropTooltip());
    addListener(SWT.MouseExit, event -> setHovered(Optional.empty()));
    addListener(SWT.MouseDown, event -> dropTooltip());
  }

  public Camera camera() {
    return camera;
  }

  public Scene scene() {
    return scene;
  }

  public View view() {
    return new View(
        camera.centre(), camera.zoom(), Math.max(1, getSize().x), Math.max(1, getSize().y));
  }

  public void setScene(Scene newScene) {
    View view = view();
    backdrop.invalidate(
        camera.isFitting() && !newScene.diagram().bounds().equals(scene.diagram().bounds())
            ? view.visible()
            : newScene.differenceFrom(scene, view.zoom(), view.visible()));
    scene = newScene;
  }

  /** Lights up elements, and the members of zones, coordinators, interfaces and lists. */
  public void setHighlights(Collection<? extends EObject> elements) {
    List<EObject> drawn = Members.of(elements);
    if (drawn.size() > FEW || highlights.size() > FEW) {
      backdrop.invalidate();
    }
    highlights = drawn;
    redraw();
  }

  /** Hints at the element that a click would take. */
  public void setHovered(Optional<EObject> element) {
    if (!hovered.equals(element)) {
      hovered = element;
      redraw();
    }
  }

  public void setMarkers(Map<EObject, Marker> newMarkers) {
    if (!markers.equals(newMarkers)) {
      markers = Map.copyOf(newMarkers);
      backdrop.invalidate();
    }
  }

  /** Paints a gesture over the diagram, in diagram units. */
  public void setFeedback(Consumer<Surface> painter) {
    feedback = painter;
    redraw();
  }

  /** Runs something before each painting. */
  public void setPreparation(Runnable work) {
    preparation = work;
  }

  public void clearFeedback() {
    setFeedback(surface -> {});
  }

  /** Writes a line in the middle of the canvas; none if empty. */
  public void setNotice(String text) {
    notice = text;
    redraw();
  }

  /** Writes a line at the foot of the canvas; none if empty. */
  public void setHint(String text) {
    hint = text;
    redraw();
  }

  public void setGridVisible(boolean visible) {
    gridVisible = visible;
    backdrop.invalidate();
  }

  /** The element whose ink or label a click at a point of the diagram means. */
  public Optional<Glyph> pick(Point point) {
    if (scene.diagram().noteAt(point).isPresent()) {
      return Optional.empty();
    }
    return scene.diagram().near(point, PICK_PIXELS / camera.zoom()).stream()
        .filter(glyph -> Symbols.shows(glyph, scene.overlay().mark(glyph), camera.zoom()))
        .findFirst()
        .or(() -> scene.labelled(point, camera.zoom(), view().visible()));
  }

  /** Brings elements into view at a zoom at which they can be read, unless they are already. */
  public void reveal(Collection<? extends EObject> elements) {
    Box box = Box.EMPTY;
    for (EObject element : Members.of(elements)) {
      box = box.union(scene.diagram().glyph(element).map(Glyph::bounds).orElse(Box.EMPTY));
    }
    camera.fit(this);
    View view = view();
    if (box.isEmpty() || view.visible().contains(box) && view.zoom() > READING_ZOOM / 3) {
      return;
    }
    Box room = box.grown(60);
    double fit =
        view.width() == 1
            ? 1
            : Math.min(view.width() / room.width(), view.height() / room.height());
    double zoom = Math.min(fit, Math.max(view.zoom(), READING_ZOOM));
    Box visible = view.visible();
    if (Double.compare(zoom, view.zoom()) != 0
        || !visible.grown(visible.height() / 2).contains(box)) {
      camera.look(box.centre(), zoom);
    } else {
      // What is just out of sight is scrolled in, so that the user keeps their bearings.
      double dx =
          Math.min(0, room.left() - visible.left()) + Math.max(0, room.right() - visible.right());
      double dy =
          Math.min(0, room.top() - visible.top()) + Math.max(0, room.bottom() - visible.bottom());
      camera.look(view.centre().plus(dx, dy), zoom);
    }
  }

  private void paint(GC gc) {
    preparation.run();
    camera.fit(this);
    View view = view();
    backdrop.show(gc, view);
    try (GcSurface screen = new GcSurface(gc)) {
      if (highlights.size() <= FEW) {
        paintHighlights(view.onto(screen), view);
      }
      hovered
          .flatMap(scene.diagram()::glyph)
          .ifPresent(
              glyph ->
                  new Symbols(view.onto(screen), view.zoom())
                      .glow(glyph, ACCENT.withOpacity(0.13)));
      feedback.accept(view.onto(screen));
      TextStyle style =
          TextStyle.of(14).withColour(Palette.MUTED).withAnchor(TextStyle.Anchor.MIDDLE);
      screen.text(style.fit(notice, view.width()), view.width() / 2.0, view.height() / 2.0, style);
      paintHint(screen, view);
    }
  }

  private void paintHint(Surface screen, View view) {
    if (!hint.isEmpty()) {
      TextStyle style =
          TextStyle.of(13).withColour(Palette.PAPER).withAnchor(TextStyle.Anchor.MIDDLE);
      String text = style.fit(hint, view.width() - 30);
      Point centre = new Point(view.width() / 2.0, view.height() - 22);
      screen.polygon(
          Point.flatten(Box.around(centre, style.width(text) + 16, 26).rounded(6)),
          Style.filled(Palette.INK.withOpacity(0.8)));
      screen.text(text, centre.x(), centre.y(), style);
    }
  }

  private void paintPicture(Surface surface, View view, Box part) {
    Box visible = view.visible();
    if (gridVisible && view.zoom() >= 0.6) {
      Style rule = Style.stroked(Palette.RULE.mix(Palette.PAPER, 0.65), 1 / view.zoom());
      for (long i = (long) Math.floor(visible.left() / GRID); i * GRID < visible.right(); i++) {
        surface.line(i * GRID, visible.top(), i * GRID, visible.bottom(), rule);
      }
      for (long i = (long) Math.floor(visible.top() / GRID); i * GRID < visible.bottom(); i++) {
        surface.line(visible.left(), i * GRID, visible.right(), i * GRID, rule);
      }
    }
    scene.paint(surface, view.zoom(), visible, part);
    if (highlights.size() > FEW) {
      paintHighlights(surface, view);
    }
    markers.forEach(
        (element, marker) ->
            visibleGlyph(element, view)
                .ifPresent(glyph -> Markers.paint(surface, glyph, marker, view.zoom())));
  }

  private void paintHighlights(Surface surface, View view) {
    Symbols symbols = new Symbols(surface, view.zoom());
    for (EObject element : highlights) {
      visibleGlyph(element, view)
          .ifPresent(
              glyph -> {
                symbols.glow(glyph, ACCENT.withOpacity(0.3));
                // Painted again, so that the glow does not change what its colour says.
                symbols.paint(glyph, scene.overlay().mark(glyph));
              });
    }
  }

  private Optional<Glyph> visibleGlyph(EObject element, View view) {
    return scene
        .diagram()
        .glyph(element)
        .filter(glyph -> glyph.bounds().intersects(view.visible()));
  }

  private void showTooltip(Event event) {
    if ((event.stateMask & SWT.BUTTON_MASK) == 0 && getChildren().length == 0) {
      setToolTipText(tooltip(view().toDiagram(event.x, event.y)));
    }
  }

  private String tooltip(Point point) {
    // A problem's flag stands a little off its element.
    return pick(point)
        .or(
            () ->
                scene.diagram().near(point, Glyph.RADIUS + PICK_PIXELS / camera.zoom()).stream()
                    .filter(glyph -> markers.containsKey(glyph.element()))
                    .findFirst())
        .map(glyph -> (scene.describe(glyph) + problem(glyph)).replace("&", "&&"))
        .orElse("");
  }

  private String problem(Glyph glyph) {
    return Optional.ofNullable(markers.get(glyph.element()))
        .map(marker -> "\n" + marker.message())
        .orElse("");
  }

  private void dropTooltip() {
    if (getToolTipText() != null) {
      setToolTipText(null);
    }
  }
}
