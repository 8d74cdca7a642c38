package org.flowgate.io.powsybl.internal.embedded;

import com.powsybl.iidm.network.PhaseTapChanger;
import com.powsybl.iidm.network.RatioTapChanger;
import com.powsybl.iidm.network.TapChangerStep;
import org.eclipse.jdt.annotation.Nullable;
import org.flowgate.io.internal.Complex;
import org.flowgate.model.Branch;

/**
 * A branch as PowSyBl has it. An ideal transformer multiplies the voltage of side 1 by the ratio
 * and advances it by the angle; then come the shunt y1, the impedance z and the shunt y2.
 */
record PiModel(Complex z, Complex y1, Complex y2, double ratio, double angleDeg) {
  private static final Complex NONE = new Complex(0, 0);

  static PiModel line(double r, double x, Complex y1, Complex y2) {
    return new PiModel(new Complex(r, x), y1, y2, 1, 0);
  }

  static PiModel transformer(double r, double x, double g, double b, double ratio) {
    return new PiModel(new Complex(r, x), new Complex(g, b), NONE, ratio, 0);
  }

  /** The transformer with its tap changers at their stored steps. */
  PiModel at(@Nullable RatioTapChanger taps, @Nullable PhaseTapChanger shifter) {
    PiModel model = taps == null ? this : at(taps.getCurrentStep(), 0);
    return shifter == null
        ? model
        : model.at(shifter.getCurrentStep(), shifter.getCurrentStep().getAlpha());
  }

  /** A step changes each of r, x, g and b by a percentage. */
  private PiModel at(TapChangerStep<?> step, double alpha) {
    return new PiModel(
        new Complex(z.re() * (1 + step.getR() / 100), z.im() * (1 + step.getX() / 100)),
        new Complex(y1.re() * (1 + step.getG() / 100), y1.im() * (1 + step.getB() / 100)),
        y2,
        ratio * step.getRho(),
        angleDeg + alpha);
  }

  /** From ohms and siemens to per unit of the nominal voltages of the two buses. */
  PiModel perUnit(double kv1, double kv2, double baseMva) {
    double ohms = kv2 * kv2 / baseMva;
    return new PiModel(
        z.times(1 / ohms), y1.times(ohms), y2.times(ohms), ratio * kv1 / kv2, angleDeg);
  }

  /**
   * The same line with a ratio of 1, if that has the smaller shunts. PowSyBl holds a line between
   * two base voltages of a per-unit file by large shunts, which this takes away again.
   */
  PiModel withoutRatio() {
    if (size(z) == 0) {
      return this;
    }
    Complex series = Complex.ONE.over(z);
    Complex first = y1.times(ratio * ratio).plus(series.times(ratio * ratio - ratio));
    Complex second = y2.plus(series.times(1 - ratio));
    return size(first) + size(second) < size(y1) + size(y2)
        ? new PiModel(z.times(1 / ratio), first, second, 1, 0)
        : this;
  }

  /** What the branch, per unit, is to the bus at one side while the other is open. */
  Complex seenFrom(boolean side1) {
    Complex far = side1 ? y2 : y1;
    Complex total = (side1 ? y1 : y2).plus(far.over(Complex.ONE.plus(z.times(far))));
    return side1 ? total.times(ratio * ratio) : total;
  }

  /** Flowgate divides by its tap, and its shift delays. Its end shunts lie at the buses. */
  void applyTo(Branch branch) {
    branch.setResistance(tidy(z.re()));
    branch.setReactance(tidy(z.im()));
    branch.setTap(tidy(1 / ratio));
    branch.setShiftDeg(0 - angleDeg);
    double shared =
        y1.im() * y2.im() > 0
            ? Math.copySign(Math.min(Math.abs(y1.im()), Math.abs(y2.im())), y1.im())
            : 0;
    branch.setSusceptance(tidy(2 * shared));
    branch.setFromConductance(tidy(y1.re() * ratio * ratio));
    branch.setFromSusceptance(tidy((y1.im() - shared) * ratio * ratio));
    branch.setToConductance(tidy(y2.re()));
    branch.setToSusceptance(tidy(y2.im() - shared));
  }

  /** Takes away the last digits, which the way through ohms and back leaves behind. */
  static double tidy(double perUnit) {
    return Math.rint(perUnit * 1e12) / 1e12 + 0.0;
  }

  static double size(Complex value) {
    return Math.hypot(value.re(), value.im());
  }
}
