package org.flowgate.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.flowgate.drawing.ColourScale;
import org.flowgate.drawing.Drawing;
import org.flowgate.drawing.ImageFiles;
import org.flowgate.drawing.oneline.Arrangement;
import org.flowgate.drawing.oneline.OneLine;
import org.flowgate.drawing.oneline.Overlay;
import org.flowgate.drawing.oneline.Panels;
import org.flowgate.drawing.overlay.MarketOverlay;
import org.flowgate.grid.ac.PowerFlow;
import org.flowgate.market.result.Comparison;
import org.flowgate.market.result.SchemeResult;
import org.flowgate.market.run.ComparisonRunner;
import org.flowgate.market.run.Schemes;
import org.flowgate.market.run.Setup;
import org.flowgate.model.Case;
import org.flowgate.model.file.CaseException;
import org.flowgate.report.powerflow.PowerFlowReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code flowgate diagram}. */
@Command(
    name = "diagram",
    sortOptions = false,
    description = "Draws the one-line diagram of a case, bare or with results.")
final class DiagramCommand extends Subcommand {
  private static final int NARROWEST = 200;

  @Mixin private CaseArgument input = new CaseArgument();

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "FILE",
      description = "The picture to write: FILE.svg, FILE.png or FILE.pdf.")
  private Path output = Path.of("");

  @Option(
      names = "--schemes",
      split = ",",
      paramLabel = "ID",
      description = "Shows the prices and flows of these schemes, side by side on one scale.")
  private List<String> ids = new ArrayList<>();

  @Option(
      names = "--set",
      paramLabel = "SCHEME.OPTION=VALUE",
      description = "Overrides an option of a scheme.")
  private List<String> overrides = new ArrayList<>();

  @Option(names = "--powerflow", description = "Shows the voltages and flows of the AC power flow.")
  private boolean powerFlow;

  @Option(names = "--dc", description = "Shows the angles and flows of the DC power flow.")
  private boolean dc;

  @Option(names = "--layout", description = "Lays the case out afresh, even if it has a diagram.")
  private boolean layOut;

  @Option(
      names = "--width",
      paramLabel = "PIXELS",
      description = "Shrinks each diagram to this width, leaving out labels that find no room.")
  private int width = Integer.MAX_VALUE;

  @Override
  int run(Terminal terminal) throws BadInput, CaseException {
    check();
    if (!ids.isEmpty()) {
      return drawSchemes(terminal);
    }
    if (powerFlow || dc) {
      return drawPowerFlow(terminal);
    }
    // A picture helps to find what is wrong with a case, so a bare one needs no valid case.
    write(terminal, diagram(input.read(terminal)).drawing(Overlay.NONE, width));
    return Exit.SOLVED;
  }

  static void requireImage(Path output) throws BadInput {
    if (!ImageFiles.isImage(output)) {
      throw new BadInput(output + ": the name of the picture must end in .svg, .png or .pdf.");
    }
  }

  private void check() throws BadInput {
    requireImage(output);
    if ((powerFlow || dc) && !ids.isEmpty()) {
      throw new BadInput("A diagram shows schemes or a power flow, not both.");
    }
    if (ids.isEmpty() && !overrides.isEmpty()) {
      throw new BadInput("--set changes an option of a scheme. Name the scheme in --schemes.");
    }
    if (width < NARROWEST) {
      throw new BadInput("--width must be at least " + NARROWEST + ", not " + width + ".");
    }
  }

  private int drawSchemes(Terminal terminal) throws BadInput, CaseException {
    CaseArgument.Loaded loaded = input.load(terminal);
    Schemes schemes = SetupArguments.installed(terminal);
    List<Setup> setups =
        SetupArguments.of(ids, overrides)
            .setups(loaded.model(), loaded.grid(), schemes, terminal::warn);
    Comparison comparison =
        new ComparisonRunner(schemes).compare(loaded.grid(), setups, terminal.progress());
    ColourScale prices = MarketOverlay.priceScale(comparison.results());
    Panels panels = new Panels(diagram(loaded.model()), width);
    for (SchemeResult result : comparison.results()) {
      String title = result.label() + (result.isSolved() ? "" : ": " + result.status().id());
      panels.add(title, MarketOverlay.of(loaded.grid(), result, prices));
      if (!result.isSolved()) {
        terminal.warn(title + ". " + result.messages().get(0));
      }
    }
    write(terminal, panels.drawing());
    return comparison.allSolved() ? Exit.SOLVED : Exit.UNSOLVED;
  }

  private int drawPowerFlow(Terminal terminal) throws BadInput, CaseException {
    CaseArgument.Loaded loaded = input.loadForPowerFlow(terminal);
    PowerFlowReport result =
        PowerFlowCommand.solve(PowerFlow.of(loaded.grid()).withRamp(true), dc, input);
    if (!result.converged()) {
      result.remarks().forEach(remark -> terminal.warn(remark.text()));
    }
    write(terminal, diagram(loaded.model()).drawing(result.overlay(), width));
    return result.converged() ? Exit.SOLVED : Exit.UNSOLVED;
  }

  private OneLine diagram(Case model) {
    return layOut ? OneLine.of(model, new Arrangement()) : OneLine.of(model);
  }

  private void write(Terminal terminal, Drawing drawing) throws CaseException {
    terminal.write(output, out -> out.write(ImageFiles.encode(drawing, output)));
  }
}
