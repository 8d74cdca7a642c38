package org.flowgate.report.powerflow;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.function.Supplier;
import org.flowgate.drawing.oneline.Overlay;
import org.flowgate.drawing.overlay.PowerFlowOverlay;
import org.flowgate.grid.ac.DcPowerFlowResult;
import org.flowgate.grid.ac.PowerFlowResult;
import org.flowgate.report.content.LinkedTable;

/** An AC or DC power flow, ready for a view or a file. Immutable. */
public final class PowerFlowReport extends NetworkReport {

  private final FlowValues values;
  private final Supplier<Overlay> overlay;

  private PowerFlowReport(FlowValues values, Supplier<Overlay> overlay) {
    super(values.grid, "powerflow");
    this.values = values;
    this.overlay = overlay;
  }

  /** Reports an AC power flow, converged or not. */
  public static PowerFlowReport of(PowerFlowResult result) {
    return new PowerFlowReport(new FlowValues(result), () -> PowerFlowOverlay.of(result));
  }

  /** Reports a DC power flow. */
  public static PowerFlowReport of(DcPowerFlowResult result) {
    return new PowerFlowReport(
        new FlowValues(result),
        () ->
            PowerFlowOverlay.ofDc(
                result.grid(),
                result.anglesDeg(),
                result.branchMw(),
                result.linkMw(),
                result.unitMw()));
  }

  @Override
  public String title() {
    return values.isAc ? "AC power flow" : "DC power flow";
  }

  @Override
  public boolean converged() {
    return values.converged();
  }

  /** The balance, then whatever is outside a limit; or only why it has not converged. */
  @Override
  public List<Remark> remarks() {
    return FlowRemarks.of(values);
  }

  /** Buses, branches, generators, loads and any DC links. They have no rows without a solution. */
  @Override
  public List<LinkedTable> tables() {
    List<LinkedTable> tables = new FlowTables(values).all();
    return converged()
        ? tables
        : tables.stream().map(linked -> LinkedTable.unlinked(linked.table().select())).toList();
  }

  @Override
  public Overlay overlay() {
    return overlay.get();
  }

  @Override
  protected void writeJson(OutputStream out) throws IOException {
    FlowJson.write(values, remarks().stream().map(Remark::text).toList(), out);
  }
}
