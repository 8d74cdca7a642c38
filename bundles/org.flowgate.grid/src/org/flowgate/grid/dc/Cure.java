package org.flowgate.grid.dc;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import org.flowgate.grid.Grid;
import org.flowgate.grid.GridLink;
import org.flowgate.grid.Outage;
import org.flowgate.grid.Unit;

/** What an operator plans to move once an outage has happened. Immutable. */
public final class Cure {
  private final Outage outage;
  private final Map<Integer, Double> unitMw;
  private final Map<Integer, Double> linkMw;
  private final Map<Integer, Double> shiftDeg;

  /**
   * Copies the moves, each by the index of its element.
   *
   * @param unitMw changes of whole quantities: more output of a generator, more demand of a load
   * @param linkMw changes of the flow from each link's from bus
   * @param shiftDeg changes of the phase shift of branches
   */
  public Cure(
      Outage outage,
      Map<Integer, Double> unitMw,
      Map<Integer, Double> linkMw,
      Map<Integer, Double> shiftDeg) {
    this.outage = outage;
    this.unitMw = new TreeMap<>(unitMw);
    this.linkMw = new TreeMap<>(linkMw);
    this.shiftDeg = new TreeMap<>(shiftDeg);
  }

  /** The plan to move nothing. */
  public static Cure none(Outage outage) {
    return new Cure(outage, Map.of(), Map.of(), Map.of());
  }

  public Outage outage() {
    return outage;
  }

  public Map<Integer, Double> unitMw() {
    return Collections.unmodifiableMap(unitMw);
  }

  public Map<Integer, Double> linkMw() {
    return Collections.unmodifiableMap(linkMw);
  }

  public Map<Integer, Double> shiftDeg() {
    return Collections.unmodifiableMap(shiftDeg);
  }

  public boolean isEmpty() {
    return unitMw.isEmpty() && linkMw.isEmpty() && shiftDeg.isEmpty();
  }

  /** By bus, the MW that the moves add. The move of a link leaves its losses as they were. */
  public double[] injections(Grid grid) {
    double[] change = new double[grid.network().buses().size()];
    unitMw.forEach(
        (index, mw) -> {
          Unit unit = grid.units().get(index);
          change[unit.bus()] += unit.sign() * mw;
        });
    linkMw.forEach(
        (index, mw) -> {
          GridLink link = grid.network().links().get(index);

          change[link.from()] -= mw;
          change[link.to()] += mw;
        });
    return change;
  }
}
