package org.flowgate.io.internal.psse;

import org.flowgate.model.file.CaseException;

/**
 * One end of a line-commutated DC line. Units are kV, kA and ohms.
 *
 * @param valveKv the AC voltage at its bridges at the stored tap
 * @param tapRoom the factor by which its tap changer can still raise that voltage
 * @param highestCosine that of its least firing or extinction angle
 */
record Converter(
    int bridges,
    double resistance,
    double reactance,
    double valveKv,
    double tapRoom,
    double highestCosine) {

  /**
   * Reads a converter whose bus has a voltage, in p.u.
   *
   * @param tapMoves false where the stored tap is known to be that of a solution
   */
  static Converter of(Line line, double voltage, boolean tapMoves) throws CaseException {
    double tap = line.number(8, "TAP", 1);
    double lowest = line.number(10, "TMN", 0.51);
    return new Converter(
        line.whole(1, "NB"),
        line.number(4, "RC", 0),
        line.number(5, "XC"),
        voltage * line.number(6, "EBAS") * line.number(7, "TR", 1) / tap,
        tapMoves && lowest > 0 ? Math.max(1, tap / lowest) : 1,
        Math.cos(Math.toRadians(line.number(3, "ANMN", 0))));
  }

  double resistiveDrop(double current) {
    return 2 * bridges * resistance * current;
  }

  /** The highest DC voltage of its bridges: at the least angle, less the drop by commutation. */
  double highestKv(double current) {
    return noLoadKv() * tapRoom * highestCosine - bridges * 3 / Math.PI * reactance * current;
  }

  private double noLoadKv() {
    return bridges * 3 * Math.sqrt(2) / Math.PI * valveKv;
  }

  /** The reactive power that it draws per MW, from its firing and overlap angles. */
  double tanPhi(double dcKv, double current) {
    double overlapDrop = Math.sqrt(2) * current * reactance / valveKv;
    double cosine = dcKv / noLoadKv() + overlapDrop / 2;
    // Where the stored tap would need less than the least angle, the tap changer has moved.
    double raised = Math.max(1, cosine / highestCosine);
    double start = Math.acos(cosine / raised);
    double end = Math.acos((cosine - overlapDrop) / raised);
    double tangent =
        reactance == 0
            ? Math.tan(start)
            : (2 * (end - start) + Math.sin(2 * start) - Math.sin(2 * end))
                / (Math.cos(2 * start) - Math.cos(2 * end));
    return Double.isFinite(tangent) ? tangent : 0;
  }
}
