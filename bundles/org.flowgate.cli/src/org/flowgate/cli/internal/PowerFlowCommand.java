package org.flowgate.cli.internal;

import java.util.ArrayList;
import java.util.List;
import org.flowgate.grid.Grid;
import org.flowgate.grid.ac.PowerFlow;
import org.flowgate.grid.ac.Voltages;
import org.flowgate.model.file.CaseException;
import org.flowgate.report.ReportFormat;
import org.flowgate.report.operation.OperatingPoint;
import org.flowgate.report.powerflow.PowerFlowReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code flowgate powerflow}. */
@Command(name = "powerflow", description = "Solves the power flow of a case's own schedule.")
final class PowerFlowCommand extends Subcommand {

  @Mixin private CaseArgument input = new CaseArgument();

  @Option(names = "--dc", description = "Uses the DC model: no losses, no reactive power.")
  private boolean dc;

  @Option(
      names = "--reactive-limits",
      description = "Generators hold their voltage only within their reactive range.")
  private boolean reactiveLimits;

  @Option(
      names = "--unlimited-reference",
      description = "Exempts each island's reference bus from --reactive-limits.")
  private boolean unlimitedReference;

  @Option(
      names = "--distributed-slack",
      description = "Generators share the imbalance in proportion to their scheduled output.")
  private boolean distributedSlack;

  @Option(names = "--flat-start", description = "Ignores the voltages stored in the case.")
  private boolean flatStart;

  @Mixin private ReportArguments target = new ReportArguments();

  @Override
  int run(Terminal terminal) throws BadInput, CaseException {
    ReportFormat format = target.format();
    if (dc && (reactiveLimits || flatStart)) {
      throw new BadInput("--reactive-limits and --flat-start apply to the AC model, not to --dc.");
    }
    if (unlimitedReference && !reactiveLimits) {
      throw new BadInput("--unlimited-reference needs --reactive-limits.");
    }
    CaseArgument.Loaded loaded = input.loadForPowerFlow(terminal);
    PowerFlowReport report = solve(loaded.grid());
    target.writeTables(report::writeTables);
    terminal.write(target.output(), out -> report.write(loaded.model(), format, out));
    if (report.converged()) {
      return Exit.SOLVED;
    }
    if (!target.isReadOnTerminal()) {
      terminal.warn(report.remarks().get(0).text());
    }
    advice(loaded.grid()).forEach(terminal::inform);
    return Exit.UNSOLVED;
  }

  private PowerFlowReport solve(Grid grid) throws BadInput {
    PowerFlow flow =
        PowerFlow.of(grid)
            .withReactiveLimits(reactiveLimits)
            .withUnlimitedReference(unlimitedReference)
            .withRamp(true);
    flow = distributedSlack ? flow.withDistributedSlack() : flow;
    flow = flatStart ? flow.startingFrom(Voltages.flat(grid.network())) : flow;
    return solve(flow, dc, input);
  }

  /** A network that leaves the DC flows undetermined is bad input. */
  static PowerFlowReport solve(PowerFlow flow, boolean dc, CaseArgument input) throws BadInput {
    if (!dc) {
      return PowerFlowReport.of(flow.solve());
    }
    try {
      return PowerFlowReport.of(flow.solveDc());
    } catch (IllegalArgumentException e) {
      throw new BadInput(input.file() + ": " + e.getMessage());
    }
  }

  private List<String> advice(Grid grid) {
    List<String> advice = new ArrayList<>();
    OperatingPoint schedule = OperatingPoint.scheduled(grid);
    if (!distributedSlack && schedule.isUnbalanced()) {
      advice.add(
          schedule.imbalance()
              + ", and the reference bus alone makes up the difference. Try --distributed-slack.");
    }
    if (reactiveLimits && !unlimitedReference) {
      advice.add("The reference bus keeps to its reactive range too. Try --unlimited-reference.");
    }
    advice.add("--dc shows the active flows that the schedule asks for.");
    return advice;
  }
}
