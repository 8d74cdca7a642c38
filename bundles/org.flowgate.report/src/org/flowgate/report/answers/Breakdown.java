package org.flowgate.report.answers;

import java.util.List;

/** What the rows of a {@link Tally} stand for. Studies store ordinals, so add only at the end. */
public enum Breakdown {
  /** One row, with an empty name, for the whole case. */
  WHOLE("Case", "case"),
  ZONE("Zone", "zones"),
  /** The lines and DC links between two zones, as "A to B". */
  BORDER("Border", "borders"),
  TECHNOLOGY("Technology", "technologies"),
  OWNER("Owner", "owners"),
  /** A line, whichever outage it is limited for, or another limit. */
  LIMIT("Line or limit", "limits"),
  /** A bus or unit outside its voltage or reactive range. */
  OUT_OF_RANGE("Element", "elements"),
  STORAGE("Storage", "storage");

  /** Those that reports show a table of. */
  public static final List<Breakdown> SHOWN = List.of(ZONE, BORDER, TECHNOLOGY, OWNER);

  private final String label;
  private final String plural;

  Breakdown(String label, String plural) {
    this.label = label;
    this.plural = plural;
  }

  /** The heading of a column of its names. */
  public String label() {
    return label;
  }

  /** In lower case; its key in JSON. */
  public String plural() {
    return plural;
  }
}
