package org.flowgate.drawing.oneline;

import java.util.List;
import java.util.Optional;
import org.flowgate.drawing.Box;
import org.flowgate.drawing.Colour;
import org.flowgate.drawing.Point;
import org.flowgate.model.Equipment;
import org.flowgate.model.technology.Technology;

/**
 * One element as it is drawn. Everything that painting needs is copied from the model.
 *
 * @param element the element, to be read only on the model's own thread
 * @param kind its symbol
 * @param caption what identifies it
 * @param inService whether it and its buses are in service
 * @param path a bus's two ends, a link's corners, or the lead from a bar to a symbol's centre
 * @param bounds holds the path and the symbol
 */
public record Glyph(
    Equipment element,
    Kind kind,
    Caption caption,
    boolean inService,
    List<Point> path,
    Box bounds) {
  /** The radius of a generator's circle, which no symbol exceeds. */
  public static final double RADIUS = 12;

  /**
   * The words on and about an element.
   *
   * @param id the element's id
   * @param name its name, or empty
   * @param note its chief figures with their units, one a line, or empty
   * @param badge its scheduling coordinator
   * @param technology what kind of generator or storage it is
   */
  public record Caption(
      String id, String name, String note, Optional<Badge> badge, Technology technology) {
    /** The name, or else the id. */
    public String label() {
      return name.isEmpty() ? id : name;
    }
  }

  /** A zone's or a coordinator's name and colour. */
  public record Badge(String name, String initials, Colour colour) {}

  public Point start() {
    return path.get(0);
  }

  public Point end() {
    return path.get(path.size() - 1);
  }

  /** The middle of a bar, of a line's longest stretch, or of a symbol. */
  public Point centre() {
    if (kind == Kind.TRANSFORMER && span().x() != 0 && span().y() != 0) {
      // Slanting lines between rows of bars tend to cross in their middles.
      return along(0.36);
    }
    return kind.isInjection() ? end() : along(0.5);
  }

  /** The point at a share of the longest stretch. */
  public Point along(double share) {
    int stretch = longest();
    return path.get(stretch).moved(path.get(stretch + 1).minus(path.get(stretch)), share);
  }

  /** The longest stretch as a vector, or for a symbol the last one. */
  public Point span() {
    int stretch = kind.isInjection() ? path.size() - 2 : longest();
    return path.get(stretch + 1).minus(path.get(stretch));
  }

  /** The bar of a bus, with the length that it is drawn at. */
  public Busbar bar() {
    return new Busbar(centre(), span().length(), start().x() == end().x());
  }

  /** How far a point is from the nearest ink. */
  public double distance(Point point) {
    double least =
        kind == Kind.LINE || kind == Kind.BUS
            ? Double.MAX_VALUE
            : point.distance(centre()) - RADIUS;
    for (int i = 1; i < path.size(); i++) {
      least = Math.min(least, point.distance(point.nearestOn(path.get(i - 1), path.get(i))));
    }
    return Math.max(0, least - (kind == Kind.BUS ? 3 : 0));
  }

  /** The kind and the label, as in "Bus North". */
  public String title() {
    String label = caption.label();
    return label.startsWith(kind.title() + " ") ? label : kind.title() + " " + label;
  }

  private int longest() {
    int best = 0;
    for (int i = 1; i < path.size() - 1; i++) {
      if (path.get(i).distance(path.get(i + 1)) > path.get(best).distance(path.get(best + 1))) {
        best = i;
      }
    }
    return best;
  }
}
