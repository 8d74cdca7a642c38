package org.flowgate.grid.ac;

/**
 * The current |I| or the apparent power |V| |I| at one end of a branch reaches its limit.
 *
 * @param kind {@link Limit.Kind#CURRENT} or {@link Limit.Kind#APPARENT_POWER}
 * @param bound in per unit
 */
record RatingEvent(
    Equations equations,
    Limit.Kind kind,
    int branch,
    BranchAdmittance.End end,
    double bound,
    double baseMva)
    implements Event {
  @Override
  public double excess(double[] state) {
    return residual(state);
  }

  @Override
  public double residual(double[] state) {
    return weight(state) * magnitude() / bound - 1;
  }

  /** What the current is multiplied by. */
  private double weight(double[] state) {
    return kind == Limit.Kind.CURRENT ? 1 : state[2 * end.near() + 1];
  }

  @Override
  public void addGradient(double[] state, double[] row) {
    addGradient(state, row, end.near(), end.gSelf(), end.bSelf());
    addGradient(state, row, end.far(), end.gMutual(), end.bMutual());
    if (kind == Limit.Kind.APPARENT_POWER) {
      row[2 * end.near() + 1] += magnitude() / bound;
    }
  }

  /** A bus adds the part Y V to the current I, and d|I| = Re(conj(I) dI) / |I|. */
  private void addGradient(double[] state, double[] row, int bus, double g, double b) {
    double scale = weight(state) / (magnitude() * bound);
    double partReal = realPart(bus, g, b);
    double partImaginary = imaginaryPart(bus, g, b);
    if (!equations.isReference(bus)) {
      row[2 * bus] += scale * (imaginary() * partReal - real() * partImaginary);
    }
    row[2 * bus + 1] +=
        scale * (real() * partReal + imaginary() * partImaginary) / state[2 * bus + 1];
  }

  @Override
  public Limit limit(double[] state) {
    return new Limit(kind, branch, weight(state) * magnitude() * baseMva, bound * baseMva);
  }

  private double magnitude() {
    double real = real();
    double imaginary = imaginary();
    return Math.sqrt(real * real + imaginary * imaginary);
  }

  private double real() {
    return realPart(end.near(), end.gSelf(), end.bSelf())
        + realPart(end.far(), end.gMutual(), end.bMutual());
  }

  private double imaginary() {
    return imaginaryPart(end.near(), end.gSelf(), end.bSelf())
        + imaginaryPart(end.far(), end.gMutual(), end.bMutual());
  }

  private double realPart(int bus, double g, double b) {
    return g * equations.real[bus] - b * equations.imaginary[bus];
  }

  private double imaginaryPart(int bus, double g, double b) {
    return g * equations.imaginary[bus] + b * equations.real[bus];
  }
}
