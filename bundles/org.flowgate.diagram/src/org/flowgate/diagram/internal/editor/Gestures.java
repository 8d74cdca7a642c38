package org.flowgate.diagram.internal.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.gef.commands.Command;
import org.flowgate.diagram.internal.canvas.SceneCanvas;
import org.flowgate.drawing.Point;
import org.flowgate.drawing.Surface;
import org.flowgate.drawing.oneline.Arrangement;
import org.flowgate.drawing.oneline.Busbar;
import org.flowgate.drawing.oneline.Glyph;
import org.flowgate.drawing.oneline.Kind;
import org.flowgate.drawing.oneline.Symbols;
import org.flowgate.model.Bus;
import org.flowgate.model.Injection;
import org.flowgate.model.Link;

/** The drags that change existing elements. */
final class Gestures {
  static final double BUS_REACH = 14;

  /** A bend that is dropped within so many pixels of the straight way is taken out. */
  private static final double STRAIGHT_PIXELS = 5;

  private Gestures() {}

  /** Dragging a link bends it. Dragging anything else moves the selection. */
  static Gesture drag(Board board, Glyph grabbed, Point start) {
    if (grabbed.element() instanceof Link link && board.selectedBuses().isEmpty()) {
      List<Point> course = course(board, grabbed, link);
      int nearest = 0;
      for (int i = 1; i < course.size() - 1; i++) {
        if (offCourse(start, course, i, i + 1) < offCourse(start, course, nearest, nearest + 1)) {
          nearest = i;
        }
      }
      course.add(nearest + 1, start);
      return bend(board, link, course, nearest + 1);
    }
    Point anchor = grabbed.centre();
    Point grip = anchor.minus(start);
    if (grabbed.kind() != Kind.BUS) {
      return arranging(
          board,
          "Move",
          (arrangement, pointer) ->
              move(board, arrangement, board.snap(pointer.plus(grip)).minus(anchor)));
    }
    Guides guides = new Guides(board, Set.copyOf(board.selection()));
    return new Arranging(
        board,
        "Move",
        (arrangement, pointer) ->
            move(board, arrangement, guides.snap(pointer.plus(grip)).minus(anchor)),
        (surface, pointer) -> guides.paint(surface, pointer.plus(grip)));
  }

  /** Moves the selected buses, and the selected symbols whose buses stay. */
  static void move(Board board, Arrangement arrangement, Point shift) {
    arrangement.move(board.selectedBuses(), shift);
    Set<Bus> buses = Set.copyOf(board.selectedBuses());
    for (EObject element : board.selection()) {
      if (element instanceof Injection unit && !buses.contains(unit.getBus())) {
        Point symbol = board.diagram().glyph(unit).orElseThrow().end();
        Point bar = arrangement.bar(unit.getBus()).orElseThrow().centre();
        arrangement.setOffset(unit, symbol.plus(shift).minus(bar));
      }
    }
  }

  /** Drags one end of a bar. Swinging it past the diagonal turns the bar. */
  static Gesture stretch(Board board, Bus bus, Point fixedEnd) {
    return arranging(
        board,
        "Stretch Bus",
        (arrangement, pointer) -> {
          Busbar bar = barBetween(fixedEnd, board.snap(pointer));
          if (bar.vertical() != arrangement.bar(bus).orElseThrow().vertical()) {
            arrangement.turn(bus);
            arrangement.setBar(bus, bar);
          }
          arrangement.stretch(bus, bar);
        });
  }

  /** The level or upright bar that runs from one point towards another. */
  static Busbar barBetween(Point start, Point end) {
    Point span = end.minus(start);
    boolean vertical = Math.abs(span.y()) > Math.abs(span.x());
    double along = vertical ? span.y() : span.x();
    double length = Math.max(Busbar.MIN_LENGTH, 2 * Math.rint(Math.abs(along) / 2));
    Point axis = new Busbar(start, 0, vertical).axis();
    return new Busbar(start.moved(axis, Math.copySign(length / 2, along)), length, vertical);
  }

  /** A link's two ends with the user's bends between them. */
  static List<Point> course(Board board, Glyph glyph, Link link) {
    List<Point> course = new ArrayList<>(board.diagram().bends(link));
    course.add(0, glyph.start());
    course.add(glyph.end());
    return course;
  }

  /** Drags one point of a link's course. */
  static Gesture bend(Board board, Link link, List<Point> course, int index) {
    return arranging(
        board,
        "Bend",
        (arrangement, pointer) -> {
          List<Point> bent = new ArrayList<>(course);
          bent.set(index, board.snap(pointer));
          if (offCourse(pointer, course, index - 1, index + 1) * board.canvas().camera().zoom()
              < STRAIGHT_PIXELS) {
            bent.remove(index);
          }
          arrangement.setBends(link, bent.subList(1, bent.size() - 1));
        });
  }

  private static double offCourse(Point point, List<Point> course, int from, int to) {
    return point.distance(point.nearestOn(course.get(from), course.get(to)));
  }

  /**
   * Drags a loose end to another bus.
   *
   * @param barred the buses that it may not be dropped on
   */
  static Gesture reconnect(
      Board board, Glyph glyph, Point fixed, List<Bus> barred, Consumer<Bus> connect) {
    return new Gesture() {
      @Override
      public void preview(Point pointer) {
        showWire(board, List.of(fixed), pointer, target(pointer));
      }

      @Override
      public Optional<Command> finish(Point pointer) {
        return target(pointer)
            .map(
                bar ->
                    board.command(
                        "Reconnect",
                        arrangement -> {
                          connect.accept((Bus) bar.element());
                          arrangement.reset(glyph.element());
                        }));
      }

      private Optional<Glyph> target(Point pointer) {
        return board.busNear(pointer, BUS_REACH).filter(bar -> !barred.contains(bar.element()));
      }
    };
  }

  /** Shows a wire being pulled, and lights up the bar that it would join. */
  static void showWire(Board board, List<Point> from, Point pointer, Optional<Glyph> target) {
    List<Point> wire = new ArrayList<>(from);
    wire.add(target.map(bar -> pointer.nearestOn(bar.start(), bar.end())).orElse(pointer));
    board
        .canvas()
        .setFeedback(
            surface -> {
              double zoom = board.canvas().camera().zoom();
              target.ifPresent(
                  bar ->
                      new Symbols(surface, zoom).glow(bar, SceneCanvas.ACCENT.withOpacity(0.45)));
              surface.polyline(Point.flatten(wire), Ghost.wire(zoom));
            });
  }

  private static Gesture arranging(
      Board board, String label, BiConsumer<Arrangement, Point> change) {
    return new Arranging(board, label, change, (surface, pointer) -> {});
  }

  /** A gesture that changes only the arrangement, and so can be tried on a copy. */
  private record Arranging(
      Board board,
      String label,
      BiConsumer<Arrangement, Point> change,
      BiConsumer<Surface, Point> guides)
      implements Gesture {
    @Override
    public void preview(Point pointer) {
      board.preview(
          arrangement -> change.accept(arrangement, pointer),
          surface -> guides.accept(surface, pointer));
    }

    @Override
    public Optional<Command> finish(Point pointer) {
      return Optional.of(board.command(label, arrangement -> change.accept(arrangement, pointer)));
    }
  }
}
