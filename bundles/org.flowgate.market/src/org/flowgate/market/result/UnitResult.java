package org.flowgate.market.result;

import org.flowgate.grid.Unit;

/**
 * The account of one generator or load. Money is in $/h.
 *
 * @param changeMw its quantity less that of the first stage
 * @param payment received by a generator, paid by a load
 * @param value a generator's cost, or the benefit of a load's bid part
 * @param surplus NaN for a load whose fixed part has no stated value
 */
public record UnitResult(
    Unit unit,
    double mw,
    double changeMw,
    double shedMw,
    double payment,
    double value,
    double surplus) {
  private static final double ROUNDING_MW = 1e-7;

  /**
   * Its surplus less the worth of any fixed load, which is the same in every scheme. So differences
   * between schemes are known even where the surplus itself is not.
   */
  public double comparableSurplus() {
    return unit.sign() * (payment - value);
  }

  /** What wind, sun or run-of-river had available and did not produce; 0 for any other unit. */
  public double curtailedMw() {
    boolean lost = unit.maxMw() - mw > ROUNDING_MW && Double.isFinite(unit.maxMw());
    return lost && unit.traits().kind().isCurtailable() ? unit.maxMw() - mw : 0;
  }

  /** Of CO2 an hour; NaN for a unit without an emission factor. */
  public double emissionsTonnes() {
    return unit.traits().co2PerMwh() * Math.max(0, mw);
  }
}
