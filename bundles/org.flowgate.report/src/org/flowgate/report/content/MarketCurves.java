package org.flowgate.report.content;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.flowgate.grid.BidCurve;
import org.flowgate.grid.Grid;
import org.flowgate.grid.Unit;
import org.flowgate.report.chart.Chart;
import org.flowgate.report.chart.Series;

/** The supply and demand curves of all bids together, as one market with no network sees them. */
final class MarketCurves {
  /** Bids without an upper bound are drawn this far beyond the quantity at which curves cross. */
  private static final double BEYOND_CROSSING = 2;

  private static final int BISECTIONS = 80;
  private static final double FAR_MW = 1e7;

  private MarketCurves() {}

  static Chart of(Grid grid) {
    List<Point> supply = curve(grid.generators(), 1);
    List<Point> demand = curve(grid.loads(), -1);
    double end = BEYOND_CROSSING * crossing(supply, demand);
    double offered = supply.get(supply.size() - 1).mw();
    end = Math.max(end, offered < FAR_MW ? offered : 0);
    end = end > 0 && end < FAR_MW ? end : 100;
    supply = upTo(supply, end);
    demand = upTo(demand, end);
    DoubleSummaryStatistics prices =
        Stream.concat(supply.stream(), demand.stream())
            .mapToDouble(Point::price)
            .filter(Double::isFinite)
            .summaryStatistics();
    double low = Math.min(0, prices.getMin());
    double high = Math.max(low + 1, prices.getMax());
    return Chart.of(
        "Supply and demand",
        "Quantity (MW)",
        "Price (" + grid.currency() + "/MWh)",
        List.of(series("Demand", demand, low, high), series("Supply", supply, low, high)));
  }

  /** A corner of a curve. An infinite price stands for a quantity that takes any price. */
  private record Point(double mw, double price) {}

  /**
   * Sweeps the price, upwards for supply (sign 1) and downwards for demand (sign -1). At each price
   * a flat piece adds its MW at once, and a sloping piece starts or stops adding MW per $/MWh.
   */
  private static List<Point> curve(List<Unit> units, int sign) {
    TreeMap<Double, double[]> jumpAndRate = new TreeMap<>();
    double mw = 0;
    for (Unit unit : units) {
      double least = Math.max(unit.minMw(), -FAR_MW);
      mw += least;
      for (BidCurve.Piece piece : unit.bid().pieces(least, Math.min(unit.maxMw(), 2 * FAR_MW))) {
        double from = sign * piece.priceAt(piece.fromMw());
        double to = sign * piece.priceAt(piece.toMw());
        double size = piece.toMw() - piece.fromMw();
        double[] start = jumpAndRate.computeIfAbsent(from, price -> new double[2]);
        if (to - from < 1e-6) {
          start[0] += size;
        } else {
          start[1] += size / (to - from);
          jumpAndRate.computeIfAbsent(to, price -> new double[2])[1] -= size / (to - from);
        }
      }
    }
    List<Point> points = new ArrayList<>(List.of(new Point(mw, -sign * Double.POSITIVE_INFINITY)));
    double rate = 0;
    double previous = 0;
    for (Map.Entry<Double, double[]> event : jumpAndRate.entrySet()) {
      mw += rate * (event.getKey() - previous);
      previous = event.getKey();
      points.add(new Point(mw, sign * previous));
      mw += event.getValue()[0];
      rate += event.getValue()[1];
      points.add(new Point(mw, sign * previous));
    }
    points.add(new Point(mw, sign * Double.POSITIVE_INFINITY));
    return points;
  }

  private static double crossing(List<Point> supply, List<Point> demand) {
    double low = Math.max(supply.get(0).mw(), demand.get(0).mw());
    double high = Math.min(supply.get(supply.size() - 1).mw(), demand.get(demand.size() - 1).mw());
    for (int i = 0; i < BISECTIONS && low < high; i++) {
      double middle = (low + high) / 2;
      if (priceAt(supply, middle) < priceAt(demand, middle)) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return low;
  }

  private static double priceAt(List<Point> curve, double mw) {
    List<Point> part = upTo(curve, mw);
    return part.get(part.size() - 1).price();
  }

  private static List<Point> upTo(List<Point> curve, double mw) {
    List<Point> part = new ArrayList<>(curve.subList(0, 1));
    for (Point next : curve.subList(1, curve.size())) {
      Point last = part.get(part.size() - 1);
      if (next.mw() > mw && next.mw() > last.mw()) {
        double share = Math.max(0, (mw - last.mw()) / (next.mw() - last.mw()));
        part.add(
            new Point(
                Math.max(mw, last.mw()), last.price() + share * (next.price() - last.price())));
        break;
      }
      part.add(next);
    }
    return part;
  }

  private static Series series(String name, List<Point> curve, double low, double high) {
    double[] mw = curve.stream().mapToDouble(Point::mw).toArray();
    double[] prices =
        curve.stream().mapToDouble(p -> Math.max(low, Math.min(high, p.price()))).toArray();
    return Series.of(name, Series.Mark.CURVE, mw, prices);
  }
}
