package org.flowgate.cli.internal;

import java.util.List;
import java.util.function.Consumer;
import org.flowgate.grid.Grid;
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

/** {@code flowgate compare}. */
@Command(name = "compare", description = "Runs schemes on a case and shows them side by side.")
final class CompareCommand extends Subcommand {
  @Mixin private CaseArgument input = new CaseArgument();
  @Mixin private SetupArguments choice = new SetupArguments();

  @Mixin private AuditArgument audit = new AuditArgument();

  @Mixin private ReportArguments target = new ReportArguments();

  @Override
  int run(Terminal terminal) throws BadInput, CaseException {
    ReportFormat format = target.format();
    boolean everyOutage = audit.everyOutage();
    CaseArgument.Loaded loaded = input.load(terminal);
    Schemes schemes = SetupArguments.installed(terminal);
    Consumer<String> notes = input.notes(terminal);
    Grid grid = choice.withPresetZones(loaded.model(), loaded.grid(), terminal.progress(), notes);
    List<Setup> setups = choice.setups(loaded.model(), grid, schemes, notes);
    Comparison comparison =
        new ComparisonRunner(schemes)
            .auditingOutages(everyOutage)
            .compare(grid, setups, terminal.progress())
            .withWarnings(input.warnings());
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
