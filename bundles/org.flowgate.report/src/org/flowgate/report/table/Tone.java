package org.flowgate.report.table;

/** How a cell or a sentence stands out. Each medium chooses its own colours. */
public enum Tone {
  /** Nothing special. */
  PLAIN,
  /** The best of its row, a gain, or a check that passed. */
  GOOD,
  /** Worth a look, such as a binding limit. */
  NOTICE,
  /** A loss, an overload or a failure. */
  BAD,
  /** The title of the rows below it. */
  HEADING
}
