package org.flowgate.schemes.coupling.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.flowgate.grid.GridBranch;
import org.flowgate.market.BindingLimit;
import org.flowgate.market.Stage;
import org.flowgate.market.details.DetailTable;
import org.flowgate.market.details.Details;

/** Shows the rows of a flow-based domain, and how a market used them. */
final class DomainTables {
  private static final int MOST_ZONE_COLUMNS = 12;

  /** Of a domain with more rows, the table has those that the market comes nearest to. */
  private static final int MOST_ROWS = 2_000;

  private final CriticalBranches domain;
  private final double[] positions;
  private final int[] columns;
  private final Map<String, BindingLimit> binding = new HashMap<>();

  /** One direction of an element. */
  private record Bound(CriticalElement element, int direction) {}

  DomainTables(CriticalBranches domain, Stage market) {
    this.domain = domain;
    positions = domain.positions(market);
    int[] members = domain.region.members();
    columns = members.length <= MOST_ZONE_COLUMNS ? members : new int[0];
    market.limits().forEach(limit -> binding.put(limit.label(), limit));
  }

  void addFigures(Details details) {
    details.figure(
        "criticalBranches",
        domain.candidates.hasOutages()
            ? "Critical branches, intact or after an outage"
            : "Critical branches",
        domain.count,
        "");
    details.figure(
        "limitingElements",
        "Of them, limiting the market",
        domain.listed.stream().filter(element -> shadowPrice(element) > 0).count(),
        "");
  }

  private double shadowPrice(CriticalElement element) {
    BindingLimit limit = binding.get(element.label());
    return limit == null ? 0 : limit.shadowPrice();
  }

  private double shadowPrice(Bound bound) {
    Bound opposite = new Bound(bound.element(), -bound.direction());
    return leftMw(bound) <= leftMw(opposite) ? shadowPrice(bound.element()) : 0;
  }

  private double leftMw(Bound bound) {
    return domain.allowedMw(bound.element(), bound.direction())
        - bound.direction() * bound.element().tradeMw(positions);
  }

  /** The short form, with both directions of an element in one row. */
  void addByElement(Details details) {
    List<CriticalElement> rows =
        domain.listed.stream()
            .filter(element -> element.lost.isEmpty() || shadowPrice(element) > 0)
            .sorted(Comparator.comparingDouble(element -> -shadowPrice(element)))
            .toList();
    if (rows.isEmpty()) {
      return;
    }
    DetailTable table =
        details.table("criticalBranches", "Critical branches, the limiting ones first");
    table.column("Element").column("Shadow price", "$/MWh").column("Flow with no trade", "MW");
    table
        .column("Flow from trade", "MW")
        .column("Margin forward", "MW")
        .column("Margin back", "MW");
    addZoneColumns(table);
    for (CriticalElement element : rows) {
      addRow(
          table,
          element,
          1,
          element.label(),
          shadowPrice(element),
          element.withoutTradeMw,
          element.tradeMw(positions),
          finite(domain.allowedMw(element, 1)),
          finite(domain.allowedMw(element, -1)));
    }
  }

  /** Every term of the margin, for each direction of each element. */
  void addByDirection(Details details) {
    Comparator<Bound> tighter =
        Comparator.comparingDouble((Bound bound) -> -shadowPrice(bound))
            .thenComparingDouble(this::leftMw);
    List<Bound> rows =
        domain.listed.stream()
            .flatMap(element -> Stream.of(new Bound(element, 1), new Bound(element, -1)))
            .filter(bound -> Double.isFinite(bound.element().boundMw(bound.direction())))
            .sorted(tighter)
            .toList();
    if (rows.isEmpty()) {
      return;
    }
    boolean whole = domain.listed.size() == domain.count && rows.size() <= MOST_ROWS;
    DetailTable table =
        details.table(
            "domain",
            whole
                ? "Flow-based domain, the tightest rows first"
                : "Flow-based domain: a selection, the tightest rows first");
    table
        .column("Element")
        .column("Direction")
        .column("After losing")
        .column("Shadow price", "$/MWh")
        .column("Fmax", "MW")
        .column("Fref", "MW")
        .column("F0", "MW");
    table
        .column("External", "MW")
        .column("Margin", "MW")
        .column("RAM", "MW")
        .column("Used by the market", "MW");
    addZoneColumns(table);
    for (Bound bound : rows.subList(0, Math.min(rows.size(), MOST_ROWS))) {
      CriticalElement element = bound.element();
      int way = bound.direction();
      addRow(
          table,
          element,
          way,
          element.limit.label(),
          way > 0 ? "forward" : "back",
          element.lost.map(GridBranch::id).orElse(""),
          shadowPrice(bound),
          element.boundMw(way),
          way * element.referenceMw,
          way * element.withoutTradeMw,
          way * element.externalMw + 0.0,
          element.marginMw(way),
          domain.allowedMw(element, way),
          way * element.tradeMw(positions));
    }
  }

  private void addZoneColumns(DetailTable table) {
    Arrays.stream(columns)
        .forEach(area -> table.column("Sensitivity to " + domain.region.areas.name(area)));
  }

  private void addRow(DetailTable table, CriticalElement element, int direction, Object... cells) {
    List<Object> row = new ArrayList<>(List.of(cells));
    Arrays.stream(columns).forEach(area -> row.add(direction * element.factors[area] + 0.0));
    table.row(row.toArray());
  }

  private static double finite(double mw) {
    return Double.isFinite(mw) ? mw : Double.NaN;
  }
}
