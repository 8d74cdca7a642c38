package org.flowgate.grid.ac;

import java.util.Arrays;
import org.flowgate.grid.GridBus;
import org.flowgate.grid.Network;

/** The complex voltage of every bus, by bus index. Immutable. A bus without supply is at zero. */
public final class Voltages {
  private final double[] magnitudes;
  private final double[] anglesRad;

  /** Copies magnitudes in per unit and angles in radians. */
  public Voltages(double[] magnitudes, double[] anglesRad) {
    if (magnitudes.length != anglesRad.length) {
      throw new IllegalArgumentException("Each bus needs one magnitude and one angle");
    }
    this.magnitudes = magnitudes.clone();
    this.anglesRad = anglesRad.clone();
  }

  /** Copies magnitudes in per unit and angles in degrees. */
  public static Voltages ofDegrees(double[] magnitudes, double[] anglesDeg) {
    return new Voltages(magnitudes, Arrays.stream(anglesDeg).map(Math::toRadians).toArray());
  }

  /** The state that is stored in the case. */
  public static Voltages stored(Network network) {
    return ofDegrees(
        network.buses().stream().mapToDouble(GridBus::voltage).toArray(),
        network.buses().stream().mapToDouble(GridBus::angleDeg).toArray());
  }

  /** Every bus at 1 p.u. and an angle of zero. */
  public static Voltages flat(Network network) {
    double[] ones = new double[network.buses().size()];
    Arrays.fill(ones, 1);
    return new Voltages(ones, new double[ones.length]);
  }

  /** The number of buses. */
  public int size() {
    return magnitudes.length;
  }

  /** In per unit. */
  public double magnitude(int bus) {
    return magnitudes[bus];
  }

  /** In radians. */
  public double angleRad(int bus) {
    return anglesRad[bus];
  }

  /** In degrees. */
  public double angleDeg(int bus) {
    return Math.toDegrees(anglesRad[bus]);
  }

  /** A copy of all magnitudes, in per unit. */
  public double[] magnitudes() {
    return magnitudes.clone();
  }

  /** A copy of all angles, in degrees. */
  public double[] anglesDeg() {
    return Arrays.stream(anglesRad).map(Math::toDegrees).toArray();
  }
}
