package org.flowgate.report.variants;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.flowgate.grid.Grid;
import org.flowgate.market.result.Comparison;
import org.flowgate.market.result.SchemeResult;
import org.flowgate.market.result.StageResult;
import org.flowgate.report.answers.Reckoning;
import org.flowgate.report.table.Column;
import org.flowgate.report.table.Table;
import org.flowgate.report.table.UnitFormat;

/**
 * Prices, flows and dispatch of one period, element by element, in the base case and each variant.
 */
public final class VariantDetails {
  private record Readings(String name, String label, Map<String, Double> values) {}

  private VariantDetails() {}

  /** Each as levels and as differences from the base case; none without variants. */
  public static List<Table> of(Comparison comparison) {
    List<Table> tables = new ArrayList<>();
    if (!comparison.variants().isEmpty()) {
      tables.addAll(
          both(
              comparison,
              "prices",
              "Bus",
              Reckoning.of(comparison.grid()).price(),
              (grid, stage, values) ->
                  grid.network()
                      .buses()
                      .forEach(bus -> values.put(bus.id(), stage.traded().price(bus.index())))));
      tables.addAll(
          both(
              comparison,
              "flows",
              "Branch",
              UnitFormat.POWER,
              (grid, stage, values) ->
                  stage.branches().forEach(line -> values.put(line.branch().id(), line.mw()))));
      tables.addAll(
          both(
              comparison,
              "dispatch",
              "Generator",
              UnitFormat.POWER,
              (grid, stage, values) ->
                  grid.generators()
                      .forEach(
                          unit -> values.put(unit.id(), stage.units().get(unit.index()).mw()))));
    }
    return tables;
  }

  private interface Reader {
    void read(Grid grid, StageResult stage, Map<String, Double> values);
  }

  private static List<Readings> outcomes(Comparison comparison, String variant, Reader reading) {
    List<Readings> outcomes = new ArrayList<>();
    for (SchemeResult result : comparison.results()) {
      Map<String, Double> values = new LinkedHashMap<>();
      result.outcome().ifPresent(stage -> reading.read(comparison.grid(), stage, values));
      outcomes.add(
          new Readings(
              result.label() + (variant.isEmpty() ? "" : " [" + variant + "]"),
              result.label(),
              values));
    }
    return outcomes;
  }

  private static List<Table> both(
      Comparison comparison, String subject, String kind, UnitFormat quantity, Reader reading) {
    List<Readings> base = outcomes(comparison, "", reading);
    List<Readings> varied =
        comparison.variants().stream()
            .flatMap(one -> outcomes(one.comparison(), one.variant().name(), reading).stream())
            .toList();
    List<Readings> all = Stream.concat(base.stream(), varied.stream()).toList();
    List<String> ids =
        all.stream().flatMap(one -> one.values().keySet().stream()).distinct().toList();
    List<Column> levels = new ArrayList<>(List.of(Column.text(kind, ids::get)));
    List<Column> differences = new ArrayList<>(levels);
    all.forEach(
        one -> levels.add(Column.number(one.name(), quantity, row -> value(one, ids.get(row)))));
    for (Readings one : varied) {
      Readings before =
          base.stream()
              .filter(other -> other.label().equals(one.label()))
              .findFirst()
              .orElseThrow();
      differences.add(
          Column.number(
              one.name(),
              quantity.difference(),
              row -> value(one, ids.get(row)) - value(before, ids.get(row))));
    }
    return List.of(
        new Table("Variant " + subject, "", ids.size(), levels),
        new Table("Variant " + subject + " less base", "", ids.size(), differences));
  }

  private static double value(Readings outcome, String id) {
    return outcome.values().getOrDefault(id, Double.NaN);
  }
}
