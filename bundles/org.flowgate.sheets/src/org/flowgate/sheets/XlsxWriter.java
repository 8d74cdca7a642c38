package org.flowgate.sheets;

import java.io.BufferedWriter;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.eclipse.jdt.annotation.Nullable;
import org.flowgate.model.internal.Formulas;
import org.flowgate.model.internal.Numbers;

/**
 * Streams an xlsx workbook: call {@link #sheet}, write that sheet's rows, and so on, then close. It
 * never writes a formula, and the same rows always give the same bytes.
 */
public final class XlsxWriter implements RowWriter, Closeable {
  static final int COLUMNS = 16_384;
  private static final int ROWS = 1_048_576;
  private static final int CELL_CHARACTERS = 32_767;
  private static final int NAME_CHARACTERS = 31;
  private static final int BOLD_STYLE = 1;
  private static final int LITERAL_STYLE = 2;

  private final ZipOutputStream zip;
  private final Writer out;
  private final List<String> names = new ArrayList<>();
  private int rows;
  private boolean closed;

  /** Writes to {@code stream}, which the caller closes after closing this writer. */
  public XlsxWriter(OutputStream stream) {
    zip = new ZipOutputStream(stream);
    zip.setLevel(Deflater.BEST_SPEED);
    out = new BufferedWriter(new OutputStreamWriter(zip, StandardCharsets.UTF_8), 1 << 16);
  }

  /** Starts a sheet. A name that a spreadsheet would refuse is shortened, cleaned or numbered. */
  public void sheet(String name) throws IOException {
    endSheet();
    String clean = name.replaceAll("[\\[\\]:*?/\\\\\\p{Cntrl}]|^'|'$", " ").strip();
    String base = clean.isEmpty() ? "Sheet" : clean;
    String unique = cut(base, "");
    for (int copy = 2; names.stream().anyMatch(unique::equalsIgnoreCase); copy++) {
      unique = cut(base, " " + copy);
    }
    names.add(unique);
    startPart("xl/worksheets/sheet" + names.size() + ".xml");
    out.write("<worksheet xmlns=\"" + XlsxParts.MAIN + "\">");
    rows = 0;
  }

  private static String cut(String name, String suffix) {
    return name.substring(0, Math.min(name.length(), NAME_CHARACTERS - suffix.length())) + suffix;
  }

  /** Writes names in bold. As a sheet's first row they stay in view and set the column widths. */
  @Override
  public void header(List<String> headers) throws IOException {
    if (rows == 0 && !headers.isEmpty()) {
      out.write(
          "<sheetViews><sheetView workbookViewId=\"0\"><pane ySplit=\"1\" topLeftCell=\"A2\" activePane=\"bottomLeft\" state=\"frozen\"/></sheetView></sheetViews><cols>");
      for (int i = 1; i <= headers.size(); i++) {
        int width = Math.min(60, Math.max(i == 1 ? 22 : 13, headers.get(i - 1).length() + 3));
        out.write(
            "<col min=\"" + i + "\" max=\"" + i + "\" width=\"" + width + "\" customWidth=\"1\"/>");
      }
      out.write("</cols>");
    }
    write(headers, BOLD_STYLE);
  }

  @Override
  public void row(List<? extends @Nullable Object> cells) throws IOException {
    write(cells, 0);
  }

  private void write(List<? extends @Nullable Object> cells, int style) throws IOException {
    if (names.isEmpty()) {
      throw new IllegalStateException("Start a sheet before writing rows");
    }
    if (rows == ROWS || cells.size() > COLUMNS) {
      throw overflow("more than the " + ROWS + " rows or " + COLUMNS + " columns");
    }
    StringBuilder xml = new StringBuilder(rows == 0 ? "<sheetData>" : "");
    xml.append("<row r=\"").append(++rows).append("\">");
    int column = 0;
    for (Object cell : cells) {
      if (cell != null
          && !"".equals(cell)
          && !(cell instanceof Number number && Double.isNaN(number.doubleValue()))) {
        xml.append("<c r=\"").append(Cells.letters(column)).append(rows).append('"');
        appendContent(xml, cell, style);
      }
      column++;
    }
    out.append(xml.append("</row>"));
  }

  private void appendContent(StringBuilder xml, Object cell, int style) throws IOException {
    if (cell instanceof Number number && Double.isFinite(number.doubleValue())) {
      xml.append("><v>").append(Numbers.format(number.doubleValue())).append("</v></c>");
      return;
    }
    if (cell instanceof Boolean truth) {
      xml.append(" t=\"b\"><v>").append(truth ? 1 : 0).append("</v></c>");
      return;
    }
    String text =
        cell instanceof Number number ? Numbers.format(number.doubleValue()) : cell.toString();
    if (text.length() > CELL_CHARACTERS) {
      throw overflow("a text longer than the " + CELL_CHARACTERS + " characters");
    }
    // The literal style keeps text from becoming a formula when someone edits the cell.
    boolean literal = Cells.trim(text).length() < text.length() || Formulas.needsGuard(text);
    if (literal || style != 0) {
      xml.append(" s=\"").append(literal ? LITERAL_STYLE : style).append('"');
    }
    xml.append(" t=\"inlineStr\"><is><t").append(literal ? " xml:space=\"preserve\">" : ">");
    xml.append(XlsxText.encode(text)).append("</t></is></c>");
  }

  private IOException overflow(String what) {
    return new IOException(
        "sheet "
            + names.get(names.size() - 1)
            + " has "
            + what
            + " that xlsx allows; write CSV instead");
  }

  private void endSheet() throws IOException {
    if (!names.isEmpty()) {
      out.write(rows == 0 ? "<sheetData/></worksheet>" : "</sheetData></worksheet>");
    }
  }

  private void startPart(String name) throws IOException {
    out.flush();
    ZipEntry entry = new ZipEntry(name);
    entry.setTimeLocal(LocalDateTime.of(2000, 1, 1, 0, 0));
    zip.putNextEntry(entry);
    out.write("<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"yes\"?>\n");
  }

  /** Completes the workbook and flushes the stream, but leaves it open. */
  @Override
  public void close() throws IOException {
    if (closed) {
      return;
    }
    closed = true;
    if (names.isEmpty()) {
      sheet("");
    }
    endSheet();
    for (XlsxParts.Part part : XlsxParts.around(names)) {
      startPart(part.name());
      out.write(part.xml());
    }
    out.flush();
    zip.finish();
    zip.flush();
  }
}
