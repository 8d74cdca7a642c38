package org.flowgate.sheets;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Gives each row of a merged range the value that the file stores in its first cell only. A number
 * also fills the range's other columns; text does not, since that is how titles are centred.
 */
final class MergedCells {
  private static final Pattern RANGE =
      Pattern.compile("([A-Z]{1,3})(\\d{1,7}):([A-Z]{1,3})(\\d{1,7})");

  /** Columns count from 0, rows as a spreadsheet shows them. */
  record Range(int left, int top, int right, int bottom) {}

  private record Value(Range range, String text, boolean stored, boolean valueless) {}

  private final List<Range> ranges;
  private final Map<Integer, Value> open = new HashMap<>();
  private int next;

  /** Takes what {@link #read} returns. */
  MergedCells(List<Range> ranges) {
    this.ranges = ranges;
  }

  /** The ranges of a worksheet, from top to bottom. The file lists them after its rows. */
  static List<Range> read(XmlPart xml) throws SheetException {
    List<Range> ranges = new ArrayList<>();
    while (xml.nextWithin(0)) {
      if (xml.is("mergeCell")) {
        Matcher parts = RANGE.matcher(xml.attribute("ref"));
        if (parts.matches()) {
          ranges.add(
              new Range(
                  Cells.column(parts.group(1)),
                  Integer.parseInt(parts.group(2)),
                  Cells.column(parts.group(3)),
                  Integer.parseInt(parts.group(4))));
        }
        XlsxPackage.requireFew(xml, ranges.size());
      }
    }
    ranges.sort(Comparator.comparingInt(Range::top));
    return ranges;
  }

  /** Takes the rows from top to bottom. */
  void fill(Cells row) {
    for (; next < ranges.size() && ranges.get(next).top() <= row.number(); next++) {
      Range range = ranges.get(next);
      int left = range.left();
      if (range.top() == row.number() && left < row.width()) {
        open.put(
            left,
            new Value(
                range, row.texts().get(left), row.stored().get(left), row.valueless().get(left)));
      }
    }
    open.values().removeIf(value -> value.range().bottom() < row.number());
    if (row.isEmpty()) {
      return;
    }
    for (Value value : open.values()) {
      int left = value.range().left();
      int right = value.stored() ? value.range().right() : left;
      for (int column = left;
          column <= right && (column == left || !open.containsKey(column));
          column++) {
        while (row.texts().size() <= column) {
          row.texts().add("");
        }
        row.texts().set(column, value.text());
        row.stored().set(column, value.stored());
        row.valueless().set(column, value.valueless());
      }
    }
  }
}
