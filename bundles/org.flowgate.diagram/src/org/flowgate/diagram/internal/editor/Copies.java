package org.flowgate.diagram.internal.editor;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.flowgate.drawing.Box;
import org.flowgate.drawing.Point;
import org.flowgate.drawing.oneline.Arrangement;
import org.flowgate.drawing.oneline.Glyph;
import org.flowgate.model.Bus;
import org.flowgate.model.Injection;
import org.flowgate.model.Link;
import org.flowgate.model.edit.Clipping;

/**
 * Copied elements with their places, which can be pasted into any open case.
 *
 * @param clipping the elements
 * @param places where the originals stood
 * @param extent holds the copied buses
 * @param room holds them with their symbols
 */
record Copies(Clipping clipping, Arrangement places, Box extent, Box room) {
  private static final double GAP = 100;

  static Copies of(Board board) {
    Box extent = Box.EMPTY;
    for (Bus bus : board.selectedBuses()) {
      extent = extent.union(board.diagram().glyph(bus).orElseThrow().bounds());
    }
    Set<Bus> buses = new HashSet<>(board.selectedBuses());
    Box room =
        board.diagram().glyphs().stream()
            .filter(
                glyph -> glyph.element() instanceof Injection unit && buses.contains(unit.getBus()))
            .map(Glyph::bounds)
            .reduce(extent, Box::union);
    return new Copies(Clipping.of(board.selection()), board.diagram().arrangement(), extent, room);
  }

  /** Pastes about a point or, with none, in the first free place to the right of the originals. */
  void paste(Board board, Optional<Point> centre) {
    Point shift =
        extent.isEmpty()
            ? Point.ORIGIN
            : centre.map(at -> at.minus(extent.centre())).orElseGet(() -> freeShift(board));
    List<EObject> pasted = new ArrayList<>();
    board.edit(
        "Paste",
        arrangement -> {
          Map<EObject, EObject> copies = clipping.pasteInto(board.model());
          copies.forEach(
              (original, copy) ->
                  place(original, copy, copies, shift.snapped(Board.GRID), arrangement));
          pasted.addAll(copies.values());
        });
    board.select(pasted);
    board.canvas().reveal(board.selection());
  }

  private Point freeShift(Board board) {
    Point shift = Point.ORIGIN;
    while (isTaken(
        board, Box.around(room.centre().plus(shift), room.width() + GAP, room.height() + GAP))) {
      shift = shift.plus(GAP / 2, 0);
    }
    return shift;
  }

  private static boolean isTaken(Board board, Box box) {
    return board.diagram().glyphs().stream().anyMatch(glyph -> glyph.bounds().intersects(box));
  }

  /** A copy that hangs on the original's own bus takes the default place, so as not to hide it. */
  private void place(
      EObject original,
      EObject copy,
      Map<EObject, EObject> copies,
      Point shift,
      Arrangement arrangement) {
    if (original instanceof Bus from && copy instanceof Bus to) {
      places
          .bar(from)
          .ifPresent(bar -> arrangement.setBar(to, bar.movedTo(bar.centre().plus(shift))));
    } else if (original instanceof Injection from
        && copy instanceof Injection to
        && copies.containsKey(from.getBus())) {
      places.offset(from).ifPresent(offset -> arrangement.setOffset(to, offset));
    } else if (original instanceof Link from
        && copy instanceof Link to
        && copies.containsKey(from.getFrom())
        && copies.containsKey(from.getTo())) {
      arrangement.setBends(to, places.bends(from).stream().map(shift::plus).toList());
    }
  }
}
