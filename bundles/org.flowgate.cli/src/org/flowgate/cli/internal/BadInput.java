package org.flowgate.cli.internal;

/** Bad usage or bad input. The message is shown as it is. */
final class BadInput extends Exception {
  private static final long serialVersionUID = 1;

  BadInput(String message) {
    super(message);
  }
}
