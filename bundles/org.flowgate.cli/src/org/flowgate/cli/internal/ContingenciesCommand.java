package org.flowgate.cli.internal;

import java.util.ArrayList;
import java.util.List;
import org.flowgate.market.Progress;
import org.flowgate.report.operation.ContingencyReport;
import org.flowgate.report.operation.ContingencyRequest;
import org.flowgate.report.operation.ContingencyRequest.Model;
import org.flowgate.report.operation.OperatingPoint;
import org.flowgate.report.operation.UnanswerableException;
import org.flowgate.report.powerflow.NetworkReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code flowgate contingencies}. */
@Command(
    name = "contingencies",
    description = "Tries single outages on a dispatch, and lists the limits that each breaks.")
final class ContingenciesCommand extends AnalysisCommand {
  @Option(
      names = "--outages",
      paramLabel = "TARGET",
      description =
          "n-1 (every branch; the default), all (generators and DC links too), a contingency list, or a target such as 'generator *'. May be repeated.")
  private List<String> outages = new ArrayList<>();

  @Option(
      names = "--dc",
      description = "Uses the DC model. The default for the outcome of a DC scheme.")
  private boolean dc;

  @Option(
      names = "--ac",
      description =
          "Solves an AC power flow for each outage. The default for a schedule with AC data.")
  private boolean ac;

  @Option(
      names = "--reactive-limits",
      description = "Generators hold their voltage only within their reactive range.")
  private boolean reactiveLimits;

  @Option(
      names = "--distributed-slack",
      description = "Generators share the imbalance of the schedule, however small it is.")
  private boolean distributedSlack;

  @Override
  boolean readsBids() {
    return false;
  }

  @Override
  void check() throws BadInput {
    if (dc && (ac || reactiveLimits)) {
      throw new BadInput(
          "--ac and --reactive-limits ask for the AC model, so they do not go with --dc.");
    }
  }

  @Override
  NetworkReport analyse(OperatingPoint point, Progress progress) throws UnanswerableException {
    Model model = dc ? Model.DC : ac ? Model.AC : Model.AUTOMATIC;
    return ContingencyReport.of(
        point, new ContingencyRequest(outages, model, reactiveLimits, distributedSlack), progress);
  }
}
