package org.flowgate.cli.internal;

import org.eclipse.jdt.annotation.Nullable;
import org.flowgate.market.Progress;
import org.flowgate.market.Wording;
import org.flowgate.report.operation.OperatingPoint;
import org.flowgate.report.operation.SensitivityQuestions;
import org.flowgate.report.operation.UnanswerableException;
import org.flowgate.report.powerflow.NetworkReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code flowgate sensitivities}. */
@Command(
    name = "sensitivities",
    description = "Shows what relieves a branch, where a trade flows, or what an outage shifts.")
final class SensitivitiesCommand extends AnalysisCommand {
  @Option(
      names = "--branch",
      paramLabel = "ID",
      description =
          "Lists the units and phase shifters that relieve this branch. Default: the fullest.")
  private String branch = "";

  @Option(
      names = "--outage",
      paramLabel = "ID",
      description =
          "Shows what the loss of this branch, generator or DC link shifts. With --branch, relieves that branch after the loss.")
  private String outage = "";

  @Option(
      names = "--from",
      paramLabel = "PLACE",
      description = "Shows where a trade from this bus, zone or unit flows.")
  private String from = "";

  @Option(names = "--to", paramLabel = "PLACE", description = "Where that trade goes.")
  private String to = "";

  @Option(names = "--mw", paramLabel = "MW", description = "The size of that trade. Default: 100.")
  private @Nullable Double mw;

  @Override
  boolean readsBids() {
    return asksForRelief();
  }

  private boolean asksForRelief() {
    return from.isBlank() && (!branch.isBlank() || outage.isBlank());
  }

  @Override
  void check() throws BadInput {
    Double size = mw;
    if (from.isBlank() != to.isBlank() || size != null && from.isBlank()) {
      throw new BadInput("A trade needs both --from and --to.");
    }
    if (!from.isBlank() && !(branch + outage).isBlank()) {
      throw new BadInput(
          "Ask one question at a time: --from and --to do not go with --branch or --outage.");
    }
    if (size != null && !(size > 0 && Double.isFinite(size))) {
      throw new BadInput("--mw must be a number above 0, not " + Wording.number(size) + ".");
    }
  }

  @Override
  NetworkReport analyse(OperatingPoint point, Progress progress) throws UnanswerableException {
    Double size = mw;
    if (!from.isBlank()) {
      return SensitivityQuestions.trade(
          point, from, to, size == null ? SensitivityQuestions.USUAL_TRADE_MW : size);
    }
    return asksForRelief()
        ? SensitivityQuestions.relief(point, branch, outage)
        : SensitivityQuestions.outage(point, outage);
  }
}
