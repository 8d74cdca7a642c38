package org.flowgate.sheets;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;

/** Takes the rows of one sheet, first to last. */
public interface RowWriter {
  /** Writes the row of column names. */
  void header(List<String> names) throws IOException;

  /**
   * Writes a row. A {@link Number} is written in full, but NaN and null leave the cell empty and an
   * infinity reads {@code inf}. A {@link Boolean} is a truth value. Anything else is written as
   * text that no spreadsheet will evaluate.
   */
  void row(List<? extends @Nullable Object> cells) throws IOException;

  /** Writes a row of the given cells, as {@link #row(List)} does. */
  default void cells(@Nullable Object... cells) throws IOException {
    row(Arrays.asList(cells));
  }
}
