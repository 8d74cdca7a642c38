package org.flowgate.model.edit;

/** Refuses something that the user typed or pasted. The message says why, in the user's terms. */
public final class BadValueException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Creates the refusal. */
  public BadValueException(String message) {
    super(message);
  }
}
