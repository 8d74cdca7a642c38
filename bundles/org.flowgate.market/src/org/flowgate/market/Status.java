package org.flowgate.market;

import java.util.Locale;

/** How a run of a scheme ended. */
public enum Status {
  SOLVED,
  /** It is proven that there is no outcome. */
  INFEASIBLE,
  /** The method gave up; an outcome may still exist. */
  NOT_CONVERGED,
  /** The case lacks something that the scheme needs. */
  NOT_APPLICABLE,
  /** The scheme is missing, threw, or gave an outcome that fails the audit. */
  FAILED,
  /** The user stopped it. */
  CANCELLED;

  /** The word in JSON and CSV: "not-converged". */
  public String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
