package org.flowgate.benchmarks;

import com.powsybl.commons.report.ReportNode;
import com.powsybl.computation.ComputationManager;
import com.powsybl.computation.local.LocalComputationConfig;
import com.powsybl.computation.local.LocalComputationManager;
import com.powsybl.contingency.Contingency;
import com.powsybl.iidm.network.Branch;
import com.powsybl.iidm.network.Bus;
import com.powsybl.iidm.network.Network;
import com.powsybl.iidm.network.VariantManagerConstants;
import com.powsybl.loadflow.LoadFlowParameters;
import com.powsybl.openloadflow.OpenLoadFlowParameters;
import com.powsybl.openloadflow.OpenLoadFlowProvider;
import com.powsybl.openloadflow.network.SlackBusSelectionMode;
import com.powsybl.openloadflow.sa.OpenSecurityAnalysisParameters;
import com.powsybl.openloadflow.sa.OpenSecurityAnalysisProvider;
import com.powsybl.security.LimitViolationFilter;
import com.powsybl.security.SecurityAnalysisParameters;
import com.powsybl.security.SecurityAnalysisRunParameters;
import com.powsybl.security.results.PostContingencyResult;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.ForkJoinPool;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import org.flowgate.grid.Grid;
import org.flowgate.grid.GridBus;
import org.flowgate.grid.Unit;
import org.flowgate.grid.dc.DcNetwork;

/** PowSyBl Open Load Flow as a peer, with every outer loop off so that it does the same work. */
final class OpenLoadFlow {
  private static final String VARIANT = VariantManagerConstants.INITIAL_VARIANT_ID;

  private OpenLoadFlow() {}

  /** A Newton power flow from the stored voltages; the value is the losses in MW. */
  static DoubleSupplier losses(Grid grid) {
    double[] schedule = grid.units().stream().mapToDouble(Unit::scheduledMw).toArray();
    Network network = IidmNetwork.of(grid, schedule, false);
    List<Bus> buses =
        grid.network().buses().stream()
            .map(bus -> network.getBusBreakerView().getBus(IidmNetwork.busId(bus.index())))
            .toList();
    LoadFlowParameters parameters =
        parameters(grid).setVoltageInitMode(LoadFlowParameters.VoltageInitMode.PREVIOUS_VALUES);
    ComputationManager manager = computationManager();
    return () -> {
      // A run writes its solution into the network, where the next must not find it.
      for (GridBus bus : grid.network().buses()) {
        buses.get(bus.index()).setV(bus.voltage() * IidmNetwork.KV).setAngle(bus.angleDeg());
      }
      new OpenLoadFlowProvider()
          .run(network, manager, VARIANT, parameters, ReportNode.NO_OP)
          .join();
      return network.getBranchStream().mapToDouble(OpenLoadFlow::lossMw).sum();
    };
  }

  /** Its fast DC security analysis on all cores; the value is that of {@link Work#OUTAGES}. */
  static DoubleSupplier excessAfterOutages(Grid grid, double[] mw) {
    Supplier<List<PostContingencyResult>> analysis =
        securityAnalysis(grid, IidmNetwork.of(grid, mw, true), parameters(grid).setDc(true));
    return () ->
        analysis.get().stream()
            .flatMap(result -> result.getLimitViolationsResult().getLimitViolations().stream())
            .mapToDouble(violation -> Math.abs(violation.getValue()) - violation.getLimit())
            .sum();
  }

  /** Its AC security analysis on all cores; the value is that of {@link Work#AC_OUTAGES}. */
  static DoubleSupplier voltageDips(Grid grid) {
    Network network =
        IidmNetwork.of(grid, grid.units().stream().mapToDouble(Unit::scheduledMw).toArray(), false);
    network
        .getVoltageLevels()
        .forEach(level -> level.setLowVoltageLimit(Work.LOW_VOLTAGE * IidmNetwork.KV));
    Supplier<List<PostContingencyResult>> analysis =
        securityAnalysis(
            grid,
            network,
            parameters(grid).setVoltageInitMode(LoadFlowParameters.VoltageInitMode.DC_VALUES));
    return () ->
        analysis.get().stream()
            .mapToDouble(
                result ->
                    result.getLimitViolationsResult().getLimitViolations().stream()
                        .mapToDouble(
                            violation -> Work.LOW_VOLTAGE - violation.getValue() / IidmNetwork.KV)
                        .max()
                        .orElse(0))
            .sum();
  }

  /** Of every branch whose loss splits nothing. */
  private static Supplier<List<PostContingencyResult>> securityAnalysis(
      Grid grid, Network network, LoadFlowParameters flow) {
    List<Contingency> outages =
        DcNetwork.of(grid.network()).meshedBranches().stream()
            .map(branch -> Contingency.branch(IidmNetwork.branchId(branch)))
            .toList();
    SecurityAnalysisParameters parameters =
        new SecurityAnalysisParameters().setLoadFlowParameters(flow);
    parameters.addExtension(
        OpenSecurityAnalysisParameters.class,
        new OpenSecurityAnalysisParameters()
            .setDcFastMode(flow.isDc())
            .setContingencyPropagation(false)
            .setThreadCount(Runtime.getRuntime().availableProcessors()));
    SecurityAnalysisRunParameters run =
        new SecurityAnalysisRunParameters()
            .setSecurityAnalysisParameters(parameters)
            .setFilter(new LimitViolationFilter())
            .setComputationManager(computationManager());
    return () ->
        new OpenSecurityAnalysisProvider()
            .run(network, VARIANT, ignored -> outages, run)
            .join()
            .getResult()
            .getPostContingencyResults();
  }

  private static double lossMw(Branch<?> branch) {
    return branch.getTerminal1().getP() + branch.getTerminal2().getP();
  }

  private static LoadFlowParameters parameters(Grid grid) {
    LoadFlowParameters parameters =
        new LoadFlowParameters()
            .setDistributedSlack(false)
            .setUseReactiveLimits(false)
            .setReadSlackBus(false)
            .setWriteSlackBus(false);
    OpenLoadFlowParameters.create(parameters)
        .setSlackBusSelectionMode(SlackBusSelectionMode.NAME)
        .setSlackBusId(IidmNetwork.levelId(grid.network().islands().get(0).reference()))
        .setNewtonRaphsonConvEpsPerEq(1e-8);
    return parameters;
  }

  private static ComputationManager computationManager() {
    try {
      return new LocalComputationManager(
          new LocalComputationConfig(Path.of("target")), ForkJoinPool.commonPool());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
