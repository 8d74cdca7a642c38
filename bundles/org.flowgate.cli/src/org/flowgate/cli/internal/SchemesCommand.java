package org.flowgate.cli.internal;

import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.flowgate.market.Option;
import org.flowgate.market.Scheme;
import org.flowgate.market.run.Preset;
import org.flowgate.market.run.Presets;
import org.flowgate.market.run.Schemes;
import org.flowgate.market.run.SetupOptions;
import org.flowgate.model.file.CaseException;
import org.flowgate.report.table.TextTable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code flowgate schemes}. */
@Command(name = "schemes", description = "Lists the installed schemes, or the options of one.")
final class SchemesCommand extends Subcommand {
  @Parameters(arity = "0..1", paramLabel = "ID", description = "The scheme to describe.")
  private @Nullable String id;

  @CommandLine.Option(
      names = "--markdown",
      description = "Prints a reference page with every option.")
  private boolean markdown;

  @CommandLine.Option(
      names = "--presets",
      description = "Lists the presets: ready set-ups that answer one question.")
  private boolean presets;

  @Override
  int run(Terminal terminal) throws BadInput, CaseException {
    Schemes schemes = SetupArguments.installed(terminal);
    String wanted = id;
    List<Scheme> chosen =
        wanted == null ? schemes.all() : List.of(SetupArguments.require(schemes, wanted));
    if (presets) {
      terminal.print(listPresets());
    } else if (markdown) {
      terminal.print(referencePage(chosen));
    } else {
      terminal.print(wanted == null ? list(schemes) : describe(chosen.get(0)));
    }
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

  private static String listPresets() {
    List<Preset> all = Presets.installed();
    int width = all.stream().mapToInt(preset -> preset.id().length()).max().orElse(0) + 2;
    StringBuilder text = new StringBuilder();
    for (Preset preset : all) {
      text.append(
          TextTable.paragraph(
              preset.id() + " ".repeat(width - preset.id().length()), preset.question()));
      text.append(TextTable.paragraph(" ".repeat(width), preset.description()));
    }
    return text.toString();
  }

  private static String describe(Scheme scheme) {
    StringBuilder text = new StringBuilder(scheme.id() + ": " + scheme.name() + "\n\n");
    text.append(TextTable.paragraph("", scheme.description())).append('\n');
    text.append(
        scheme.options().isEmpty()
            ? "It has no options of its own.\n"
            : "Options, for --set " + scheme.id() + ".OPTION=VALUE:\n");
    describe(scheme.options(), text);
    text.append("\nOptions on redispatch and bidding, which every scheme has:\n");
    describe(SetupOptions.around(scheme), text);
    return text.toString();
  }

  private static void describe(List<Option<?>> options, StringBuilder text) {
    for (Option<?> option : options) {
      String unit = option.unit().isEmpty() ? "" : " [" + option.unit() + "]";
      String byDefault = option.defaultText().isEmpty() ? "empty" : option.defaultText();
      text.append("\n  ").append(option.id()).append(unit).append(": ").append(option.accepts());
      text.append("; default ").append(byDefault).append('\n');
      text.append(TextTable.paragraph("    ", option.label() + ". " + option.help()));
    }
  }

  private static String referencePage(List<Scheme> schemes) {
    StringBuilder page =
        new StringBuilder(
            "# Scheme options\n\nThis page is the output of `flowgate schemes --markdown`.\n");
    for (Scheme scheme : schemes) {
      page.append("\n## `").append(scheme.id()).append("`: ").append(scheme.name()).append("\n\n");
      page.append(TextTable.paragraph("", scheme.description()));
      tabulate(scheme.options(), page);
    }
    page.append("\n## Every scheme: redispatch and bidding\n\n");
    page.append(
        "[Strategic bidding](strategic-bidding.md) explains these. A plug-in's own option of the same name wins.\n");
    tabulate(SetupOptions.common(), page);
    return page.toString();
  }

  private static void tabulate(List<Option<?>> options, StringBuilder page) {
    if (!options.isEmpty()) {
      page.append("\n| Option | Default | Values | Meaning |\n|---|---|---|---|\n");
    }
    for (Option<?> option : options) {
      String values =
          option.accepts() + (option.unit().isEmpty() ? "" : " (" + option.unit() + ")");
      for (String cell :
          List.of("`" + option.id() + "`", option.defaultText(), values, option.help())) {
        page.append("| ").append(cell.replace("|", "\\|")).append(' ');
      }
      page.append("|\n");
    }
  }
}
