package org.flowgate.io;

import java.nio.file.Path;
import java.util.List;
import org.flowgate.io.internal.Inputs;
import org.flowgate.io.internal.ReadingNotes;
import org.flowgate.io.internal.tables.PartialTables;
import org.flowgate.model.Case;
import org.flowgate.model.file.CaseException;
import org.flowgate.sheets.SheetException;

/**
 * Reads one table, from a CSV file, a workbook or a folder, onto a case that is already open. A
 * table that is refused leaves the case as it was.
 */
public final class Overlays {

  private Overlays() {}

  /**
   * Whether a note of an import only asks for bids, so that {@link #bids} answers it.
   *
   * @deprecated {@link Imported#bidRequests} says so without reading the sentence
   */
  @Deprecated
  public static boolean asksForBids(String note) {
    return note.endsWith(ReadingNotes.BIDS_ADVICE);
  }

  /**
   * Replaces the bids of the generators and loads that the table names.
   *
   * @return what was assumed or ignored, and who still has no bid
   */
  public static List<String> bids(Case model, Path table) throws CaseException {
    return bids(model, table, DecimalMark.DETECTED);
  }

  /** The same for a table whose decimal mark the user has stated. */
  public static List<String> bids(Case model, Path table, DecimalMark mark) throws CaseException {
    try {
      return new PartialTables(model, mark).bids(table);
    } catch (SheetException e) {
      throw Inputs.failure(e);
    } catch (OutOfMemoryError e) {
      throw CaseException.outOfMemory(table.toString());
    }
  }

  /**
   * Sets the longitude and latitude of the buses that the table names.
   *
   * @return what was assumed or ignored, and which buses still have no coordinates
   */
  public static List<String> coordinates(Case model, Path table) throws CaseException {
    return coordinates(model, table, DecimalMark.DETECTED);
  }

  /** The same for a table whose decimal mark the user has stated. */
  public static List<String> coordinates(Case model, Path table, DecimalMark mark)
      throws CaseException {
    try {
      return new PartialTables(model, mark).coordinates(table);
    } catch (SheetException e) {
      throw Inputs.failure(e);
    } catch (OutOfMemoryError e) {
      throw CaseException.outOfMemory(table.toString());
    }
  }
}
