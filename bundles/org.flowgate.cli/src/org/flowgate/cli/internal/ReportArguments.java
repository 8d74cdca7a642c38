package org.flowgate.cli.internal;

import java.io.IOException;
import java.nio.file.Path;
import org.eclipse.jdt.annotation.Nullable;
import org.flowgate.model.file.CaseException;
import org.flowgate.report.ReportFormat;
import picocli.CommandLine.Option;

/** Where a report goes, and in which format. A picocli mixin. */
final class ReportArguments {
  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description =
          "text, csv, json, html or xlsx. Default: by the extension of FILE, or else text.")
  private @Nullable String formatName;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Writes the report there instead of to standard output.")
  private @Nullable Path output;

  @Option(
      names = "--tables",
      paramLabel = "DIR",
      description = "Also writes every table there, as one CSV file each.")
  private @Nullable Path tables;

  /** Fills a folder with tables. */
  interface TableWriter {
    void writeTo(Path folder) throws IOException;
  }

  /** Null for standard output. */
  @Nullable
  Path output() {
    return output;
  }

  /** Whether the user reads the report on the terminal, and so needs no warning beside it. */
  boolean isReadOnTerminal() throws BadInput {
    return output == null && format() == ReportFormat.TEXT;
  }

  ReportFormat format() throws BadInput {
    String name = formatName;
    Path file = output;
    if (name == null) {
      return file == null
          ? ReportFormat.TEXT
          : ReportFormat.forFile(file).orElse(ReportFormat.TEXT);
    }
    ReportFormat format =
        ReportFormat.named(name)
            .orElseThrow(
                () ->
                    new BadInput(
                        "--format must be text, csv, json, html or xlsx, not '" + name + "'."));
    if (format == ReportFormat.XLSX && file == null) {
      throw new BadInput("A workbook needs a file: add -o FILE.xlsx.");
    }
    return format;
  }

  /** Does nothing unless tables were asked for. */
  void writeTables(TableWriter writer) throws CaseException {
    Path folder = tables;
    if (folder != null) {
      try {
        writer.writeTo(folder);
      } catch (IOException e) {
        throw CaseException.unwritable(folder.toString(), e);
      }
    }
  }
}
