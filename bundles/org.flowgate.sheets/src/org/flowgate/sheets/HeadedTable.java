package org.flowgate.sheets;

import java.text.Normalizer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * One pass over the rows below a header. Empty rows, repeats of the header and a footer are left
 * out.
 */
public final class HeadedTable implements AutoCloseable {
  private static final int HEADER_SEARCH_ROWS = 30;
  private static final int FOOTER_ROWS = 30;
  private static final Pattern UNIT = Pattern.compile("[(\\[][^(\\[]*[)\\]]\\s*$");
  private static final Pattern FILLER = Pattern.compile("[^\\p{L}\\p{N}]");

  private static final Pattern BEFORE_UNITS = Pattern.compile("(?i)|-|units?");
  private static final Pattern UNIT_CELL =
      Pattern.compile(
          "(?i)[(\\[]?(?:|-|%|\u00b0|deg|ohm|p\\.?u\\.?|[kMG]?(?:Wh?|V|A|VAr?)|\\p{Sc}(?:/.{1,8})?|[a-z]{3}/(?:MW.{0,3}|h))[)\\]]?");
  private static final Pattern REMARK = Pattern.compile("[#*\u00a9]+ |[^:]{1,40}: |(?i)end of ");
  private static final Pattern TOTAL = Pattern.compile("(?i)(?:grand )?totals?:?|sum(?:me)?:?");

  private final Sheet sheet;
  private final CellSource source;
  private final Deque<Cells> ahead = new ArrayDeque<>();
  private final List<String> names;
  private final List<String> headers;
  private final List<String> headerKeys;
  private final List<String> keysWithUnits;
  private final int headerRow;
  private final boolean noting;
  private Predicate<Row> footer = HeadedTable::isRemark;

  /** The number of a row that is known to be data, as are all those before it. */
  private int dataUntil;

  HeadedTable(Sheet sheet, CellSource source, ToIntFunction<List<Cells>> header, boolean noting)
      throws SheetException {
    this.noting = noting;
    this.sheet = sheet;
    this.source = source;
    long characters = 0;
    while (ahead.size() < HEADER_SEARCH_ROWS
        && characters < SheetLimits.ROW_CHARACTERS
        && readAhead()) {
      characters += ahead.getLast().texts().stream().mapToInt(text -> text.length() + 8).sum();
    }
    List<Cells> top = new ArrayList<>(ahead);
    int index = header.applyAsInt(top);
    if (index > 0 && noting) {
      sheet.passOver("the title");
      sheet.note(
          "the text above the header in row " + top.get(index).number() + " was taken as a title.");
    }
    for (int i = 0; i <= index; i++) {
      ahead.removeFirst();
    }
    headerRow = index < 0 ? 1 : top.get(index).number();
    names = index < 0 ? List.of() : top.get(index).trimmed();
    headers =
        ahead.isEmpty() || !isUnits(ahead.getFirst()) ? names : withUnits(ahead.removeFirst());
    headerKeys = headers.stream().map(HeadedTable::key).toList();
    keysWithUnits = headers.stream().map(HeadedTable::keyWithUnit).toList();
  }

  private boolean isUnits(Cells row) {
    List<String> cells = row.trimmed();
    return cells.size() > 1
        && cells.size() <= names.size()
        && IntStream.range(0, cells.size())
            .filter(column -> !cells.get(column).equals(names.get(column)))
            .allMatch(
                column ->
                    (column == 0 ? BEFORE_UNITS : UNIT_CELL).matcher(cells.get(column)).matches())
        && !cells.equals(names);
  }

  /** Moves a row of units into the headers, where callers check them. */
  private List<String> withUnits(Cells row) {
    if (noting) {
      sheet.note("row " + row.number() + " was taken as the units of the columns.");
    }
    List<String> merged = new ArrayList<>(names);
    for (int column = 1; column < row.width(); column++) {
      String unit = Cells.trim(row.texts().get(column)).replaceAll("^[(\\[]|[)\\]]$", "");
      if (!List.of("", "-", names.get(column)).contains(unit)
          && unit(names.get(column)).isEmpty()) {
        merged.set(column, names.get(column) + " (" + unit + ")");
      }
    }
    return List.copyOf(merged);
  }

  static int headerIndex(List<Cells> top, Predicate<String> known) {
    int best = -1;
    long bestScore = -1;
    boolean anyKnown = false;
    for (int i = 0; i < top.size(); i++) {
      List<String> filled =
          top.get(i).texts().stream().map(Cells::trim).filter(text -> !text.isEmpty()).toList();
      // Zones may be called 1, 2, 3: a row of numbers alone is data, whatever it matches.
      boolean words =
          filled.stream()
              .anyMatch(text -> Double.isNaN(CellNumbers.parse(text, CellNumbers.POINT)));
      long hits = words ? filled.stream().filter(known).distinct().count() : 0;
      long score = hits * SheetLimits.COLUMNS + (hits > 1 ? 0 : filled.size());
      if (score > bestScore && (hits > 0 || !anyKnown)) {
        best = i;
        bestScore = score;
        anyKnown |= hits > 0;
      }
      if (hits > 1 && 2 * hits > filled.size()) {
        break;
      }
    }
    return best;
  }

  /**
   * What is left of a header when letter case, blanks, punctuation and a unit in brackets are set
   * aside: {@code "Max_Output (MW)"} gives {@code "maxoutput"}.
   */
  public static String key(String header) {
    String bare = UNIT.matcher(Normalizer.normalize(header, Normalizer.Form.NFKC)).replaceFirst("");
    return FILLER.matcher(bare).replaceAll("").toLowerCase(Locale.ROOT);
  }

  /** The same with the unit as part of the name: {@code "Limit (MW)"} gives {@code "limitmw"}. */
  public static String keyWithUnit(String header) {
    return key(header) + key(unit(header));
  }

  /** The unit in brackets at the end of a header, or the empty string. */
  public static String unit(String header) {
    return UNIT.matcher(header.replace('\uff08', '(').replace('\uff09', ')'))
        .results()
        .map(match -> match.group().strip())
        .map(unit -> unit.substring(1, unit.length() - 1).strip())
        .findFirst()
        .orElse("");
  }

  /** The headers, trimmed and with the units of a row below them; none for an empty sheet. */
  public List<String> headers() {
    return headers;
  }

  /**
   * The column whose header has the same {@link #key} or {@link #keyWithUnit} as one of the names,
   * or -1.
   *
   * @throws SheetException if two columns have
   */
  public int column(String... names) throws SheetException {
    List<String> keys = List.of(names).stream().map(HeadedTable::key).toList();
    int found = -1;
    for (int column = 0; column < headers.size(); column++) {
      if (keys.contains(headerKeys.get(column)) || keys.contains(keysWithUnits.get(column))) {
        if (found >= 0) {
          throw error(
              column, "column " + Cells.letters(found) + " already gives " + headers.get(found));
        }
        found = column;
      }
    }
    return found;
  }

  /** Whether a row is left. */
  public boolean hasNext() throws SheetException {
    while (!ahead.isEmpty() || readAhead()) {
      Cells row = ahead.getFirst();
      if (headers.size() < 2 || !row.texts().subList(0, row.width()).equals(names)) {
        return !dropFooter();
      }
      ahead.removeFirst();
    }
    return false;
  }

  /** Says which rows may belong to a footer. They do if only such rows follow them. */
  public void footer(Predicate<Row> isNoData) {
    footer = isNoData.or(HeadedTable::isRemark);
  }

  private static boolean isRemark(Row row) {
    return REMARK.matcher(row.text(0)).lookingAt()
        && row.headerCount() > 1
        && IntStream.range(1, row.size()).allMatch(row::isEmpty);
  }

  private boolean dropFooter() throws SheetException {
    if (ahead.getFirst().number() <= dataUntil || isData(ahead.getFirst())) {
      return false;
    }
    for (boolean more = true; more && ahead.size() <= FOOTER_ROWS; ) {
      more = readAhead();
    }
    if (ahead.size() > FOOTER_ROWS || ahead.stream().anyMatch(this::isData)) {
      return false;
    }
    if (noting) {
      Cells first = ahead.getFirst();
      sheet.passOver("the footer");
      sheet.note(
          "the text from row "
              + first.number()
              + " on, "
              + Row.quoted(String.join(" ", first.trimmed()).strip())
              + ", was taken as a footer.");
    }
    ahead.clear();
    return true;
  }

  private boolean isData(Cells row) {
    boolean data = !footer.test(new Row(sheet, headers, row));
    dataUntil = data ? row.number() : dataUntil;
    return data;
  }

  Cells nextCells() {
    return ahead.removeFirst();
  }

  /** The next row; call {@link #hasNext} first. */
  public Row next() throws SheetException {
    if (!hasNext()) {
      throw sheet.error("no row is left");
    }
    Cells cells = nextCells();
    Row row = new Row(sheet, headers, cells);
    if (cells.width() > headers.size()) {
      String hint =
          sheet.delimiter() == ',' ? "; put a name or a number that holds a comma in quotes" : "";
      throw row.error(
          cells.width() - 1,
          "the row has " + cells.width() + " cells but the header has " + headers.size() + hint);
    }
    if (ahead.isEmpty() && !readAhead() && TOTAL.matcher(row.text(0)).matches()) {
      sheet.note("row " + cells.number() + " was read as data. Delete it if it holds totals.");
    }
    return row;
  }

  /** An error about a column's header. */
  public SheetException error(int column, String cause) {
    return sheet.error("row " + headerRow + ", column " + Cells.letters(column), cause);
  }

  /** An error about the header row. */
  public SheetException error(String cause) {
    return sheet.error("row " + headerRow, cause);
  }

  private boolean readAhead() throws SheetException {
    for (Cells cells = source.next(); cells != null; cells = source.next()) {
      if (!cells.isEmpty() && !isFence(cells)) {
        ahead.add(cells);
        return true;
      }
    }
    return false;
  }

  /** Text that was copied from Markdown comes between two fences. */
  private boolean isFence(Cells row) {
    return sheet.delimiter() != 0
        && row.texts().size() == 1
        && row.texts().get(0).startsWith("```");
  }

  @Override
  public void close() throws SheetException {
    source.close();
  }
}
