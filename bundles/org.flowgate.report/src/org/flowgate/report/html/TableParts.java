package org.flowgate.report.html;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.flowgate.report.answers.Contender;
import org.flowgate.report.table.Column;
import org.flowgate.report.table.Table;

/** Cuts a table with a column for each set-up and variant into parts that fit a printed page. */
final class TableParts {
  private static final int MOST_NUMBERS = 6;

  private final Table whole;
  private final Map<String, Contender> byName = new LinkedHashMap<>();

  private TableParts(Table whole, List<Contender> contenders) {
    this.whole = whole;
    contenders.forEach(one -> byName.put(one.name(), one));
  }

  /** The columns of a variant stay together where they can. Parts without numbers are left out. */
  static List<Table> of(Table table, List<Contender> contenders) {
    TableParts cutter = new TableParts(table, contenders);
    List<List<Column>> groups = cutter.groups();
    if (groups.size() < 2) {
      return List.of(table);
    }
    List<Table> parts =
        IntStream.range(0, groups.size())
            .mapToObj(i -> cutter.part(groups.get(i), i))
            .filter(
                part -> IntStream.range(0, part.rowCount()).anyMatch(row -> !part.isHeading(row)))
            .toList();
    return IntStream.range(0, parts.size())
        .mapToObj(i -> parts.get(i).withNote(i == 0 ? table.note() : ""))
        .toList();
  }

  private List<List<Column>> groups() {
    Map<String, List<Column>> byVariant = new LinkedHashMap<>();
    whole.columns().stream()
        .filter(Column::numeric)
        .forEach(one -> byVariant.computeIfAbsent(variant(one), key -> new ArrayList<>()).add(one));
    List<List<Column>> groups = new ArrayList<>();
    for (List<Column> columns : byVariant.values()) {
      for (int from = 0; from < columns.size(); from += MOST_NUMBERS) {
        List<Column> next = columns.subList(from, Math.min(columns.size(), from + MOST_NUMBERS));
        if (groups.isEmpty() || groups.get(groups.size() - 1).size() + next.size() > MOST_NUMBERS) {
          groups.add(new ArrayList<>());
        }
        groups.get(groups.size() - 1).addAll(next);
      }
    }
    return groups;
  }

  private Table part(List<Column> numbers, int index) {
    List<String> variants = numbers.stream().map(this::variant).distinct().toList();
    boolean titled =
        variants.size() == 1 && byName.values().stream().anyMatch(one -> !one.variant().isEmpty());
    List<Column> columns =
        new ArrayList<>(whole.columns().stream().filter(one -> !one.numeric()).toList());
    for (Column column : numbers) {
      String title = titled ? contender(column).label() : column.title();
      columns.add(new Column(title, column.unit(), true, column.cells()));
    }
    String which = variants.get(0).isEmpty() ? ": base case" : ": " + variants.get(0);
    String title = whole.title() + (titled ? which : index > 0 ? ", continued" : "");
    // Zones and borders differ between variants.
    int[] rows =
        IntStream.range(0, whole.rowCount())
            .filter(
                row ->
                    whole.isHeading(row)
                        || numbers.stream().anyMatch(one -> one.cell(row).isNumber()))
            .toArray();
    return new Table(title, "", whole.rowCount(), columns).select(rows);
  }

  private String variant(Column column) {
    return contender(column).variant();
  }

  private Contender contender(Column column) {
    return Objects.requireNonNull(byName.get(column.title()));
  }
}
