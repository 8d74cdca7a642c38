package org.flowgate.grid.ac;

/**
 * Measures moves along the curve of solutions in radians and per-unit voltage. The loading counts
 * by the voltage change that it might cause, so steps do not depend on the direction's size.
 */
final class CurveMetric {
  /** A typical impedance, which turns per-unit power into per-unit voltage. */
  private static final double IMPEDANCE = 0.1;

  private static final double SMALLEST_LOADING_SCALE = 1e-6;

  private final double[] scale;

  CurveMetric(Equations equations) {
    scale = new double[equations.loading + 1];
    double largestGrowth = 0;
    for (int i = 0; i < equations.loading; i++) {
      boolean isSlack = i % 2 == 0 && equations.isReference(i / 2);
      scale[i] = isSlack ? 0 : 1;
      largestGrowth = Math.max(largestGrowth, Math.abs(equations.growth[i]));
    }
    scale[equations.loading] = Math.max(SMALLEST_LOADING_SCALE, IMPEDANCE * largestGrowth);
  }

  /** Scales a tangent in place so that its largest component is 1, and turns it by a sign. */
  double[] normalise(double[] tangent, double sign) {
    double largest = 0;
    for (int i = 0; i < scale.length; i++) {
      largest = Math.max(largest, Math.abs(scale[i] * tangent[i]));
    }
    double factor = Math.copySign(1 / largest, sign);
    for (int i = 0; i < scale.length; i++) {
      tangent[i] *= factor;
    }
    return tangent;
  }

  double dot(double[] first, double[] second) {
    double sum = 0;
    for (int i = 0; i < scale.length; i++) {
      sum += scale[i] * scale[i] * first[i] * second[i];
    }
    return sum;
  }

  /** The plane through a point that is square to a tangent; its residual is a length along it. */
  Condition plane(double[] point, double[] tangent) {
    double squared = dot(tangent, tangent);
    double[] normal = new double[scale.length];
    for (int i = 0; i < scale.length; i++) {
      normal[i] = scale[i] * scale[i] * tangent[i] / squared;
    }
    return new Condition.Plane(point, normal);
  }

  double distance(double[] first, double[] second) {
    double largest = 0;
    for (int i = 0; i < scale.length; i++) {
      largest = Math.max(largest, Math.abs(scale[i] * (first[i] - second[i])));
    }
    return largest;
  }

  /** How fast the loading rises along a normalised tangent: between -1 and 1, and 0 at a nose. */
  double climb(double[] tangent) {
    return scale[scale.length - 1] * tangent[scale.length - 1];
  }
}
