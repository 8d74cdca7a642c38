package org.flowgate.io.internal;

/** An impedance, an admittance, or a factor that corrects one. */
public record Complex(double re, double im) {
  public static final Complex ONE = new Complex(1, 0);

  public Complex plus(Complex other) {
    return new Complex(re + other.re, im + other.im);
  }

  public Complex minus(Complex other) {
    return new Complex(re - other.re, im - other.im);
  }

  public Complex times(double factor) {
    return new Complex(re * factor, im * factor);
  }

  public Complex times(Complex other) {
    return new Complex(re * other.re - im * other.im, re * other.im + im * other.re);
  }

  public Complex over(Complex other) {
    double squared = other.re * other.re + other.im * other.im;
    return times(new Complex(other.re / squared, -other.im / squared));
  }
}
