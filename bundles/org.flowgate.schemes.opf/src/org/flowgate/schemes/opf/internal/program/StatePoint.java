package org.flowgate.schemes.opf.internal.program;

import java.util.Arrays;

/**
 * The solution of one state of the network. Arrays are by bus unless stated.
 *
 * @param state {@link #OPERATING}, {@link #INTACT}, or the branch that is out at a stressed point
 * @param voltage per unit; 0 at a dead bus
 * @param angle in radians
 * @param sourceMvar the reactive power that the market injects
 * @param linkMw by DC link
 * @param growth by island, the factor 1 + λ + k on its generation
 * @param price what one more MW of load in this state alone costs, in $/MWh; NaN at a dead bus
 * @param reactivePrice the same for one more MVAr
 */
public record StatePoint(
    int state,
    double[] voltage,
    double[] angle,
    double[] sourceMvar,
    double[] linkMw,
    double[] growth,
    double[] price,
    double[] reactivePrice) {
  /** The state in which the market's schedule is delivered. */
  public static final int OPERATING = -2;

  /** The stressed point with no branch out. */
  public static final int INTACT = -1;

  /** The voltages as set points for a power flow, which needs one at a dead bus too. */
  public double[] setpoints() {
    return Arrays.stream(voltage).map(magnitude -> magnitude > 0 ? magnitude : 1).toArray();
  }

  /** A point that holds only zeros. */
  static StatePoint blank(OpfCircuit circuit, int state) {
    int buses = circuit.network.buses().size();
    return new StatePoint(
        state,
        new double[buses],
        new double[buses],
        new double[buses],
        new double[circuit.network.links().size()],
        new double[circuit.network.islands().size()],
        new double[buses],
        new double[buses]);
  }
}
