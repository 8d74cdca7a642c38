package org.flowgate.study.store;

import java.nio.file.Path;
import java.util.Locale;

/** The CSV files of sums over the periods, which a finished study has. */
public enum TotalsFile {
  SCHEMES,
  CONGESTION,
  REDISPATCH,
  ZONES,
  BORDERS,
  TECHNOLOGIES,
  OWNERS;

  public Path in(StudyFolder folder) {
    return folder.totals().resolve(name().toLowerCase(Locale.ROOT) + ".csv");
  }
}
