package org.flowgate.report.operation;

/**
 * A question names what the case lacks, or the case has no state to ask it of. The message is for
 * the user.
 */
public final class UnanswerableException extends Exception {
  private static final long serialVersionUID = 1;

  private final boolean unsolved;

  UnanswerableException(String message) {
    this(message, false);
  }

  UnanswerableException(String message, boolean unsolved) {
    super(message);
    this.unsolved = unsolved;
  }

  /** Whether the question was sound, but the power flow to start from has no solution. */
  public boolean isUnsolved() {
    return unsolved;
  }
}
