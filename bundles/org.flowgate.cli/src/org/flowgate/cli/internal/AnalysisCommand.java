package org.flowgate.cli.internal;

import java.util.Optional;
import org.flowgate.market.Progress;
import org.flowgate.model.file.CaseException;
import org.flowgate.report.ReportFormat;
import org.flowgate.report.operation.OperatingPoint;
import org.flowgate.report.operation.UnanswerableException;
import org.flowgate.report.powerflow.NetworkReport;
import picocli.CommandLine.Mixin;

/** A command that reports on one dispatch of a case. */
abstract class AnalysisCommand extends Subcommand {
  @Mixin private CaseArgument input = new CaseArgument();
  @Mixin private DispatchArguments dispatch = new DispatchArguments();
  @Mixin private ReportArguments target = new ReportArguments();

  /** Refuses options that do not go together, before the case is read. */
  abstract void check() throws BadInput;

  /** If not, an error in the case's market data does not stop it. */
  abstract boolean readsBids();

  abstract NetworkReport analyse(OperatingPoint point, Progress progress)
      throws UnanswerableException;

  @Override
  final int run(Terminal terminal) throws BadInput, CaseException {
    ReportFormat format = target.format();
    check();
    CaseArgument.Loaded loaded =
        readsBids() || dispatch.runsScheme()
            ? input.load(terminal)
            : input.loadForPowerFlow(terminal);
    Optional<OperatingPoint> point = dispatch.point(loaded, terminal);
    if (point.isEmpty()) {
      return Exit.UNSOLVED;
    }
    try {
      NetworkReport report = analyse(point.get(), terminal.progress());
      target.writeTables(report::writeTables);
      terminal.write(target.output(), out -> report.write(loaded.model(), format, out));
      if (format == ReportFormat.CSV || format == ReportFormat.XLSX) {
        // These formats hold no sentences.
        report.remarks().forEach(remark -> terminal.inform(remark.text()));
      }
      return Exit.SOLVED;
    } catch (UnanswerableException e) {
      terminal.error(input.file() + ": " + e.getMessage());
      return e.isUnsolved() ? Exit.UNSOLVED : Exit.BAD_INPUT;
    }
  }
}
