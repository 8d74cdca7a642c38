package org.flowgate.ui.internal.comparison.views;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.flowgate.market.ElementRef;
import org.flowgate.market.ElementRef.Kind;
import org.flowgate.report.content.LinkedTable;
import org.flowgate.report.table.Column;
import org.flowgate.report.table.Table;

/**
 * Links the rows of a plain table, such as a scheme's own, to elements. A column of text whose
 * heading is a kind of element, such as "Bus" or "From zone", holds their ids.
 */
final class RowElements {
  private static final List<Kind> UNITS = List.of(Kind.GENERATOR, Kind.LOAD);
  private static final List<Kind> LIMITS = List.of(Kind.BRANCH, Kind.DC_LINK, Kind.INTERFACE);

  /** By the last word of a heading. */
  private static final Map<String, List<Kind>> KINDS =
      Map.ofEntries(
          Map.entry("bus", List.of(Kind.BUS)),
          Map.entry("zone", List.of(Kind.ZONE)),
          Map.entry("border", List.of(Kind.ZONE)),
          Map.entry("coordinator", List.of(Kind.COORDINATOR)),
          Map.entry("line", LIMITS),
          Map.entry("branch", LIMITS),
          Map.entry("link", LIMITS),
          Map.entry("interface", LIMITS),
          Map.entry("limit", LIMITS),
          Map.entry("unit", UNITS),
          Map.entry("participant", UNITS),
          Map.entry("generator", List.of(Kind.GENERATOR)),
          Map.entry("storage", List.of(Kind.GENERATOR)),
          Map.entry("seller", List.of(Kind.GENERATOR)),
          Map.entry("load", List.of(Kind.LOAD)),
          Map.entry("buyer", List.of(Kind.LOAD)));

  private RowElements() {}

  /** The first such column decides, since later ones tend to say where its element stands. */
  static LinkedTable link(Table table) {
    for (Column column : table.columns()) {
      List<Kind> kinds = KINDS.get(column.title().toLowerCase(Locale.ROOT).replaceFirst(".* ", ""));
      if (kinds != null && !column.numeric()) {
        return new LinkedTable(table, row -> refs(column.cell(row).text(), kinds));
      }
    }
    return LinkedTable.unlinked(table);
  }

  /** The cell is an id, perhaps after its kind; or two ids, as in "North to South". */
  private static List<ElementRef> refs(String cell, List<Kind> kinds) {
    String[] words = cell.split(" ", 2);
    List<Kind> named = words.length == 2 ? KINDS.get(words[0].toLowerCase(Locale.ROOT)) : null;
    Stream<ElementRef> described =
        named == null ? Stream.empty() : named.stream().map(kind -> new ElementRef(kind, words[1]));
    Stream<ElementRef> plain =
        Stream.concat(Stream.of(cell), Stream.of(cell.split(" to | after losing ")))
            .flatMap(id -> kinds.stream().map(kind -> new ElementRef(kind, id)));
    return Stream.concat(plain, described).distinct().toList();
  }
}
