package org.flowgate.sheets;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;

/**
 * The sheets of an xlsx workbook, of one CSV file, or of a folder of CSV files. Encoding, delimiter
 * and decimal mark are detected, and rows are streamed. Not safe for use by several threads.
 *
 * <pre>{@code
 * try (Workbook book = Workbook.open(path);
 *     Table table = book.sheets().get(0).table(header -> Table.key(header).equals("price"))) {
 *   int price = table.column("price");
 *   while (table.hasNext()) {
 *     sum += table.next().number(price);
 *   }
 * }
 * }</pre>
 */
public final class Workbook implements AutoCloseable {
  private static final int SAMPLE_CHARACTERS = 1 << 17;

  private final List<Sheet> sheets = new ArrayList<>();
  private final Set<String> notes = new LinkedHashSet<>();
  private final Set<String> extras = new LinkedHashSet<>();
  private @Nullable XlsxPackage xlsx;
  private Predicate<String> holdsNumbers = header -> false;
  private char statedMark;

  private Workbook() {}

  /** Opens a file, whose kind is told by its content, or a folder. */
  public static Workbook open(Path path) throws SheetException {
    Workbook book = new Workbook();
    try {
      if (Files.isDirectory(path)) {
        for (Path file : list(path)) {
          book.addCsv(file);
        }
      } else {
        book.addFile(path);
      }
    } catch (IOException e) {
      throw SheetException.unreadable(path.toString(), e);
    }
    if (book.sheets.isEmpty()) {
      book.close();
      String cause =
          book.extras.isEmpty() ? "no CSV file or worksheet" : "no sheet that is not hidden";
      throw new SheetException(path.toString(), "", "holds " + cause);
    }
    return book;
  }

  /**
   * Says how to read a number such as 1.234, before any is read. Without this, only its own column
   * and the delimiter can settle it.
   *
   * @param decimalMark as the user stated it, or 0 to find it from the numbers
   * @param headers tells the headers of the columns that hold numbers, and not ids or names
   */
  public void readNumbers(char decimalMark, Predicate<String> headers) {
    statedMark = decimalMark;
    holdsNumbers = headers;
  }

  /** What reading has passed over so far, and a copy of the cells would lose, such as formulas. */
  public List<String> extras() {
    return List.copyOf(extras);
  }

  char statedMark() {
    return statedMark;
  }

  boolean holdsNumbers(String header) {
    return holdsNumbers.test(header);
  }

  boolean countsFrom1904() {
    XlsxPackage opened = xlsx;
    return opened != null && opened.countsFrom1904();
  }

  void note(String sentence) {
    notes.add(sentence);
  }

  void passOver(String extra) {
    extras.add(extra);
  }

  /** The visible sheets, at least one, in the workbook's order or by file name. */
  public List<Sheet> sheets() {
    return List.copyOf(sheets);
  }

  /** What reading has assumed so far, such as a code page, in sentences for the user. */
  public List<String> notes() {
    return List.copyOf(notes);
  }

  /** The files that make the sheets of a folder; none if it is no folder that can be listed. */
  public static List<Path> csvFiles(Path folder) {
    try {
      return Files.isDirectory(folder) ? list(folder) : List.of();
    } catch (IOException e) {
      return List.of();
    }
  }

  private static List<Path> list(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.filter(Workbook::isCsvFile).sorted().toList();
    }
  }

  /** Leaves out the lock and resource files that office suites and macOS put beside a file. */
  private static boolean isCsvFile(Path file) {
    String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
    return (name.endsWith(".csv") || name.endsWith(".tsv"))
        && !name.startsWith(".")
        && !name.startsWith("~$")
        && Files.isRegularFile(file);
  }

  private void addFile(Path file) throws SheetException, IOException {
    byte[] head = TextFiles.head(file);
    if (TextFiles.startsWith(head, 0xd0, 0xcf, 0x11, 0xe0)) {
      throw new SheetException(
          file.toString(),
          "",
          "an old xls workbook, or one with a password: save it as xlsx without a password");
    }
    if (TextFiles.startsWith(head, 'P', 'K', 3, 4)) {
      XlsxPackage opened = XlsxPackage.open(file);
      xlsx = opened;
      sheets.addAll(opened.sheets(this));
    } else {
      addCsv(file);
    }
  }

  private void addCsv(Path file) throws SheetException, IOException {
    Charset charset = TextFiles.charset(file, notes::add);
    TextFiles.requireFewLines(file);
    CharBuffer sample = CharBuffer.allocate(SAMPLE_CHARACTERS);
    try (Reader reader = reader(file, charset)) {
      for (int count = 0; count >= 0 && sample.hasRemaining(); ) {
        count = reader.read(sample);
      }
    }
    Dialect dialect = Dialect.detect(sample.flip().toString());
    String name = String.valueOf(file.getFileName()).replaceFirst("\\.[^.]*$", "");
    Sheet.Opener opener = () -> new CsvParser(file.toString(), reader(file, charset), dialect);
    sheets.add(new Sheet(name, file.toString(), dialect.delimiter(), opener, this));
  }

  private static Reader reader(Path file, Charset charset) throws SheetException {
    try {
      return new InputStreamReader(Files.newInputStream(file), charset);
    } catch (IOException e) {
      throw SheetException.unreadable(file.toString(), e);
    }
  }

  @Override
  public void close() throws SheetException {
    XlsxPackage opened = xlsx;
    if (opened != null) {
      opened.close();
    }
  }
}
