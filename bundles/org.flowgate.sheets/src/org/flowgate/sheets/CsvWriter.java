package org.flowgate.sheets;

import java.io.IOException;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.flowgate.model.internal.Formulas;
import org.flowgate.model.internal.Numbers;

/**
 * Writes CSV with commas, decimal points and line feeds. Text that a spreadsheet would take for a
 * formula gets an apostrophe in front, which {@link Workbook} removes again.
 */
public final class CsvWriter implements RowWriter {
  private static final String NEED_QUOTES = ",;|\t\"\r\n";

  private final Appendable out;

  /** Writes to {@code out}, which the caller closes. */
  public CsvWriter(Appendable out) {
    this.out = out;
  }

  @Override
  public void header(List<String> names) throws IOException {
    row(names);
  }

  @Override
  public void row(List<? extends @Nullable Object> cells) throws IOException {
    StringBuilder line = new StringBuilder();
    String separator = "";
    for (Object cell : cells) {
      line.append(separator);
      separator = ",";
      if (cell instanceof Number number) {
        line.append(Double.isNaN(number.doubleValue()) ? "" : Numbers.format(number.doubleValue()));
      } else if (cell != null) {
        line.append(quote(cell.toString()));
      }
    }
    out.append(line.append('\n'));
  }

  private static String quote(String plain) {
    if (plain.isEmpty()) {
      return plain;
    }
    String text = Formulas.guard(plain);
    boolean quoted =
        text.charAt(0) == '\''
            || CsvParser.isError(text)
            || Cells.trim(text).length() < text.length();
    for (int i = 0; i < text.length() && !quoted; i++) {
      quoted = NEED_QUOTES.indexOf(text.charAt(i)) >= 0;
    }
    return quoted ? '"' + text.replace("\"", "\"\"") + '"' : text;
  }
}
