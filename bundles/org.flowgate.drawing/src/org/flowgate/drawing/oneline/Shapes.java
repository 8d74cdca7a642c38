package org.flowgate.drawing.oneline;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.flowgate.drawing.Point;
import org.flowgate.model.BendPoint;
import org.flowgate.model.Bus;
import org.flowgate.model.BusShape;
import org.flowgate.model.Case;
import org.flowgate.model.Diagram;
import org.flowgate.model.FlowgateFactory;
import org.flowgate.model.Injection;
import org.flowgate.model.InjectionShape;
import org.flowgate.model.Link;
import org.flowgate.model.LinkShape;
import org.flowgate.model.NamedDiagram;

/** Reads an arrangement from the diagram of a case, and stores one there. */
public final class Shapes {
  private static final FlowgateFactory FACTORY = FlowgateFactory.eINSTANCE;

  private Shapes() {}

  /** What the case's diagram says, which may be nothing. */
  public static Arrangement read(Case model) {
    return read(model, DiagramScope.WHOLE);
  }

  /** What one of the case's diagrams says. */
  public static Arrangement read(Case model, DiagramScope scope) {
    Arrangement arrangement = new Arrangement();
    if (scope.stored(model).isEmpty()) {
      return arrangement;
    }
    Diagram diagram = scope.stored(model).orElseThrow();
    for (BusShape shape : diagram.getBusShapes()) {
      Point centre = new Point(shape.getX(), shape.getY());
      double length = shape.getLength() > 0 ? Math.max(Busbar.MIN_LENGTH, shape.getLength()) : 0;
      arrangement.setBar(shape.getBus(), new Busbar(centre, length, shape.isVertical()));
    }
    for (InjectionShape shape : diagram.getInjectionShapes()) {
      arrangement.setOffset(shape.getInjection(), new Point(shape.getDx(), shape.getDy()));
    }
    for (LinkShape shape : diagram.getLinkShapes()) {
      arrangement.setBends(shape.getLink(), bends(shape));
    }
    return arrangement;
  }

  /** Makes the case's diagram say what the arrangement says, touching only what differs. */
  public static void store(Arrangement arrangement, Case model) {
    store(arrangement, model, DiagramScope.WHOLE);
  }

  /** Stores in one of the case's diagrams. A named one then shows the buses that have a bar. */
  public static void store(Arrangement arrangement, Case model, DiagramScope scope) {
    if (scope.stored(model).isEmpty()) {
      model.setDiagram(FACTORY.createDiagram());
    }
    Diagram diagram = scope.stored(model).orElseThrow();
    List<Bus> placed =
        model.getBuses().stream().filter(bus -> arrangement.bar(bus).isPresent()).toList();
    if (diagram instanceof NamedDiagram named && !placed.equals(named.getBuses())) {
      named.getBuses().clear();
      named.getBuses().addAll(placed);
    }
    match(
        diagram.getBusShapes(),
        placed,
        BusShape::getBus,
        FACTORY::createBusShape,
        (shape, bus) -> store(shape, bus, arrangement.bar(bus).orElseThrow()));
    match(
        diagram.getInjectionShapes(),
        injections(model).stream().filter(each -> arrangement.offset(each).isPresent()).toList(),
        InjectionShape::getInjection,
        FACTORY::createInjectionShape,
        (shape, each) -> store(shape, each, arrangement.offset(each).orElseThrow()));
    match(
        diagram.getLinkShapes(),
        links(model).stream().filter(link -> !arrangement.bends(link).isEmpty()).toList(),
        LinkShape::getLink,
        FACTORY::createLinkShape,
        (shape, link) -> store(shape, link, arrangement.bends(link)));
  }

  /** Leaves exactly one updated shape for each of the elements. */
  private static <S, E> void match(
      List<S> shapes,
      List<E> elements,
      Function<S, E> elementOf,
      Supplier<S> create,
      BiConsumer<S, E> update) {
    Map<E, S> existing = new HashMap<>();
    shapes.forEach(shape -> existing.put(elementOf.apply(shape), shape));
    Set<S> stale = new HashSet<>(shapes);
    List<S> added = new ArrayList<>();
    for (E element : elements) {
      if (!existing.containsKey(element)) {
        added.add(existing.computeIfAbsent(element, absent -> create.get()));
      }
    }
    for (E element : elements) {
      S shape = existing.computeIfAbsent(element, absent -> create.get());
      stale.remove(shape);
      update.accept(shape, element);
    }
    shapes.removeAll(stale);
    shapes.addAll(added);
  }

  private static void store(BusShape shape, Bus bus, Busbar bar) {
    int x = round(bar.centre().x());
    int y = round(bar.centre().y());
    int length = round(bar.length());
    boolean moved = shape.getX() != x || shape.getY() != y || shape.getBus() != bus;
    if (moved || shape.getLength() != length || shape.isVertical() != bar.vertical()) {
      shape.setBus(bus);
      shape.setX(x);
      shape.setY(y);
      shape.setLength(length);
      shape.setVertical(bar.vertical());
    }
  }

  private static void store(InjectionShape shape, Injection injection, Point offset) {
    shape.setInjection(injection);
    shape.setDx(round(offset.x()));
    shape.setDy(round(offset.y()));
  }

  private static void store(LinkShape shape, Link link, List<Point> points) {
    shape.setLink(link);
    if (!bends(shape).equals(points)) {
      shape.getBendPoints().clear();
      for (Point point : points) {
        BendPoint bend = FACTORY.createBendPoint();
        bend.setX(round(point.x()));
        bend.setY(round(point.y()));
        shape.getBendPoints().add(bend);
      }
    }
  }

  private static List<Point> bends(LinkShape shape) {
    return shape.getBendPoints().stream().map(at -> new Point(at.getX(), at.getY())).toList();
  }

  private static int round(double value) {
    return (int) Math.rint(value);
  }

  /** The branches and DC links that join two buses of the case. */
  static List<Link> links(Case model) {
    List<Link> links = new ArrayList<>(model.getBranches());
    links.addAll(model.getDcLinks());
    links.removeIf(
        link ->
            link.getFrom() == null
                || link.getTo() == null
                || link.getFrom().eContainer() != model
                || link.getTo().eContainer() != model);
    return links;
  }

  /** The generators, loads, storage and shunts that stand at a bus of the case. */
  static List<Injection> injections(Case model) {
    List<Injection> injections = new ArrayList<>(model.getGenerators());
    injections.addAll(model.getLoads());
    injections.addAll(model.getStorage());
    injections.addAll(model.getShunts());
    injections.removeIf(each -> each.getBus() == null || each.getBus().eContainer() != model);
    return injections;
  }
}
