package org.flowgate.drawing.map;

import java.util.List;
import java.util.Optional;
import org.flowgate.drawing.Box;
import org.flowgate.drawing.Point;
import org.flowgate.grid.GridBus;
import org.flowgate.grid.Network;

/** A sheet of map that holds the buses of a network, true to scale at its middle latitude. */
final class Atlas {
  /** The land that shows around the outermost buses, as a share of their extent. */
  private static final double MARGIN = 0.08;

  private static final double TALLEST = 1.2;
  private static final double FLATTEST = 0.45;

  final double width;
  final double height;
  private final Point centre;
  private final double perLongitude;
  private final double perLatitude;

  Atlas(Network network, double width) {
    Box buses = Box.spanning(places(network));
    centre = buses.centre();
    double squeeze = Math.max(0.1, Math.cos(Math.toRadians(centre.y())));
    double across = buses.width() * squeeze;
    double margin = MARGIN * Math.max(across, buses.height());
    double shape = (buses.height() + 2 * margin) / (across + 2 * margin);
    this.width = width;
    height = Math.rint(width * Math.max(FLATTEST, Math.min(TALLEST, shape)));
    perLatitude = Math.min(width / (across + 2 * margin), height / (buses.height() + 2 * margin));
    perLongitude = perLatitude * squeeze;
  }

  /** Whether most buses have coordinates, and not all the same. */
  static boolean holds(Network network) {
    List<Point> places = places(network);
    return 2 * places.size() > network.buses().size() && places.stream().distinct().count() > 1;
  }

  private static List<Point> places(Network network) {
    return network.buses().stream().flatMap(bus -> degrees(bus).stream()).toList();
  }

  private static Optional<Point> degrees(GridBus bus) {
    return Math.abs(bus.longitude()) <= 180 && Math.abs(bus.latitude()) <= 90
        ? Optional.of(new Point(bus.longitude(), bus.latitude()))
        : Optional.empty();
  }

  /** Where a bus is drawn; nowhere if it has no coordinates, or lies off the sheet. */
  Optional<Point> place(GridBus bus) {
    return degrees(bus).map(this::project).filter(new Box(0, 0, width, height)::contains);
  }

  List<List<Point>> countries() {
    return Countries.within(Box.around(centre, width / perLongitude, height / perLatitude)).stream()
        .map(ring -> ring.stream().map(this::project).toList())
        .toList();
  }

  private Point project(Point degrees) {
    return new Point(
        width / 2 + (degrees.x() - centre.x()) * perLongitude,
        height / 2 - (degrees.y() - centre.y()) * perLatitude);
  }
}
