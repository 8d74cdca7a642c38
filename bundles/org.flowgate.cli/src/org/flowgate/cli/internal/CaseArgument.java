package org.flowgate.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.flowgate.grid.Grid;
import org.flowgate.io.Cases;
import org.flowgate.io.Imported;
import org.flowgate.model.Case;
import org.flowgate.model.file.CaseException;
import org.flowgate.model.validation.CaseValidator;
import org.flowgate.model.validation.Problem;
import picocli.CommandLine.Parameters;

/** The case that a command works on, and the options that amend it. A picocli mixin. */
final class CaseArgument {
  private static final int ERRORS_SHOWN = 10;

  @Parameters(
      index = "0",
      paramLabel = "CASE",
      description = "A .flowgate, MATPOWER .m, PSS/E .raw or .xlsx file, or a folder of CSV files.")
  private Path file = Path.of("");

  /** A valid case and its snapshot. */
  record Loaded(Case model, Grid grid) {}

  Path file() {
    return file;
  }

  /** Stops a report from replacing the case that it is about. */
  void refuseToOverwrite(@Nullable Path output) throws BadInput {
    if (output != null
        && output.toAbsolutePath().normalize().equals(file.toAbsolutePath().normalize())) {
      throw new BadInput(output + " is the case itself. Name another file for the output.");
    }
  }

  /** Reads the case, valid or not, and prints what the import assumed or dropped. */
  Case read(Terminal terminal) throws CaseException, BadInput {
    Imported imported = Cases.read(file);
    imported.notes().forEach(terminal::warn);
    return imported.model();
  }

  /** Reads a case that must be valid, and prints its warnings. */
  Loaded load(Terminal terminal) throws CaseException, BadInput {
    Case model = read(terminal);
    List<String> warnings = new ArrayList<>(requireValid(model));
    if (model.getName() == null || model.getName().isBlank()) {
      model.setName(String.valueOf(file.getFileName()));
    }
    Grid grid = Grid.of(model);
    warnings.addAll(0, grid.notes());
    terminal.warnBriefly(warnings);
    return new Loaded(model, grid);
  }

  /** Returns the warnings of a case without errors. */
  private List<String> requireValid(Case model) throws BadInput {
    List<Problem> problems = CaseValidator.validate(model);
    List<String> errors = problems.stream().filter(Problem::isError).map(Problem::message).toList();
    if (errors.size() == 1) {
      throw new BadInput(file + ": " + errors.get(0));
    }
    if (!errors.isEmpty()) {
      throw new BadInput(
          file
              + " has "
              + errors.size()
              + " errors:\n  "
              + String.join("\n  ", errors.subList(0, Math.min(errors.size(), ERRORS_SHOWN)))
              + (errors.size() > ERRORS_SHOWN ? "\n'flowgate validate' lists them all." : ""));
    }
    return problems.stream().map(Problem::message).toList();
  }
}
