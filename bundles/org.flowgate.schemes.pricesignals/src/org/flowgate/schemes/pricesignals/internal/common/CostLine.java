package org.flowgate.schemes.pricesignals.internal.common;

import java.util.ArrayList;
import java.util.List;
import org.flowgate.grid.BidCurve;
import org.flowgate.grid.Grid;
import org.flowgate.grid.Unit;

/** The marginal cost b + c P of an injection P, in $/MWh. The slope c is above zero. */
public record CostLine(double intercept, double slope) {

  public static CostLine through(double mw, double price, double slope) {
    return new CostLine(price - slope * mw, slope);
  }

  /** A grid in which the responders bid these lines. */
  public static Grid asBids(Grid grid, List<Responder> responders, List<CostLine> lines) {
    List<Unit> units = new ArrayList<>(grid.units());
    for (int r = 0; r < lines.size(); r++) {
      Unit unit = units.get(responders.get(r).unit());
      CostLine line = lines.get(r);
      units.set(
          unit.index(),
          unit.withBid(BidCurve.quadratic(0, line.intercept, unit.sign() * line.slope / 2)));
    }
    return grid.withUnits(units);
  }

  public double priceAt(double mw) {
    return intercept + slope * mw;
  }

  public double mwAt(double price) {
    return (price - intercept) / slope;
  }

  public CostLine plus(double price) {
    return new CostLine(intercept + price, slope);
  }
}
