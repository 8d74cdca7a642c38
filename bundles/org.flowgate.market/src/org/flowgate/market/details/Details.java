package org.flowgate.market.details;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import org.flowgate.market.Wording;

/** The figures, tables and charts of one run, in the order in which the scheme added them. */
public final class Details {
  private final List<Figure> figures = new ArrayList<>();
  private final List<DetailTable> tables = new ArrayList<>();
  private final List<DetailChart> charts = new ArrayList<>();

  /**
   * A single value.
   *
   * @param id in camel case; its key in JSON
   * @param value a Double or a String
   */
  public record Figure(String id, String label, Object value, String unit) {}

  public void figure(String id, String label, double value, String unit) {
    figures.add(new Figure(id, label, value, unit));
  }

  public void figure(String id, String label, String text) {
    figures.add(new Figure(id, label, text, ""));
  }

  /** Adds an empty table, for the caller to fill. */
  public DetailTable table(String id, String title) {
    DetailTable table = new DetailTable(id, title);
    tables.add(table);
    return table;
  }

  /** Adds an empty chart, for the caller to fill. */
  public DetailChart chart(String id, String title, DetailChart.Kind kind) {
    DetailChart chart = new DetailChart(id, title, kind);
    charts.add(chart);
    return chart;
  }

  /** Adds all of another's, each in place of any that has its id. */
  public void addAll(Details other) {
    figures.removeIf(own -> other.figures.stream().anyMatch(one -> one.id().equals(own.id())));
    tables.removeIf(own -> other.tables.stream().anyMatch(one -> one.id().equals(own.id())));
    charts.removeIf(own -> other.charts.stream().anyMatch(one -> one.id().equals(own.id())));
    figures.addAll(other.figures);
    tables.addAll(other.tables);
    charts.addAll(other.charts);
  }

  public List<Figure> figures() {
    return Collections.unmodifiableList(figures);
  }

  public List<DetailTable> tables() {
    return Collections.unmodifiableList(tables);
  }

  public List<DetailChart> charts() {
    return Collections.unmodifiableList(charts);
  }

  public boolean isEmpty() {
    return figures.isEmpty() && tables.isEmpty() && charts.isEmpty();
  }

  /** Puts the currency of a case in the place of {@code $} in all units. The core calls it. */
  public void showIn(String currency) {
    UnaryOperator<Quantity> shown =
        q -> new Quantity(q.label(), Wording.inCurrency(q.unit(), currency));
    figures.replaceAll(
        f -> new Figure(f.id(), f.label(), f.value(), Wording.inCurrency(f.unit(), currency)));
    tables.forEach(table -> table.changeColumns(shown));
    charts.forEach(chart -> chart.changeAxes(shown));
  }
}
