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

  /**
   * Its surplus less the worth of any fixed load, which is the same in every scheme. So differences
   * between schemes are known even where the surplus itself is not.
   */
  public double comparableSurplus() {
    return unit.sign() * (payment - value);
  }
}
