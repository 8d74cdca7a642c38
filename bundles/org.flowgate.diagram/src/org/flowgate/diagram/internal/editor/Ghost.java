package org.flowgate.diagram.internal.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.flowgate.diagram.internal.canvas.SceneCanvas;
import org.flowgate.drawing.Point;
import org.flowgate.drawing.Style;
import org.flowgate.drawing.Surface;
import org.flowgate.drawing.oneline.Arrangement;
import org.flowgate.drawing.oneline.Busbar;
import org.flowgate.drawing.oneline.Glyph;
import org.flowgate.drawing.oneline.OneLine;
import org.flowgate.model.Bus;
import org.flowgate.model.Injection;
import org.flowgate.model.Link;

/** Sketches what a gesture would change, at a cost that suits a diagram of any size. */
final class Ghost {
  private static final int MOST_STROKES = 600;

  private final Arrangement before;
  private final Arrangement after;
  private final List<double[]> bars = new ArrayList<>();
  private final List<double[]> wires = new ArrayList<>();

  private Ghost(Arrangement before, Arrangement after) {
    this.before = before;
    this.after = after;
  }

  static Consumer<Surface> of(OneLine diagram, Arrangement trial, double zoom) {
    Ghost ghost = new Ghost(diagram.arrangement(), trial);
    diagram.glyphs().forEach(ghost::add);
    return surface -> {
      sample(ghost.wires, wire -> surface.polyline(wire, wire(zoom)));
      sample(ghost.bars, bar -> surface.polyline(bar, bar(zoom)));
    };
  }

  static Style wire(double zoom) {
    return Style.stroked(SceneCanvas.ACCENT, 1.5 / zoom).withDash(Style.Dash.DASHED);
  }

  static Style bar(double zoom) {
    return Style.stroked(SceneCanvas.ACCENT, Math.max(6, 3 / zoom));
  }

  private static void sample(List<double[]> strokes, Consumer<double[]> painter) {
    for (int i = 0; i < strokes.size(); i += 1 + strokes.size() / MOST_STROKES) {
      painter.accept(strokes.get(i));
    }
  }

  private void add(Glyph glyph) {
    if (glyph.element() instanceof Bus bus && moved(bus)) {
      Busbar bar =
          after.bar(bus).filter(each -> each.length() > 0).orElse(glyph.bar().movedTo(centre(bus)));
      bars.add(Point.flatten(bar.end(-1), bar.end(1)));
    } else if (glyph.element() instanceof Link link) {
      if (moved(link.getFrom())
          || moved(link.getTo())
          || !before.bends(link).equals(after.bends(link))) {
        List<Point> path = new ArrayList<>(after.bends(link));
        path.add(0, centre(link.getFrom()));
        path.add(centre(link.getTo()));
        wires.add(Point.flatten(path));
      }
    } else if (glyph.element() instanceof Injection unit
        && !before.offset(unit).equals(after.offset(unit))) {
      Point symbol = centre(unit.getBus()).plus(after.offset(unit).orElse(Point.ORIGIN));
      wires.add(Point.flatten(glyph.start(), symbol));
      bars.add(Point.flatten(symbol, symbol.plus(1, 0)));
    }
  }

  private boolean moved(Bus bus) {
    return !before.bar(bus).equals(after.bar(bus));
  }

  private Point centre(Bus bus) {
    return after.bar(bus).map(Busbar::centre).orElse(Point.ORIGIN);
  }
}
