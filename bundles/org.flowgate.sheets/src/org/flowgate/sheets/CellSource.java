package org.flowgate.sheets;

import org.eclipse.jdt.annotation.Nullable;

/** One pass over the rows of a sheet. */
interface CellSource extends AutoCloseable {
  /** The next row, or null after the last. */
  @Nullable
  Cells next() throws SheetException;

  @Override
  void close() throws SheetException;
}
