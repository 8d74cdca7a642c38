package org.flowgate.report;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** The forms that a report can take. */
public enum ReportFormat {
  /** A table and a few sentences, for a terminal. */
  TEXT("txt"),
  /** The metrics, one row for each stage of each scheme. */
  CSV("csv"),
  /** Everything, for programs. */
  JSON("json"),
  /** One self-contained page with diagrams, charts and tables. */
  HTML("html"),
  /** A workbook with a sheet for each table. */
  XLSX("xlsx");

  private final String extension;

  ReportFormat(String extension) {
    this.extension = extension;
  }

  /** Its name on the command line. */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** The usual ending of its files, without the dot. */
  public String extension() {
    return extension;
  }

  /** The format with this id, in any letter case. */
  public static Optional<ReportFormat> named(String id) {
    return Arrays.stream(values()).filter(format -> format.id().equalsIgnoreCase(id)).findFirst();
  }

  /** The format that the ending of a file's name asks for. */
  public static Optional<ReportFormat> forFile(Path file) {
    String name = file.toString().toLowerCase(Locale.ROOT);
    return Arrays.stream(values())
        .filter(format -> name.endsWith("." + format.extension))
        .findFirst();
  }
}
