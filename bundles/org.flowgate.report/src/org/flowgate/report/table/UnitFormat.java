package org.flowgate.report.table;

import org.flowgate.model.internal.Numbers;

/**
 * A unit and the precision that readers see it in.
 *
 * @param unit as shown, or empty
 * @param decimals places after the point, or negative to show five significant digits
 * @param signed whether positive values carry a plus sign, as differences do
 */
public record UnitFormat(String unit, int decimals, boolean signed) {
  /** Active power. */
  public static final UnitFormat POWER = of("MW", 1);

  /** A price of energy, or a shadow price. */
  public static final UnitFormat PRICE = of("$/MWh", 2);

  /** A cost, payment or surplus per hour. */
  public static final UnitFormat MONEY = of("$/h", 0);

  /** A share, already multiplied by one hundred. */
  public static final UnitFormat PERCENT = of("%", 1);

  /** A whole number of things. */
  public static final UnitFormat COUNT = of("", 0);

  /** A quantity shown with a fixed number of decimals. */
  public static UnitFormat of(String unit, int decimals) {
    return new UnitFormat(unit, decimals, false);
  }

  /** A quantity of unknown scale. */
  public static UnitFormat general(String unit) {
    return of(unit, -1);
  }

  /** The same quantity as a difference, with its sign always shown. */
  public UnitFormat difference() {
    return new UnitFormat(unit, decimals, true);
  }

  /** The value without its unit. */
  public String format(double value) {
    if (decimals < 0) {
      return (signed && value > 0 ? "+" : "") + Numbers.general(value);
    }
    return signed ? Numbers.signed(value, decimals) : Numbers.fixed(value, decimals);
  }

  /** The value and its unit, for use in a sentence. */
  public String withUnit(double value) {
    return unit.isEmpty() || Double.isNaN(value) ? format(value) : format(value) + " " + unit;
  }

  /** Whether the value shows as zero. */
  public boolean roundsToZero(double value) {
    return decimals < 0 ? value == 0 : Math.abs(value) * Math.pow(10, decimals) < 0.5;
  }
}
