package org.flowgate.report.content;

import java.util.List;
import java.util.function.IntFunction;
import org.flowgate.market.ElementRef;
import org.flowgate.report.table.Table;

/**
 * A table whose rows stand for elements of the case, so that a view can select them.
 *
 * @param elements of each row; empty for a row that stands for none
 */
public record LinkedTable(Table table, IntFunction<List<ElementRef>> elements) {
  /** A table whose rows stand for no elements. */
  public static LinkedTable unlinked(Table table) {
    return new LinkedTable(table, row -> List.of());
  }
}
