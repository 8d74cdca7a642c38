package org.flowgate.report.operation;

import java.util.List;

/**
 * How a contingency analysis is to be run.
 *
 * @param outages each as {@link AskedElements#outages} reads it; none means every branch
 * @param distributedSlack whether the generators share the imbalance of a schedule even if it is
 *     small
 */
public record ContingencyRequest(
    List<String> outages, Model model, boolean reactiveLimits, boolean distributedSlack) {
  public ContingencyRequest {
    outages = List.copyOf(outages);
  }

  /** The power flow to use. */
  public enum Model {
    /**
     * That of the scheme. For a schedule, AC if the case has the data and its power flow converges.
     */
    AUTOMATIC,
    AC,
    DC
  }
}
