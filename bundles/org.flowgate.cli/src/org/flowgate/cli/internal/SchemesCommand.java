package org.flowgate.cli.internal;

import org.eclipse.jdt.annotation.Nullable;
import org.flowgate.market.Option;
import org.flowgate.market.Scheme;
import org.flowgate.market.run.Schemes;
import org.flowgate.model.file.CaseException;
import org.flowgate.report.table.TextTable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code flowgate schemes}. */
@Command(name = "schemes", description = "Lists the installed schemes, or the options of one.")
final class SchemesCommand extends Subcommand {
  @Parameters(arity = "0..1", paramLabel = "ID", description = "The scheme to describe.")
  private @Nullable String id;

  @Override
  int run(Terminal terminal) throws BadInput, CaseException {
    Schemes schemes = SetupArguments.installed(terminal);
    String wanted = id;
    terminal.print(
        wanted == null ? list(schemes) : describe(SetupArguments.require(schemes, wanted)));
    return Exit.SOLVED;
  }

  private static String list(Schemes schemes) {
    int width = schemes.all().stream().mapToInt(scheme -> scheme.id().length()).max().orElse(0) + 2;
    StringBuilder text = new StringBuilder();
    for (Scheme scheme : schemes.all()) {
      String prefix = scheme.id() + " ".repeat(width - scheme.id().length());
      text.append(TextTable.paragraph(prefix, scheme.name() + ". " + scheme.description()));
    }
    return text.toString();
  }

  private static String describe(Scheme scheme) {
    StringBuilder text = new StringBuilder(scheme.id() + ": " + scheme.name() + "\n\n");
    text.append(TextTable.paragraph("", scheme.description())).append('\n');
    text.append(
        scheme.options().isEmpty()
            ? "It has no options.\n"
            : "Options, for --set " + scheme.id() + ".OPTION=VALUE:\n");
    for (Option<?> option : scheme.options()) {
      String unit = option.unit().isEmpty() ? "" : " [" + option.unit() + "]";
      String byDefault = option.defaultText().isEmpty() ? "empty" : option.defaultText();
      text.append("\n  ").append(option.id()).append(unit).append(": ").append(option.accepts());
      text.append("; default ").append(byDefault).append('\n');
      text.append(TextTable.paragraph("    ", option.label() + ". " + option.help()));
    }
    return text.toString();
  }
}
