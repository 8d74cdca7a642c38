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
  private @Nullable XlsxPackage xlsx;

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
      throw new SheetException(path.toString(), "", "holds no CSV file or worksheet");
    }
    book.sheets.forEach(sheet -> sheet.setSiblings(book.sheets));
    return book;
  }

  /** The sheets, at least one, in the workbook's order or by file name. */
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
      sheets.addAll(opened.sheets(notes::add));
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
    char delimiter = Delimiters.detect(sample.flip().toString());
    String name = String.valueOf(file.getFileName()).replaceFirst("\\.[^.]*$", "");
    Sheet.Opener opener = () -> new CsvParser(file.toString(), reader(file, charset), delimiter);
    sheets.add(new Sheet(name, file.toString(), delimiter, opener, notes::add));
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
