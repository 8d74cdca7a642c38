package org.flowgate.drawing.oneline;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.flowgate.drawing.Point;
import org.flowgate.drawing.internal.layout.Graph;
import org.flowgate.drawing.internal.layout.GraphLayout;
import org.flowgate.drawing.internal.layout.Newcomers;
import org.flowgate.model.Bus;
import org.flowgate.model.Case;

/**
 * Places buses. It copies what it needs from the case when it is made, so it can then run on any
 * thread. The same case always gets the same layout.
 */
public final class AutoLayout {
  /** The share of a bus's connections that its busier side is expected to carry. */
  private static final double BUSIER_SIDE = 0.58;

  private static final double LABEL_ROOM = 40;

  private final Topology topology;
  private final List<Bus> buses;
  private final Graph graph;
  private final @Nullable Point[] sites;

  public AutoLayout(Case model) {
    this(Topology.of(model));
  }

  /** Places only some of the buses, by the links among them. */
  public AutoLayout(Case model, Collection<Bus> some) {
    this(Topology.of(model).among(some));
  }

  private AutoLayout(Topology topology) {
    this.topology = topology;
    buses = topology.buses();
    double[] room = new double[buses.size()];
    List<int[]> edges = new ArrayList<>();
    for (Topology.Wire wire : topology.wires()) {
      room[wire.from()] += Port.LINK_ROOM;
      room[wire.to()] += Port.LINK_ROOM;
      edges.add(new int[] {wire.from(), wire.to()});
    }
    topology.taps().forEach(tap -> room[tap.bus()] += Port.SYMBOL_ROOM);
    graph =
        Graph.of(Arrays.stream(room).map(r -> Rail.lengthFor(r * BUSIER_SIDE)).toArray(), edges);
    sites = new @Nullable Point[buses.size()];
    for (int i = 0; i < sites.length; i++) {
      Double east = buses.get(i).getLongitude();
      Double north = buses.get(i).getLatitude();
      if (east != null && north != null && Double.isFinite(east * north)) {
        sites[i] = new Point(east, -north);
      }
    }
  }

  /**
   * Places every bus afresh: as on a map if most have coordinates, and otherwise by connections.
   *
   * @param checkpoint is run often, and cancels by throwing
   */
  public Arrangement all(Runnable checkpoint) {
    List<Point> known = new ArrayList<>();
    for (Point site : sites) {
      if (site != null) {
        known.add(site);
      }
    }
    boolean mapped = 2 * known.size() > buses.size() && known.stream().distinct().count() > 1;
    List<Point> centres =
        mapped ? GraphLayout.following(graph, map(known)) : GraphLayout.of(graph, checkpoint);
    Arrangement arrangement = new Arrangement();
    for (int i = 0; i < buses.size(); i++) {
      arrangement.setBar(buses.get(i), Busbar.at(centres.get(i)));
    }
    if (buses.size() <= Labels.SMALL_NETWORK) {
      makeRoomForLabels(arrangement);
    }
    Stretcher.tidy(topology, arrangement, checkpoint);
    Detours.add(topology, arrangement);
    return arrangement;
  }

  /** A small network is shown with the figures of its symbols, which must fit between the lines. */
  private void makeRoomForLabels(Arrangement arrangement) {
    Wiring wiring = new Wiring(topology, arrangement);
    for (Topology.Tap tap : topology.taps()) {
      Busbar bar = wiring.bar(tap.bus());
      if (bar.length() > Rail.lengthFor(0)) {
        arrangement.setBar(
            buses.get(tap.bus()), new Busbar(bar.centre(), bar.length() + LABEL_ROOM, false));
      }
    }
  }

  /** Keeps the bars that are given, and finds free places for the other buses. */
  public Arrangement rest(Arrangement given, Runnable checkpoint) {
    if (given.unplaced(buses).size() == buses.size()) {
      return all(checkpoint);
    }
    Newcomers newcomers = new Newcomers(graph);
    for (int i = 0; i < buses.size(); i++) {
      int node = i;
      given
          .bar(buses.get(i))
          .map(
              bar ->
                  new Busbar(
                      bar.centre(), Math.max(bar.length(), graph.widths()[node]), bar.vertical()))
          .ifPresent(bar -> newcomers.keep(node, bar.box(0)));
    }
    Arrangement arrangement = given.copy();
    newcomers
        .place(checkpoint)
        .forEach((node, at) -> arrangement.setBar(buses.get(node), Busbar.at(at)));
    return arrangement;
  }

  /** The sites as x, y pairs. A bus with no site shares that of the nearest bus that has one. */
  private double[] map(List<Point> known) {
    Point[] places = new Point[sites.length];
    Arrays.fill(places, known.get(0));
    boolean[] found = new boolean[sites.length];
    Deque<Integer> queue = new ArrayDeque<>();
    for (int i = 0; i < sites.length; i++) {
      Point site = sites[i];
      if (site != null) {
        places[i] = site;
        found[i] = true;
        queue.add(i);
      }
    }
    while (!queue.isEmpty()) {
      int node = queue.remove();
      for (int next : graph.neighbours()[node]) {
        if (!found[next]) {
          found[next] = true;
          places[next] = places[node];
          queue.add(next);
        }
      }
    }
    // A degree of longitude shrinks with the cosine of the latitude; beyond 90 they are not
    // degrees.
    double latitude = known.stream().mapToDouble(site -> Math.abs(site.y())).average().orElse(0);
    double shrink = latitude < 85 ? StrictMath.cos(Math.toRadians(latitude)) : 1;
    double[] flat = Point.flatten(places);
    return IntStream.range(0, flat.length)
        .mapToDouble(i -> flat[i] * (i % 2 == 0 ? shrink : 1))
        .toArray();
  }
}
