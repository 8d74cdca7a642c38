package org.flowgate.cli.internal;

import java.nio.file.Path;
import org.flowgate.model.Case;
import org.flowgate.model.file.CaseException;
import org.flowgate.model.validation.CaseValidator;
import org.flowgate.model.validation.Problem;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code flowgate convert}. A case with errors is converted too, so that it can be mended. */
@Command(name = "convert", description = "Writes a case in the format that OUT's extension names.")
final class ConvertCommand extends Subcommand {
  @Mixin private CaseArgument input = new CaseArgument();

  @Parameters(
      index = "1",
      paramLabel = "OUT",
      description =
          "A .flowgate, .m, .raw or .xlsx file, NAME.pypsa for a folder that PyPSA reads, or without an extension a folder of CSV files.")
  private Path output = Path.of("");

  @Override
  int run(Terminal terminal) throws BadInput, CaseException {
    Case model = input.read(terminal);
    terminal.warnBriefly(
        CaseValidator.validate(model).stream()
            .filter(Problem::isError)
            .map(Problem::message)
            .toList());
    guard().convert(model, output, input.decimalMark()).forEach(terminal::warn);
    return Exit.SOLVED;
  }
}
