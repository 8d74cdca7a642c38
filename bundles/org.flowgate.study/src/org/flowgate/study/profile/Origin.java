package org.flowgate.study.profile;

import java.nio.file.Path;
import org.flowgate.sheets.SheetException;

/**
 * Where a profile comes from. Its text leaves out the folder, so that a study's files do not depend
 * on where it was run.
 *
 * @param sheet empty unless the file has several
 */
record Origin(Path file, String sheet) {
  SheetException error(int row, String cause) {
    return new SheetException(
        file.toString(), (sheet.isEmpty() ? "" : "sheet " + sheet + ", ") + "row " + row, cause);
  }

  @Override
  public String toString() {
    return file.getFileName() + (sheet.isEmpty() ? "" : ", sheet " + sheet);
  }
}
