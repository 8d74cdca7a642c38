package org.flowgate.model.internal;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.flowgate.model.Block;
import org.flowgate.model.FlowgateFactory;
import org.flowgate.model.Load;
import org.flowgate.model.Participant;
import org.flowgate.model.StepBid;

/**
 * A cost curve through points of rising MW. Markets need it convex: its prices must not fall. A
 * load's output is negative, and its cost is its benefit with the sign turned.
 */
public record CostPoints(List<Point> points) {
  /** Prices may dip by this share and still count as convex, as they do in validation. */
  private static final double DIP = 1e-4;

  /** Published curves are taken to be exact to this many MW, at least. */
  private static final double COARSEST_MW = 0.1;

  public record Point(double mw, double cost) {
    double priceTo(Point next) {
      return (next.cost - cost) / (next.mw - mw);
    }
  }

  public CostPoints {
    points = List.copyOf(points);
  }

  /** The lowest output of a unit. */
  public static double least(Participant unit) {
    return unit instanceof Load ? -unit.getMaxMw() : unit.getMinMw();
  }

  public static double most(Participant unit) {
    return unit instanceof Load ? -unit.getMinMw() : unit.getMaxMw();
  }

  /** The curve of a bid that has blocks; the sign is -1 for a load. */
  public static CostPoints of(StepBid bid, int sign) {
    double mw = bid.getStartMw();
    double cost = bid.getConstant();
    List<Point> points = new ArrayList<>(List.of(new Point(sign * mw, sign * cost)));
    for (Block block : bid.getBlocks()) {
      mw += block.getMw();
      cost += block.getMw() * block.getPrice();
      points.add(new Point(sign * mw, sign * cost));
    }
    if (sign < 0) {
      Collections.reverse(points);
    }
    return new CostPoints(points);
  }

  /** The curve as a stepwise bid; the sign is -1 for a load. */
  public StepBid toBid(int sign) {
    int last = points.size() - 1;
    StepBid bid = FlowgateFactory.eINSTANCE.createStepBid();
    bid.setStartMw(sign * points.get(sign > 0 ? 0 : last).mw() + 0.0);
    bid.setConstant(sign * points.get(sign > 0 ? 0 : last).cost() + 0.0);
    for (int i = 0; i < last; i++) {
      int segment = sign > 0 ? i : last - 1 - i;
      Block block = FlowgateFactory.eINSTANCE.createBlock();
      block.setMw(points.get(segment + 1).mw() - points.get(segment).mw());
      block.setPrice(price(segment) + 0.0);
      bid.getBlocks().add(block);
    }
    return bid;
  }

  double price(int segment) {
    return points.get(segment).priceTo(points.get(segment + 1));
  }

  public boolean isConvex() {
    for (int i = 1; i < points.size() - 1; i++) {
      if (price(i) - price(i - 1) < -DIP * Math.max(1, Math.abs(price(i - 1)))) {
        return false;
      }
    }
    return true;
  }

  /** The cost at any MW; the end segments go on for ever. */
  double costAt(double mw) {
    int low = 0;
    for (int high = points.size() - 1; high - low > 1; ) {
      int middle = (low + high) >>> 1;
      if (points.get(middle).mw() <= mw) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return points.get(low).cost() + price(low) * (mw - points.get(low).mw());
  }

  /** The part between two outputs, if they are finite and differ; otherwise all of it. */
  public CostPoints within(double min, double max) {
    if (!(Double.isFinite(max - min) && max > min)) {
      return this;
    }
    List<Point> part = new ArrayList<>(List.of(new Point(min, costAt(min))));
    points.stream().filter(point -> point.mw() > min && point.mw() < max).forEach(part::add);
    part.add(new Point(max, costAt(max)));
    return new CostPoints(part);
  }

  /** The convex envelope: the highest convex curve that lies nowhere above this one. */
  public CostPoints envelope() {
    List<Point> hull = new ArrayList<>();
    for (Point point : points) {
      for (int n = hull.size();
          n > 1 && hull.get(n - 2).priceTo(hull.get(n - 1)) >= hull.get(n - 1).priceTo(point);
          n--) {
        hull.remove(n - 1);
      }
      hull.add(point);
    }
    return new CostPoints(hull);
  }

  /** The highest of the lines through its segments, which is how MATPOWER prices a curve. */
  public CostPoints highestLine() {
    double end = points.get(points.size() - 1).mw();
    double mw = points.get(0).mw();
    int current = 0;
    for (int i = 1; i < points.size() - 1; i++) {
      current = line(i, mw) > line(current, mw) ? i : current;
    }
    List<Point> corners = new ArrayList<>(List.of(new Point(mw, line(current, mw))));
    while (mw < end) {
      int next = current;
      double reach = end;
      for (int i = 0; i < points.size() - 1; i++) {
        double crossing =
            mw + Math.max(0, line(current, mw) - line(i, mw)) / (price(i) - price(current));
        if (price(i) > price(current) && crossing < reach) {
          next = i;
          reach = crossing;
        }
      }
      if (reach - mw > 1e-9 * Math.abs(end) || next == current) {
        corners.add(new Point(reach, line(current, reach)));
      }
      mw = reach;
      current = next;
    }
    return new CostPoints(corners);
  }

  private double line(int segment, double mw) {
    return points.get(segment).cost() + price(segment) * (mw - points.get(segment).mw());
  }

  /** The largest difference in cost from another curve, at the points of this one. */
  public double distanceTo(CostPoints other) {
    return points.stream()
        .mapToDouble(point -> Math.abs(point.cost() - other.costAt(point.mw())))
        .max()
        .orElse(0);
  }

  /** How far apart in cost two points can be through the rounding of their last digits alone. */
  public double rounding() {
    Point first = points.get(0);
    double price = Math.abs(first.priceTo(points.get(points.size() - 1)));
    double mw = lastDigit(Point::mw);
    // Whole numbers of MW are more likely exact than rounded.
    return (mw > COARSEST_MW ? 0 : mw * price) + lastDigit(Point::cost);
  }

  private double lastDigit(ToDoubleFunction<Point> value) {
    int decimals =
        points.stream()
            .mapToInt(
                point ->
                    BigDecimal.valueOf(value.applyAsDouble(point)).stripTrailingZeros().scale())
            .max()
            .orElse(0);
    return 1 / Math.pow(10, Math.max(0, Math.min(decimals, 2)));
  }
}
