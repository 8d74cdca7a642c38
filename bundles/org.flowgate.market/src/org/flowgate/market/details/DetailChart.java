package org.flowgate.market.details;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** A chart of a scheme's own. Name its axes, then add series. */
public final class DetailChart {
  private final String id;
  private final String title;
  private final Kind kind;
  private final List<Series> series = new ArrayList<>();
  private Quantity horizontal = new Quantity("", "");
  private Quantity vertical = new Quantity("", "");
  private List<String> categories = List.of();

  /** How the points are drawn. */
  public enum Kind {
    LINE,
    /** Each y holds from its own x to the next. */
    STEP,
    SCATTER,
    /** Grouped bars over named categories. */
    BAR
  }

  /** Points of one name. A NaN is a gap. For bars, x is the index of the category. */
  public record Series(String name, List<Double> x, List<Double> y) {}

  DetailChart(String id, String title, Kind kind) {
    this.id = id;
    this.title = title;
    this.kind = kind;
  }

  public DetailChart x(String label, String unit) {
    horizontal = new Quantity(label, unit);
    return this;
  }

  public Quantity x() {
    return horizontal;
  }

  public DetailChart y(String label, String unit) {
    vertical = new Quantity(label, unit);
    return this;
  }

  public Quantity y() {
    return vertical;
  }

  public DetailChart categories(List<String> names) {
    categories = List.copyOf(names);
    return this;
  }

  public List<String> categories() {
    return categories;
  }

  public DetailChart series(String name, double[] x, double[] y) {
    if (x.length != y.length) {
      throw new IllegalArgumentException("Series " + name + " needs as many x as y");
    }
    series.add(
        new Series(name, Arrays.stream(x).boxed().toList(), Arrays.stream(y).boxed().toList()));
    return this;
  }

  /** Adds a series at x = 0, 1, 2 and so on: one value for each category or round. */
  public DetailChart series(String name, double[] y) {
    return series(name, IntStream.range(0, y.length).asDoubleStream().toArray(), y);
  }

  public List<Series> series() {
    return Collections.unmodifiableList(series);
  }

  public String id() {
    return id;
  }

  public String title() {
    return title;
  }

  public Kind kind() {
    return kind;
  }

  void changeAxes(UnaryOperator<Quantity> change) {
    horizontal = change.apply(horizontal);
    vertical = change.apply(vertical);
  }
}
