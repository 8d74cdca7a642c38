package org.flowgate.grid.ac;

/**
 * The current at one end of a branch reaches its limit: |I| / limit - 1 = 0.
 *
 * @param bound in per unit
 */
record CurrentEvent(
    Equations equations, int branch, BranchAdmittance.End end, double bound, double baseMva)
    implements Event {
  @Override
  public double excess(double[] state) {
    return overload();
  }

  @Override
  public double residual(double[] state) {
    return overload();
  }

  /** At the state last evaluated. */
  double overload() {
    return magnitude() / bound - 1;
  }

  @Override
  public void addGradient(double[] state, double[] row) {
    addGradient(state, row, end.near(), end.gSelf(), end.bSelf());
    addGradient(state, row, end.far(), end.gMutual(), end.bMutual());
  }

  /** A bus adds the part Y V to the current I, and d|I| = Re(conj(I) dI) / |I|. */
  private void addGradient(double[] state, double[] row, int bus, double g, double b) {
    double scale = 1 / (magnitude() * bound);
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
    return new Limit(Limit.Kind.CURRENT, branch, magnitude() * baseMva, bound * baseMva);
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
