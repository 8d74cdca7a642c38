package org.flowgate.cli.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.flowgate.drawing.ImageFiles;
import org.flowgate.grid.Grid;
import org.flowgate.market.run.ComparisonRunner;
import org.flowgate.market.run.Schemes;
import org.flowgate.model.file.CaseException;
import org.flowgate.report.answers.AnswerMaps;
import org.flowgate.report.answers.Answers;
import org.flowgate.study.StudyException;
import org.flowgate.study.results.StudyResults;
import org.flowgate.study.store.StudyFolder;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code flowgate map}. */
@Command(
    name = "map",
    description =
        "Draws prices, congestion and redispatch on a map. CASE may also be the folder of a study.")
final class MapCommand extends Subcommand {
  @Mixin private CaseArgument input = new CaseArgument();
  @Mixin private SetupArguments choice = new SetupArguments();

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "FILE",
      description = "The picture to write: FILE.svg, FILE.png or FILE.pdf.")
  private Path output = Path.of("");

  @Override
  int run(Terminal terminal) throws BadInput, CaseException {
    DiagramCommand.requireImage(output);
    StudyFolder study = new StudyFolder(input.file());
    Answers answers = study.holdsStudy() ? read(study) : compare(terminal);
    answers
        .contenders()
        .forEach(
            one -> one.failure().ifPresent(why -> terminal.warn(one.name() + ": " + why.reason())));
    AnswerMaps maps = new AnswerMaps(answers);
    if (maps.shown().isEmpty()) {
      throw new BadInput(
          input.file() + ": " + AnswerMaps.NEEDS + " --coordinates reads them from a table.");
    }
    terminal.write(output, out -> out.write(ImageFiles.encode(maps.sheet(), output)));
    return answers.solved().size() == answers.contenders().size() ? Exit.SOLVED : Exit.UNSOLVED;
  }

  private Answers read(StudyFolder study) throws BadInput {
    if (choice.isGiven()) {
      throw new BadInput(
          "A study's map shows the set-ups that it ran, so it takes no --schemes, --preset or --set.");
    }
    try {
      return StudyResults.read(study).variantAnswers().answers();
    } catch (StudyException e) {
      throw new BadInput(String.valueOf(e.getMessage()));
    }
  }

  private Answers compare(Terminal terminal) throws BadInput, CaseException {
    CaseArgument.Loaded loaded = input.load(terminal);
    Schemes schemes = SetupArguments.installed(terminal);
    Consumer<String> notes = input.notes(terminal);
    Grid grid =
        choice.withPresetZones(
            loaded.model(),
            loaded.grid(),
            List.of(),
            () -> List.of(loaded.grid()),
            terminal.progress(),
            notes);
    return Answers.of(
        new ComparisonRunner(schemes)
            .compare(
                grid, choice.setups(loaded.model(), grid, schemes, notes), terminal.progress()));
  }
}
