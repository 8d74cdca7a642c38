package org.flowgate.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.flowgate.drawing.Drawing;
import org.flowgate.drawing.ImageFiles;
import org.flowgate.market.run.Setup;
import org.flowgate.model.file.CaseException;
import org.flowgate.report.chart.Chart;
import org.flowgate.report.table.TableFiles;
import org.flowgate.study.StudyException;
import org.flowgate.study.results.OverTime;
import org.flowgate.study.results.StudyResults;
import org.flowgate.study.store.StudyFolder;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code flowgate chart}. */
@Command(
    name = "chart",
    description = "Draws a study's prices, flows, dispatch, storage or congestion over time.")
final class ChartCommand extends Subcommand {
  private static final double WIDTH = 1100;
  private static final double HEIGHT = 420;

  @Parameters(index = "0", paramLabel = "DIR", description = "The folder of a study.")
  private Path folder = Path.of("");

  @Parameters(
      index = "1",
      paramLabel = "SUBJECT",
      description = "prices, flow, dispatch, storage, redispatch or congestion.")
  private String subjectName = "";

  @Parameters(
      index = "2..*",
      paramLabel = "ID",
      description =
          "The zones or buses, lines, or storage units to show. Default: the largest zones, the worst bottleneck, or all storage.")
  private List<String> names = new ArrayList<>();

  @Option(
      names = "--scheme",
      paramLabel = "LABEL",
      description = "The label or id of a scheme of the study. Default: the first.")
  private String scheme = "";

  @Option(
      names = "--from",
      paramLabel = "TIME",
      description = "The first period, such as 2020-07-01 or 2020-07-01T14:00.")
  private String from = "";

  @Option(
      names = "--to",
      paramLabel = "TIME",
      description = "The end of the range, which is not included.")
  private String to = "";

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "FILE",
      description = "A .svg or .png picture, or a .csv table of its numbers.")
  private Path output = Path.of("");

  @Override
  int run(Terminal terminal) throws BadInput, CaseException {
    OverTime.Subject subject =
        Arrays.stream(OverTime.Subject.values())
            .filter(known -> known.name().equalsIgnoreCase(subjectName))
            .findAny()
            .orElseThrow(
                () ->
                    new BadInput(
                        "The subject must be prices, flow, dispatch, storage, redispatch or congestion, not '"
                            + subjectName
                            + "'."));
    if (!names.isEmpty() && subject.chosen().isEmpty()) {
      throw new BadInput(
          "A chart of " + subjectName + " shows the whole case, so it takes no ids.");
    }
    if (!new StudyFolder(folder).holdsStudy()) {
      throw new BadInput(folder + " holds no study.");
    }
    try {
      StudyResults results = StudyResults.read(new StudyFolder(folder));
      OverTime time = new OverTime(results);
      Chart chart = time.chart(subject, schemeIndex(results), names, time.range(from, to));
      if (chart.isEmpty()) {
        throw new BadInput(
            "The study has nothing to show of "
                + subjectName
                + (results.plan().settings().elementTables()
                    ? "."
                    : ": it ran with --no-element-tables."));
      }
      write(chart, terminal);
      return Exit.SOLVED;
    } catch (StudyException e) {
      throw new BadInput(String.valueOf(e.getMessage()));
    }
  }

  private int schemeIndex(StudyResults results) throws BadInput {
    List<String> labels = results.plan().setups().stream().map(Setup::label).toList();
    List<String> ids = results.plan().setups().stream().map(Setup::schemeId).toList();
    int index =
        scheme.isEmpty()
            ? 0
            : labels.contains(scheme) ? labels.indexOf(scheme) : ids.indexOf(scheme);
    if (index < 0) {
      throw new BadInput(
          "The study has no scheme '" + scheme + "'. It has: " + String.join(", ", labels) + ".");
    }
    return index;
  }

  private void write(Chart chart, Terminal terminal) throws BadInput, CaseException {
    String name = output.toString().toLowerCase(Locale.ROOT);
    Drawing drawing = chart.drawing(WIDTH, HEIGHT);
    if (name.endsWith(".csv")) {
      terminal.write(output, out -> TableFiles.csv(chart.data(), out));
    } else if (name.endsWith(".svg") || name.endsWith(".png")) {
      terminal.write(output, out -> out.write(ImageFiles.encode(drawing, output)));
    } else {
      throw new BadInput("The output must end in .svg, .png or .csv, and " + output + " does not.");
    }
  }
}
