package org.flowgate.io.powsybl.internal.embedded;

/** Where the ids of imported elements come from. */
enum IdStyle {
  /** The ids of the source. */
  IDS,
  /** The names of the source, whose ids are not meant to be read. */
  NAMES,
  /** The numbers of the buses, as from a MATPOWER or RAW file: G7, D7, L4-7. */
  NUMBERS
}
