package org.flowgate.sheets;

/** Sizes beyond which a file is refused before it can fill the memory. */
public final class SheetLimits {
  /** Bytes in one file. */
  public static final long FILE_BYTES = 512L << 20;

  /** Bytes in all parts of a workbook once unpacked. */
  public static final long UNPACKED_BYTES = 1L << 30;

  /** Rows in one sheet. */
  public static final int ROWS = 5_000_000;

  /** Columns in one sheet. */
  public static final int COLUMNS = 250_000;

  /** Characters in one row, and bytes in one XML tag. */
  public static final int ROW_CHARACTERS = 4 << 20;

  /** Characters in the shared strings of a workbook, each string counting for 16 at least. */
  public static final int SHARED_CHARACTERS = 32 << 20;

  /** Levels of XML elements in a workbook. */
  public static final int NESTING = 32;

  private SheetLimits() {}
}
