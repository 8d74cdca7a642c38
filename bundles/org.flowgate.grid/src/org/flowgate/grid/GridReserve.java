package org.flowgate.grid;

import java.util.List;

/**
 * Capacity that units which are on must keep free.
 *
 * @param up whether it is room to produce more, and not less
 * @param minutes a unit can hold only what it can ramp in this time
 * @param units the indices of the generators and storage units in its zones and technologies
 */
public record GridReserve(
    int index, String id, boolean up, double minutes, double mw, List<Integer> units) {
  public GridReserve {
    units = List.copyOf(units);
  }

  /** A copy of another size. */
  public GridReserve withMw(double size) {
    return new GridReserve(index, id, up, minutes, size, units);
  }
}
