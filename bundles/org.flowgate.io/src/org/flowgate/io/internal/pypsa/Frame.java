package org.flowgate.io.internal.pypsa;

import java.util.List;
import org.flowgate.model.file.CaseException;

/** A table of a PyPSA network, with a label for each row. */
public interface Frame {
  /** The label of each row: the name of a component, or of a snapshot. */
  List<String> labels();

  /** The columns other than the labels. */
  List<String> columns();

  /** A cell as text; empty if there is no such column. A time is in ISO 8601. */
  String text(int row, String column);

  /** A cell as a number, with 1 for true; NaN if it is empty or there is no such column. */
  double number(int row, String column) throws CaseException;

  /** An error that names a cell, or with an empty column a row. */
  CaseException error(int row, String column, String cause);
}
