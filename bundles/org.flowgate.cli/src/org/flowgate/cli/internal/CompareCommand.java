package org.flowgate.cli.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.flowgate.market.result.Comparison;
import org.flowgate.market.result.SchemeResult;
import org.flowgate.market.run.ComparisonRunner;
import org.flowgate.market.run.Schemes;
import org.flowgate.market.run.Setup;
import org.flowgate.model.file.CaseException;
import org.flowgate.report.ReportFormat;
import org.flowgate.report.Reports;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code flowgate compare}. */
@Command(name = "compare", description = "Runs schemes on a case and shows them side by side.")
final class CompareCommand extends Subcommand {
  @Mixin private CaseArgument input = new CaseArgument();
  @Mixin private SetupArguments choice = new SetupArguments();

  @Option(
      names = "--audit",
      paramLabel = "n-1",
      description = "Also checks every outcome against each single branch outage.")
  private String audit = "none";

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

  @Override
  int run(Terminal terminal) throws BadInput, CaseException {
    ReportFormat format = format();
    if (!List.of("none", "n-1").contains(audit)) {
      throw new BadInput("--audit must be none or n-1, not '" + audit + "'.");
    }
    input.refuseToOverwrite(output);
    CaseArgument.Loaded loaded = input.load(terminal);
    Schemes schemes = SetupArguments.installed(terminal);
    List<Setup> setups = choice.setups(loaded.model(), schemes);
    Comparison comparison =
        new ComparisonRunner(schemes)
            .auditingOutages(audit.equals("n-1"))
            .compare(loaded.grid(), setups, terminal.progress());
    terminal.write(output, out -> Reports.write(comparison, loaded.model(), format, out));
    writeTables(comparison);
    for (SchemeResult result : comparison.results()) {
      // The text table on the terminal has said it already.
      if (!result.isSolved() && (output != null || format != ReportFormat.TEXT)) {
        terminal.warn(
            result.label() + ": " + result.status().id() + ". " + result.messages().get(0));
      }
    }
    return comparison.allSolved() ? Exit.SOLVED : Exit.UNSOLVED;
  }

  private ReportFormat format() throws BadInput {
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

  private void writeTables(Comparison comparison) throws CaseException {
    Path folder = tables;
    if (folder != null) {
      try {
        Reports.writeTables(comparison, folder);
      } catch (IOException e) {
        throw CaseException.unwritable(folder.toString(), e);
      }
    }
  }
}
