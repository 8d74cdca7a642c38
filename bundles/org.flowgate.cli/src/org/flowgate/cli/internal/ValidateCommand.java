package org.flowgate.cli.internal;

import static org.flowgate.market.Wording.count;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.flowgate.grid.Grid;
import org.flowgate.market.Options;
import org.flowgate.market.Scheme;
import org.flowgate.market.run.Schemes;
import org.flowgate.market.run.Setup;
import org.flowgate.market.run.SetupOptions;
import org.flowgate.model.Case;
import org.flowgate.model.SchemeSetup;
import org.flowgate.model.file.CaseException;
import org.flowgate.model.internal.ModelWords;
import org.flowgate.model.validation.CaseValidator;
import org.flowgate.model.validation.Problem;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code flowgate validate}. */
@Command(name = "validate", description = "Lists the errors and warnings of a case.")
final class ValidateCommand extends Subcommand {
  @Mixin private CaseArgument input = new CaseArgument();

  private final List<String> errors = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();

  @Override
  int run(Terminal terminal) throws BadInput, CaseException {
    Case model = input.read(terminal);
    for (Problem problem : CaseValidator.validate(model)) {
      (problem.isError() ? errors : warnings).add(problem.message());
    }
    if (errors.isEmpty()) {
      warnings.addAll(Grid.of(model).notes());
    }
    Schemes schemes = SetupArguments.installed(terminal);
    model.getSetups().forEach(saved -> checkSetup(saved, schemes));
    errors.forEach(message -> terminal.error(input.file() + ": " + message));
    warnings.forEach(message -> terminal.warn(input.file() + ": " + message));
    String contents =
        String.join(
            ", ",
            count(model.getBuses().size(), "bus"),
            count(model.getBranches().size(), "branch"),
            count(model.getGenerators().size(), "generator"),
            count(model.getLoads().size(), "load"));
    String verdict = errors.isEmpty() ? "valid" : count(errors.size(), "error");
    terminal.print(
        input.file()
            + ": "
            + verdict
            + ", "
            + count(input.warnings().size() + warnings.size(), "warning")
            + " ("
            + contents
            + ")\n");
    return errors.isEmpty() ? Exit.SOLVED : Exit.BAD_INPUT;
  }

  private void checkSetup(SchemeSetup saved, Schemes schemes) {
    Setup setup = Setup.of(saved);
    Optional<Scheme> scheme = schemes.find(setup.schemeId());
    if (scheme.isEmpty()) {
      warnings.add(
          ModelWords.describe(saved) + ": the scheme '" + setup.schemeId() + "' is not installed.");
      return;
    }
    try {
      Options.of(SetupOptions.of(scheme.get()), setup.options());
    } catch (IllegalArgumentException e) {
      errors.add(ModelWords.describe(saved) + " (" + setup.schemeId() + "): " + e.getMessage());
    }
  }
}
