package org.flowgate.cli.internal;

import java.util.List;
import java.util.function.Consumer;
import org.flowgate.grid.Grid;
import org.flowgate.market.result.Comparison;
import org.flowgate.market.result.SchemeResult;
import org.flowgate.market.run.ComparisonRunner;
import org.flowgate.market.run.Schemes;
import org.flowgate.market.run.Setup;
import org.flowgate.market.run.VariantGrids;
import org.flowgate.model.Case;
import org.flowgate.model.change.ChangeException;
import org.flowgate.model.change.Variant;
import org.flowgate.model.file.CaseException;
import org.flowgate.report.ReportFormat;
import org.flowgate.report.Reports;
import org.flowgate.report.answers.Answers;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code flowgate compare}. */
@Command(name = "compare", description = "Runs schemes on a case and shows them side by side.")
final class CompareCommand extends Subcommand {
  @Mixin private CaseArgument input = new CaseArgument();
  @Mixin private SetupArguments choice = new SetupArguments();

  @Mixin private VariantArguments varied = new VariantArguments();
  @Mixin private AuditArgument audit = new AuditArgument();

  @Mixin private ReportArguments target = new ReportArguments();

  @Override
  int run(Terminal terminal) throws BadInput, CaseException {
    ReportFormat format = target.format();
    boolean everyOutage = audit.everyOutage();
    CaseArgument.Loaded loaded = input.load(terminal);
    Schemes schemes = SetupArguments.installed(terminal);
    Consumer<String> notes = input.notes(terminal);
    List<Variant> variants = varied.variants(loaded.model(), notes);
    Grid grid =
        choice.withPresetZones(
            loaded.model(),
            loaded.grid(),
            variants,
            () -> List.of(loaded.grid()),
            terminal.progress(),
            notes);
    List<Setup> setups = choice.setups(loaded.model(), grid, schemes, notes);
    ComparisonRunner runner = new ComparisonRunner(schemes).auditingOutages(everyOutage);
    Comparison comparison =
        compare(loaded.model(), grid, variants, setups, runner, terminal)
            .withWarnings(input.warnings());
    target.writeTables(folder -> Reports.writeTables(comparison, folder));
    terminal.write(target.output(), out -> Reports.write(comparison, loaded.model(), format, out));
    // The text table on the terminal has said it already.
    if (!target.isReadOnTerminal()) {
      warnOfFailures(comparison, "", terminal);
    }
    comparison
        .variants()
        .forEach(
            one -> warnOfFailures(one.comparison(), " [" + one.variant().name() + "]", terminal));
    return comparison.allSolved() ? Exit.SOLVED : Exit.UNSOLVED;
  }

  private Comparison compare(
      Case model,
      Grid grid,
      List<Variant> variants,
      List<Setup> setups,
      ComparisonRunner runner,
      Terminal terminal)
      throws BadInput, CaseException {
    Consumer<String> notes = input.notes(terminal);

    try {
      VariantGrids grids = VariantGrids.of(model, grid, variants);
      Comparison base = runner.compare(grid, setups, terminal.progress());
      List<Variant> reinforced =
          varied.reinforcements(model, () -> Answers.of(base), variants, notes);
      return VariantGrids.of(model, grid, reinforced)
          .addTo(
              grids.addTo(base, runner, setups, terminal.progress()),
              runner,
              setups,
              terminal.progress());
    } catch (ChangeException e) {
      throw VariantArguments.refusal(e);
    }
  }

  private static void warnOfFailures(Comparison comparison, String variant, Terminal terminal) {
    for (SchemeResult result : comparison.results()) {
      if (!result.isSolved()) {
        terminal.warn(
            result.label()
                + variant
                + ": "
                + result.status().id()
                + ". "
                + result.messages().get(0));
      }
    }
  }
}
