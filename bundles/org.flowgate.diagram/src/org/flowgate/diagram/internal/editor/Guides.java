package org.flowgate.diagram.internal.editor;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.flowgate.diagram.internal.canvas.SceneCanvas;
import org.flowgate.drawing.Box;
import org.flowgate.drawing.Point;
import org.flowgate.drawing.Style;
import org.flowgate.drawing.Surface;
import org.flowgate.drawing.oneline.Glyph;
import org.flowgate.drawing.oneline.Kind;

/** Draws a new or dragged bar into line with another one in view, and shows which. */
final class Guides {
  private static final double REACH_PIXELS = 7;

  /** Among more bars than this, every place is in line with one of them. */
  private static final int MOST_BARS = 150;

  private final Board board;
  private final List<Point> others;

  Guides(Board board, Set<EObject> moving) {
    this.board = board;
    Box visible = board.canvas().view().visible();
    List<Point> centres =
        board.diagram().glyphs().stream()
            .filter(glyph -> glyph.kind() == Kind.BUS && !moving.contains(glyph.element()))
            .map(Glyph::centre)
            .filter(visible::contains)
            .toList();
    others = board.isSnapping() && centres.size() <= MOST_BARS ? centres : List.of();
  }

  /** The place for a bar's centre: in line with a bar if one is near, and otherwise on the grid. */
  Point snap(Point centre) {
    Point onGrid = board.snap(centre);
    return new Point(
        inLine(centre, Point::x).orElse(onGrid).x(), inLine(centre, Point::y).orElse(onGrid).y());
  }

  /** Paints a rule to each bar that a centre is drawn into line with. */
  void paint(Surface surface, Point centre) {
    Style rule =
        Style.stroked(SceneCanvas.ACCENT, 1 / board.canvas().camera().zoom())
            .withDash(Style.Dash.DASHED);
    Stream.of(inLine(centre, Point::x), inLine(centre, Point::y))
        .flatMap(Optional::stream)
        .forEach(other -> surface.polyline(Point.flatten(snap(centre), other), rule));
  }

  private Optional<Point> inLine(Point centre, ToDoubleFunction<Point> axis) {
    double reach = REACH_PIXELS / board.canvas().camera().zoom();
    return others.stream()
        .filter(other -> Math.abs(axis.applyAsDouble(other.minus(centre))) <= reach)
        .min(Comparator.comparingDouble(centre::distance));
  }
}
