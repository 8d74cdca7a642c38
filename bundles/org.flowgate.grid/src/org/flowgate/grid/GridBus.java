package org.flowgate.grid;

/**
 * A bus in service. Voltages are per unit.
 *
 * @param name empty where it has none
 * @param zone index into {@link Network#zones()}
 * @param nominalKv NaN where it is unknown
 * @param voltage of the stored state
 * @param angleDeg of the stored state
 * @param shuntMw consumed by its shunts at 1 p.u.
 * @param shuntMvar injected by its shunts at 1 p.u.
 * @param longitude NaN where it is unknown, like the latitude
 */
public record GridBus(
    int index,
    String id,
    String name,
    int zone,
    double nominalKv,
    double minVoltage,
    double maxVoltage,
    double voltage,
    double angleDeg,
    double shuntMw,
    double shuntMvar,
    double longitude,
    double latitude) {

  /** A bus without coordinates. */
  public GridBus(
      int index,
      String id,
      String name,
      int zone,
      double nominalKv,
      double minVoltage,
      double maxVoltage,
      double voltage,
      double angleDeg,
      double shuntMw,
      double shuntMvar) {
    this(
        index,
        id,
        name,
        zone,
        nominalKv,
        minVoltage,
        maxVoltage,
        voltage,
        angleDeg,
        shuntMw,
        shuntMvar,
        Double.NaN,
        Double.NaN);
  }
}
