package org.flowgate.model.change;

/**
 * A target or a change that cannot be read, or does not fit a case. Its message is for the user.
 */
public final class ChangeException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  /** The cause is a phrase in lower case, without a full stop. */
  public ChangeException(String cause) {
    super(cause);
  }

  /** The cause, to follow the name of a place and a colon. */
  public String reason() {
    return String.valueOf(getMessage());
  }
}
