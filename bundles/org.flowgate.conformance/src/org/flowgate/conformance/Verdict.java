package org.flowgate.conformance;

import java.util.List;

/**
 * What one check of a scheme found.
 *
 * @param faults a sentence for each, which names the case; none if the scheme passed
 */
public record Verdict(Check check, List<String> faults) {

  /** What is asked of every scheme. More may be added. */
  public enum Check {
    DECLARATION("Every option has its own id and a line of help"),
    SOLVES("It solves at least one of the cases"),
    ROBUSTNESS("Every case gets an outcome or a reason, never an exception"),
    BALANCE("Supply meets demand on every island"),
    BOUNDS("Every unit and DC link stays within its range"),
    MONEY("Everyone is settled, and the money adds up"),
    REPEATABILITY("A second run, beside others, gives the same outcome"),
    CANCELLATION("It stops when it is cancelled");

    private final String demand;

    Check(String demand) {
      this.demand = demand;
    }

    /** The demand in words. */
    public String demand() {
      return demand;
    }
  }

  public boolean passed() {
    return faults.isEmpty();
  }
}
