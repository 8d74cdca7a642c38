package org.flowgate.cli.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.flowgate.market.result.SchemeResult;
import org.flowgate.market.run.ComparisonRunner;
import org.flowgate.market.run.Schemes;
import org.flowgate.market.run.Setup;
import org.flowgate.report.operation.OperatingPoint;
import picocli.CommandLine.Option;

/** The dispatch that an analysis starts from. A picocli mixin. */
final class DispatchArguments {
  @Option(
      names = {"--scheme", "--schemes"},
      paramLabel = "ID",
      description = "Uses the outcome of this scheme instead of the case's own schedule.")
  private String scheme = "";

  @Option(
      names = "--set",
      paramLabel = "SCHEME.OPTION=VALUE",
      description = "Overrides an option of that scheme.")
  private List<String> overrides = new ArrayList<>();

  boolean runsScheme() {
    return !scheme.isEmpty();
  }

  /** Runs any scheme. Returns nothing, and says why, if it has no outcome. */
  Optional<OperatingPoint> point(CaseArgument.Loaded loaded, Terminal terminal) throws BadInput {
    if (scheme.isEmpty() && !overrides.isEmpty()) {
      throw new BadInput("--set changes an option of a scheme. Name the scheme in --scheme.");
    }
    if (scheme.contains(",")) {
      throw new BadInput("--scheme takes one scheme, not '" + scheme + "'.");
    }
    if (scheme.isEmpty()) {
      return Optional.of(OperatingPoint.of(loaded.grid(), terminal.progress()));
    }
    Schemes schemes = SetupArguments.installed(terminal);
    Setup setup =
        SetupArguments.of(List.of(scheme), overrides)
            .setups(loaded.model(), loaded.grid(), schemes, terminal::warn)
            .get(0);
    SchemeResult result =
        new ComparisonRunner(schemes)
            .compare(loaded.grid(), List.of(setup), terminal.progress())
            .results()
            .get(0);
    if (!result.isSolved()) {
      terminal.error(
          result.label() + ": " + result.status().id() + ". " + result.messages().get(0));
    } else {
      result.messages().forEach(message -> terminal.inform(result.label() + ": " + message));
    }
    return result
        .outcome()
        .map(outcome -> OperatingPoint.of(loaded.grid(), result.label(), outcome.stage()));
  }
}
