package org.flowgate.cli.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.flowgate.market.Status;
import org.flowgate.market.analysis.Analysis;
import org.flowgate.market.analysis.AnalysisResult;
import org.flowgate.market.analysis.AnalysisRun;
import org.flowgate.market.run.Setup;
import org.flowgate.model.file.CaseException;
import org.flowgate.report.ReportFormat;
import org.flowgate.report.analysis.AnalysisReport;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;

/** The command of an {@link Analysis}, such as {@code flowgate rights}. */
@Command
final class PluginAnalysisCommand extends Subcommand {
  @Mixin private CaseArgument input = new CaseArgument();
  @Mixin private ReportArguments target = new ReportArguments();

  @Option(
      names = "--set",
      paramLabel = "OPTION=VALUE",
      description =
          "Sets one of the options below as compare and study do, with or without the command's name and a dot before it.")
  private List<String> overrides = new ArrayList<>();

  private final Analysis analysis;
  private final Map<String, OptionSpec> flags = new LinkedHashMap<>();

  private PluginAnalysisCommand(Analysis analysis) {
    this.analysis = analysis;
  }

  /** Each option of the analysis becomes a flag, such as {@code --capacity-share}. */
  static CommandLine of(Analysis analysis) {
    PluginAnalysisCommand command = new PluginAnalysisCommand(analysis);
    CommandSpec spec = CommandSpec.forAnnotatedObject(command).name(analysis.id());
    spec.usageMessage().description(literal(analysis.description()));
    for (org.flowgate.market.Option<?> option : analysis.options()) {
      String name = "--" + option.id().replaceAll("(?=[A-Z])", "-").toLowerCase(Locale.ROOT);
      if (spec.findOption(name) == null) {
        String help = option.help() + " Default: " + option.defaultText() + ".";
        OptionSpec flag =
            OptionSpec.builder(name)
                .type(String.class)
                .paramLabel("VALUE")
                .description(literal(help))
                .build();
        command.flags.put(option.id(), flag);
        spec.addOption(flag);
      }
    }
    return new CommandLine(spec);
  }

  private static String literal(String text) {
    return text.replace("%", "%%");
  }

  @Override
  int run(Terminal terminal) throws BadInput, CaseException {
    ReportFormat format = target.format();
    CaseArgument.Loaded loaded = input.loadForPowerFlow(terminal);
    AnalysisResult result =
        new AnalysisRun(analysis, loaded.grid(), options(loaded)).examine(terminal.progress());
    if (result.status() == Status.NOT_APPLICABLE) {
      result.messages().forEach(message -> terminal.error(input.file() + ": " + message.text()));
      return Exit.BAD_INPUT;
    }
    AnalysisReport report = new AnalysisReport(analysis, loaded.grid(), result);
    target.writeTables(report::writeTables);
    terminal.write(target.output(), out -> report.write(loaded.model(), format, out));
    if (!target.isReadOnTerminal()) {
      result.messages().stream()
          .filter(AnalysisResult.Message::isWarning)
          .forEach(message -> terminal.warn(message.text()));
    }
    return result.status() == Status.SOLVED ? Exit.SOLVED : Exit.UNSOLVED;
  }

  /** Those that the case saves with its first set-up, and then those typed. */
  private Map<String, String> options(CaseArgument.Loaded loaded) throws BadInput {
    Map<String, String> options = new LinkedHashMap<>();
    loaded.model().getSetups().stream()
        .limit(1)
        .forEach(saved -> options.putAll(Setup.of(saved).options()));
    List<String> typed = new ArrayList<>(overrides);
    flags.forEach(
        (id, flag) -> flag.originalStringValues().forEach(value -> typed.add(id + "=" + value)));
    for (String text : typed) {
      OptionOverride override =
          OptionOverride.parse(text.matches("[^=.]*=.*") ? analysis.id() + "." + text : text);
      override.check(analysis.options(), Optional.of(loaded.grid()));
      options.put(analysis.id() + "." + override.option(), override.value());
    }
    return options;
  }
}
