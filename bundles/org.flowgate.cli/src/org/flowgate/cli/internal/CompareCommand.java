package org.flowgate.cli.internal;

import java.util.List;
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

  @Mixin private ReportArguments target = new ReportArguments();

  @Override
  int run(Terminal terminal) throws BadInput, CaseException {
    ReportFormat format = target.format();
    if (!List.of("none", "n-1").contains(audit)) {
      throw new BadInput("--audit must be none or n-1, not '" + audit + "'.");
    }
    CaseArgument.Loaded loaded = input.load(terminal);
    Schemes schemes = SetupArguments.installed(terminal);
    List<Setup> setups = choice.setups(loaded.model(), loaded.grid(), schemes);
    Comparison comparison =
        new ComparisonRunner(schemes)
            .auditingOutages(audit.equals("n-1"))
            .compare(loaded.grid(), setups, terminal.progress());
    target.writeTables(folder -> Reports.writeTables(comparison, folder));
    terminal.write(target.output(), out -> Reports.write(comparison, loaded.model(), format, out));
    for (SchemeResult result : comparison.results()) {
      // The text table on the terminal has said it already.
      if (!result.isSolved() && !target.isReadOnTerminal()) {
        terminal.warn(
            result.label() + ": " + result.status().id() + ". " + result.messages().get(0));
      }
    }
    return comparison.allSolved() ? Exit.SOLVED : Exit.UNSOLVED;
  }
}
