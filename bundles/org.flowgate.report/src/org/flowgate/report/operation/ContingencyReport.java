package org.flowgate.report.operation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.Supplier;
import org.flowgate.drawing.oneline.Overlay;
import org.flowgate.drawing.overlay.OperationOverlays;
import org.flowgate.drawing.overlay.PowerFlowOverlay;
import org.flowgate.grid.Grid;
import org.flowgate.grid.Outage;
import org.flowgate.grid.OutageLists;
import org.flowgate.grid.ac.AcData;
import org.flowgate.grid.ac.AcOutages;
import org.flowgate.grid.ac.PowerFlowResult;
import org.flowgate.grid.contingency.ContingencyAnalysis;
import org.flowgate.grid.contingency.OutageResult;
import org.flowgate.grid.contingency.OutageResult.Status;
import org.flowgate.grid.contingency.Violation;
import org.flowgate.grid.dc.DcState;
import org.flowgate.market.Progress;
import org.flowgate.report.content.LinkedTable;
import org.flowgate.report.table.Table;
import org.flowgate.report.table.Tone;

/** What each single outage does to a dispatch. */
public final class ContingencyReport extends OperationReport {
  private final List<Remark> cautions;
  private final Optional<AcOutages> ac;
  private final Supplier<Overlay> intactOverlay;
  private final Function<Outage, Overlay> overlayAfter;
  private final List<Violation> intact;
  private final List<OutageResult> results;
  private final ContingencyTables tables;

  private ContingencyReport(OperatingPoint point, ContingencyRequest request, Progress progress)
      throws UnanswerableException {
    super(point, "contingencies");
    List<Outage> outages = outages(grid, request.outages());
    cautions = new ArrayList<>(point.cautions());
    DcState dc = point.dc(request.distributedSlack());
    Optional<PowerFlowResult> solved = solveAc(point, request, cautions);
    ac = solved.map(AcOutages::new);
    intactOverlay =
        () ->
            solved
                .map(PowerFlowOverlay::of)
                .orElseGet(() -> PowerFlowOverlay.ofDc(dc, Optional.empty()));
    overlayAfter =
        outage ->
            ac.map(solver -> PowerFlowOverlay.of(solver.solve(outage), Optional.of(outage)))
                .orElseGet(() -> PowerFlowOverlay.ofDc(dc, Optional.of(outage)));
    ContingencyAnalysis analysis =
        solved.map(ContingencyAnalysis::ac).orElseGet(() -> ContingencyAnalysis.dc(dc));
    AtomicInteger done = new AtomicInteger();
    intact = analysis.intactViolations();
    results =
        analysis.run(
            outages,
            () -> {
              progress.checkCancelled();
              progress.report((double) done.getAndIncrement() / outages.size(), "trying outages");
            });
    tables = new ContingencyTables(grid, solved.isPresent(), intact, results);
  }

  /** Runs the analysis. */
  public static ContingencyReport of(
      OperatingPoint point, ContingencyRequest request, Progress progress)
      throws UnanswerableException {
    return new ContingencyReport(point, request, progress);
  }

  private static List<Outage> outages(Grid grid, List<String> named) throws UnanswerableException {
    Set<Outage> outages = new TreeSet<>(named.isEmpty() ? OutageLists.branches(grid) : List.of());
    for (String text : named) {
      outages.addAll(AskedElements.outages(grid, text));
    }
    outages.removeIf(
        outage -> outage.isBranch() && grid.network().branches().get(outage.index()).isOpen());
    return List.copyOf(outages);
  }

  /** Empty where the DC model is to be used. */
  private static Optional<PowerFlowResult> solveAc(
      OperatingPoint point, ContingencyRequest request, List<Remark> cautions)
      throws UnanswerableException {
    boolean required = request.model() == ContingencyRequest.Model.AC || request.reactiveLimits();
    if (request.model() == ContingencyRequest.Model.DC
        || !required && (point.isLossless() || AcData.whyMissing(point.grid()).isPresent())) {
      return Optional.empty();
    }
    PowerFlowResult solved =
        point
            .balanced(request.distributedSlack())
            .withReactiveLimits(request.reactiveLimits())
            .withRamp(required)
            .solve();
    if (solved.converged()) {
      AcData.whyMissing(point.grid()).ifPresent(why -> cautions.add(new Remark(why, Tone.NOTICE)));
      return Optional.of(solved);
    }
    if (required) {
      throw new UnanswerableException(
          "There is no AC solution of "
              + point.name()
              + " to start from. "
              + solved.failure()
              + " The DC model needs none.",
          true);
    }
    cautions.add(
        new Remark(
            "The AC power flow of the intact network does not converge, so the DC model is used.",
            Tone.NOTICE));
    return Optional.empty();
  }

  /** The result of each outage, in the order of the case. */
  public List<OutageResult> results() {
    return results;
  }

  @Override
  boolean isAc() {
    return ac.isPresent();
  }

  @Override
  public String title() {
    return isAc() ? "AC contingency analysis" : "DC contingency analysis";
  }

  @Override
  public List<Remark> remarks() {
    List<Remark> remarks =
        new ArrayList<>(new ContingencyRemarks(point, isAc(), intact, results).all());
    remarks.addAll(cautions);
    return remarks;
  }

  @Override
  public List<LinkedTable> tables() {
    return tables.all();
  }

  @Override
  protected List<Table> textTables() {
    return tables.brief().stream().map(Table::head).toList();
  }

  @Override
  public Overlay overlay() {
    return OperationOverlays.worstOutages(grid, intactOverlay.get(), results);
  }

  /** The grid after the outage of a row. */
  @Override
  public Optional<RowDiagram> diagramOf(int table, int row) {
    Optional<OutageResult> result = tables.outageOf(table, row);
    if (result.isEmpty()) {
      return Optional.of(
          new RowDiagram(
              "Before any outage. Loadings are of the normal ratings.", intactOverlay.get()));
    }
    Outage outage = result.get().outage();
    return Optional.of(
        result.get().status() == Status.SOLVED
            ? new RowDiagram(
                "After losing " + outage.label(grid) + ". Loadings are of the emergency ratings.",
                overlayAfter.apply(outage))
            : new RowDiagram(
                "Before any outage. Losing "
                    + outage.label(grid)
                    + " "
                    + ContingencyTables.verdict(result.get())
                    + ".",
                intactOverlay.get()));
  }
}
