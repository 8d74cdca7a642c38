package org.flowgate.market;

import java.util.List;

/** Ends a run without an outcome. The message is shown to the user as it is. */
public final class SchemeException extends Exception {
  private static final long serialVersionUID = 1;

  private final Status status;
  private final transient List<Cause> causes;

  private SchemeException(Status status, String message, List<Cause> causes) {
    super(message);
    this.status = status;
    this.causes = List.copyOf(causes);
  }

  /** Use it only with proof that there is no outcome. */
  public static SchemeException infeasible(String message, List<Cause> causes) {
    return new SchemeException(Status.INFEASIBLE, message, causes);
  }

  public static SchemeException notConverged(String message) {
    return new SchemeException(Status.NOT_CONVERGED, message, List.of());
  }

  /** For a lack that shows only during the run. */
  public static SchemeException notApplicable(String message) {
    return new SchemeException(Status.NOT_APPLICABLE, message, List.of());
  }

  /** The same verdict, with a sentence put before its message. */
  public SchemeException after(String sentence) {
    return new SchemeException(status, sentence + " " + getMessage(), causes);
  }

  public Status status() {
    return status;
  }

  public List<Cause> causes() {
    return causes;
  }
}
