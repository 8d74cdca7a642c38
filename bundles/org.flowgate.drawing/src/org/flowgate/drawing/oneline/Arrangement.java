package org.flowgate.drawing.oneline;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.flowgate.drawing.Point;
import org.flowgate.model.Bus;
import org.flowgate.model.Case;
import org.flowgate.model.Element;
import org.flowgate.model.Injection;
import org.flowgate.model.Link;

/**
 * The choices that shape a diagram, apart from the model, so that a gesture can be tried on a copy
 * and shown before it is stored. Whatever has no entry is placed by default.
 */
public final class Arrangement {
  private final Map<Bus, Busbar> bars = new HashMap<>();
  private final Map<Injection, Point> offsets = new HashMap<>();
  private final Map<Link, List<Point>> bends = new HashMap<>();

  public Arrangement copy() {
    Arrangement copy = new Arrangement();
    copy.bars.putAll(bars);
    copy.offsets.putAll(offsets);
    copy.bends.putAll(bends);
    return copy;
  }

  public Optional<Busbar> bar(Bus bus) {
    return Optional.ofNullable(bars.get(bus));
  }

  public void setBar(Bus bus, Busbar bar) {
    bars.put(bus, bar);
  }

  /** Takes a bus off the diagram, with the places of its symbols and the bends of its links. */
  public void remove(Bus bus) {
    bars.remove(bus);
    offsets.keySet().removeIf(injection -> injection.getBus() == bus);
    bends.keySet().removeIf(link -> link.getFrom() == bus || link.getTo() == bus);
  }

  /** Where the symbol of a generator, load or shunt stands, from the centre of its bus. */
  public Optional<Point> offset(Injection injection) {
    return Optional.ofNullable(offsets.get(injection));
  }

  public void setOffset(Injection injection, Point offset) {
    offsets.put(injection, offset);
  }

  /** The points that a link passes through, from its first bus to its second. */
  public List<Point> bends(Link link) {
    return bends.getOrDefault(link, List.of());
  }

  public void setBends(Link link, List<Point> points) {
    bends.put(link, List.copyOf(points));
  }

  /**
   * Gives a bus its default length, an injection its default place, or a link its default route.
   */
  public void reset(EObject element) {
    if (element instanceof Bus bus) {
      bar(bus).ifPresent(bar -> setBar(bus, new Busbar(bar.centre(), 0, bar.vertical())));
    } else if (element instanceof Injection injection) {
      offsets.remove(injection);
    } else if (element instanceof Link link) {
      bends.remove(link);
    }
  }

  /** Moves buses. The bends between two of them go along, and square corners at one stay square. */
  public void move(Collection<Bus> buses, Point shift) {
    Set<Bus> moved = new HashSet<>(buses);
    bends.replaceAll((link, points) -> following(link, points, moved, shift));
    for (Bus bus : moved) {
      bar(bus).ifPresent(bar -> setBar(bus, bar.movedTo(bar.centre().plus(shift))));
    }
  }

  private List<Point> following(Link link, List<Point> points, Set<Bus> moved, Point shift) {
    boolean first = moved.contains(link.getFrom());
    boolean last = moved.contains(link.getTo());
    if (first && last) {
      return points.stream().map(shift::plus).toList();
    }
    Busbar bar = bars.get(first ? link.getFrom() : link.getTo());
    if (first == last || bar == null || points.size() < 2) {
      return points;
    }
    int nearest = first ? 0 : points.size() - 1;
    Point corner = points.get(nearest);
    Point onward = points.get(first ? 1 : nearest - 1).minus(corner);
    if (onward.dot(bar.normal()) != 0
        || Math.abs(bar.along(corner)) > Math.max(bar.length(), Rail.lengthFor(0)) / 2) {
      return points;
    }
    List<Point> slid = new ArrayList<>(points);
    slid.set(nearest, corner.moved(bar.axis(), shift.dot(bar.axis())));
    return List.copyOf(slid);
  }

  /** Turns a bar between horizontal and vertical, with its symbols. */
  public void turn(Bus bus) {
    bar(bus).ifPresent(bar -> setBar(bus, new Busbar(bar.centre(), bar.length(), !bar.vertical())));
    offsets.replaceAll(
        (injection, at) -> injection.getBus() == bus ? new Point(at.y(), at.x()) : at);
  }

  /** Gives a bus a new bar while its hand-placed symbols stay where they are. */
  public void stretch(Bus bus, Busbar stretched) {
    Point shift = bar(bus).orElse(stretched).centre().minus(stretched.centre());
    offsets.replaceAll((injection, at) -> injection.getBus() == bus ? at.plus(shift) : at);
    setBar(bus, stretched);
  }

  /** Those of the buses that have no bar. */
  public List<Bus> unplaced(List<Bus> buses) {
    List<Bus> unplaced = new ArrayList<>(buses);
    unplaced.removeIf(bars::containsKey);
    return unplaced;
  }

  /** Takes from another arrangement the bars of buses that have none here. */
  public void fillFrom(Arrangement other, List<Bus> buses) {
    unplaced(buses).forEach(bus -> other.bar(bus).ifPresent(bar -> setBar(bus, bar)));
  }

  /** The same places for the elements of another case that have the same ids, as a variant's do. */
  public Arrangement transferredTo(Case other) {
    Map<List<Object>, EObject> twins = new HashMap<>();
    other.eContents().stream()
        .filter(Element.class::isInstance)
        .forEach(element -> twins.put(key((Element) element), element));
    Arrangement moved = new Arrangement();
    transfer(bars, twins, Bus.class, moved.bars);
    transfer(offsets, twins, Injection.class, moved.offsets);
    transfer(bends, twins, Link.class, moved.bends);
    return moved;
  }

  private static List<Object> key(Element element) {
    return List.of(element.eClass(), String.valueOf(element.getId()));
  }

  private static <E extends Element, V> void transfer(
      Map<E, V> places, Map<List<Object>, EObject> twins, Class<E> type, Map<E, V> into) {
    places.forEach(
        (element, place) ->
            Optional.ofNullable(twins.get(key(element)))
                .ifPresent(twin -> into.put(type.cast(twin), place)));
  }

  /** The elements that another arrangement places differently. */
  Set<EObject> differences(Arrangement other) {
    Set<EObject> found = new HashSet<>();
    addDifferences(bars, other.bars, found);
    addDifferences(offsets, other.offsets, found);
    addDifferences(bends, other.bends, found);
    return found;
  }

  private static <E extends EObject, V> void addDifferences(
      Map<E, V> one, Map<E, V> other, Set<EObject> found) {
    Stream.concat(one.keySet().stream(), other.keySet().stream())
        .filter(element -> !Objects.equals(one.get(element), other.get(element)))
        .forEach(found::add);
  }
}
