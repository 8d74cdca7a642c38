package org.flowgate.grid.contingency;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.flowgate.grid.Outage;

/** What one outage does. A figure that was not computed is NaN. Immutable. */
public final class OutageResult {
  private final Outage outage;
  private final Status status;
  private List<Violation> violations = List.of();
  private int fullestBranch = -1;
  private double highestLoading = Double.NaN;
  private double lowestVoltage = Double.NaN;
  private double highestVoltage = Double.NaN;
  private double cutOffLoadMw = Double.NaN;
  private double cutOffGenerationMw = Double.NaN;

  /** Whether the state after the outage is known. */
  public enum Status {
    SOLVED,
    /** The lost branch was the only way to some buses. */
    SPLITS,
    /** An island is left without a generator to pick up. */
    NO_GENERATOR,
    /** No AC solution was found, which often means a voltage collapse. */
    NOT_CONVERGED
  }

  OutageResult(Outage outage, Status status) {
    this.outage = outage;
    this.status = status;
  }

  static OutageResult solved(Outage outage, Loadings state, List<Violation> violations) {
    OutageResult result = new OutageResult(outage, Status.SOLVED);
    result.violations = List.copyOf(violations);
    result.fullestBranch = state.fullestBranch();
    result.highestLoading =
        result.fullestBranch < 0 ? Double.NaN : state.loading[result.fullestBranch];
    DoubleSummaryStatistics range =
        Arrays.stream(state.voltage).filter(vm -> vm > 0).summaryStatistics();
    if (range.getCount() > 0) {
      result.lowestVoltage = range.getMin();
      result.highestVoltage = range.getMax();
    }
    return result;
  }

  static OutageResult splitting(Outage outage, double loadMw, double generationMw) {
    OutageResult result = new OutageResult(outage, Status.SPLITS);
    result.cutOffLoadMw = loadMw;
    result.cutOffGenerationMw = generationMw;
    return result;
  }

  public Outage outage() {
    return outage;
  }

  public Status status() {
    return status;
  }

  /** The limits that it breaks or breaks further, the worst overload first. */
  public List<Violation> violations() {
    return violations;
  }

  /** The index of the branch that is nearest to its emergency rating or furthest beyond, or -1. */
  public int fullestBranch() {
    return fullestBranch;
  }

  /** The share of its emergency rating that the fullest branch carries. */
  public double highestLoading() {
    return highestLoading;
  }

  /** In per unit. */
  public double lowestVoltage() {
    return lowestVoltage;
  }

  /** In per unit. */
  public double highestVoltage() {
    return highestVoltage;
  }

  /** The load in the smaller part of a network that the outage splits. */
  public double cutOffLoadMw() {
    return cutOffLoadMw;
  }

  /** The generation in that part. */
  public double cutOffGenerationMw() {
    return cutOffGenerationMw;
  }
}
