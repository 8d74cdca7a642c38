package org.flowgate.cli.internal;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.flowgate.market.analysis.AnalysisRun;
import org.flowgate.model.file.CaseException;
import org.flowgate.plugins.Dropins;
import org.flowgate.plugins.Product;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;

/** The entry point of every command but opening the workbench. */
@Command(
    name = "flowgate",
    mixinStandardHelpOptions = true,
    scope = ScopeType.INHERIT,
    versionProvider = Main.Version.class,
    sortOptions = false,
    usageHelpWidth = 100,
    description = {
      "Compares congestion-management schemes on a power network.",
      "With no command, or with just a case, it opens the workbench."
    })
public final class Main {
  private final Terminal terminal;

  private Main(Terminal terminal) {
    this.terminal = terminal;
  }

  public static void main(String[] args) {
    System.exit(run(args, new FileOutputStream(FileDescriptor.out), System.err));
  }

  /** Runs one command and returns its {@link Exit} status. Results are written as UTF-8. */
  public static int run(String[] args, OutputStream out, PrintStream err) {
    Terminal terminal = new Terminal(out, err);
    Dropins.install().forEach(terminal::warn);
    CommandLine line = new CommandLine(new Main(terminal));
    Map<String, Class<?>> commands = commands();
    // Reflecting on a command takes time, so only the one that is asked for is built.
    if (List.of(args).equals(List.of("--version"))) {
      commands.clear();
    } else if (args.length > 0 && commands.containsKey(args[0])) {
      commands.keySet().removeIf(name -> !name.equals(args[0]));
    }
    commands.values().forEach(line::addSubcommand);
    if (commands.size() > 1 || commands.containsKey("help")) {
      AnalysisRun.installed().stream()
          .filter(analysis -> !line.getSubcommands().containsKey(analysis.id()))
          .forEach(analysis -> line.addSubcommand(PluginAnalysisCommand.of(analysis)));
    }
    line.setOut(new PrintWriter(out, true, StandardCharsets.UTF_8))
        .setErr(new PrintWriter(err, true, StandardCharsets.UTF_8))
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setExpandAtFiles(false)
        .setParameterExceptionHandler((e, ignored) -> badUsage(terminal, e))
        .setExecutionExceptionHandler((e, command, parsed) -> failure(terminal, e));
    try {
      return line.execute(args);
    } catch (OutOfMemoryError e) {
      terminal.error("Out of memory. Give Java more, with JAVA_OPTS=-Xmx8g.");
      return Exit.UNSOLVED;
    }
  }

  Terminal terminal() {
    return terminal;
  }

  private static Map<String, Class<?>> commands() {
    Map<String, Class<?>> commands = new LinkedHashMap<>();
    commands.put("compare", CompareCommand.class);
    commands.put("schemes", SchemesCommand.class);
    commands.put("validate", ValidateCommand.class);
    commands.put("convert", ConvertCommand.class);
    commands.put("diagram", DiagramCommand.class);
    commands.put("powerflow", PowerFlowCommand.class);
    commands.put("contingencies", ContingenciesCommand.class);
    commands.put("sensitivities", SensitivitiesCommand.class);
    commands.put("study", StudyCommand.class);
    commands.put("chart", ChartCommand.class);
    commands.put("map", MapCommand.class);
    commands.put("check-scheme", CheckSchemeCommand.class);
    commands.put("help", CommandLine.HelpCommand.class);
    return commands;
  }

  private static int badUsage(Terminal terminal, ParameterException e) {
    terminal.error(String.valueOf(e.getMessage()));
    terminal.inform("See '" + e.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
    return Exit.BAD_INPUT;
  }

  private static int failure(Terminal terminal, Exception e) {
    if (e instanceof BadInput || e instanceof CaseException) {
      terminal.error(String.valueOf(e.getMessage()));
      return Exit.BAD_INPUT;
    }
    terminal.error("Flowgate stopped on a fault of its own: " + e);
    return Exit.UNSOLVED;
  }

  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"Flowgate " + Product.version()};
    }
  }
}
