package org.flowgate.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.flowgate.conformance.Conformance;
import org.flowgate.conformance.Verdict;
import org.flowgate.io.Cases;
import org.flowgate.market.Scheme;
import org.flowgate.market.Status;
import org.flowgate.market.Wording;
import org.flowgate.market.run.Schemes;
import org.flowgate.market.run.Setup;
import org.flowgate.model.Case;
import org.flowgate.model.file.CaseException;
import org.flowgate.report.table.TextTable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code flowgate check-scheme}. */
@Command(name = "check-scheme", description = "Runs the conformance kit on an installed scheme.")
final class CheckSchemeCommand extends Subcommand {
  private static final int FAULTS_SHOWN = 8;

  @Parameters(index = "0", paramLabel = "ID", description = "The scheme to check.")
  private String id = "";

  @Parameters(
      index = "1..*",
      paramLabel = "CASE",
      description = "Cases to run besides the kit's own.")
  private List<Path> files = new ArrayList<>();

  @Option(names = "--set", paramLabel = "SCHEME.OPTION=VALUE", description = "Overrides an option.")
  private List<String> overrides = new ArrayList<>();

  @Override
  int run(Terminal terminal) throws BadInput, CaseException {
    Schemes schemes = SetupArguments.installed(terminal);
    Scheme scheme = SetupArguments.require(schemes, id);
    List<Setup> setups = new ArrayList<>(List.of(Setup.of(id)));
    for (String override : overrides) {
      OptionOverride.parse(override).apply(setups, schemes, Optional.empty());
    }
    List<Case> cases = new ArrayList<>();
    for (Path file : files) {
      Case model = Cases.read(file).model();
      CaseArgument.requireValid(model, file);
      model.setName(file.toString());
      cases.add(model);
    }
    Conformance kit = Conformance.of(scheme, setups.get(0).options(), cases, terminal.progress());
    terminal.print(report(scheme, kit));
    return kit.faults().isEmpty() ? Exit.SOLVED : Exit.UNSOLVED;
  }

  private static String report(Scheme scheme, Conformance kit) {
    StringBuilder text = new StringBuilder(scheme.id() + " on " + kit.trials().size() + " cases\n");
    for (Status status : Status.values()) {
      List<String> names =
          kit.trials().stream()
              .filter(t -> t.result().status() == status)
              .map(Conformance.Trial::caseName)
              .toList();
      if (!names.isEmpty()) {
        String which = status == Status.SOLVED ? "" : ": " + Wording.list(names);
        text.append(TextTable.paragraph("  ", names.size() + " " + status.id() + which));
      }
    }
    text.append('\n');
    for (Verdict verdict : kit.verdicts()) {
      text.append(verdict.passed() ? "pass  " : "FAIL  ")
          .append(verdict.check().demand())
          .append('\n');
      verdict.faults().stream()
          .limit(FAULTS_SHOWN)
          .forEach(f -> text.append(TextTable.paragraph("      - ", f)));
      if (verdict.faults().size() > FAULTS_SHOWN) {
        text.append("      - and ")
            .append(verdict.faults().size() - FAULTS_SHOWN)
            .append(" more\n");
      }
    }
    return text.toString();
  }
}
