package org.flowgate.cli.internal;

/** The exit statuses. */
final class Exit {
  static final int SOLVED = 0;

  /** Something did not solve; the rest is still reported. */
  static final int UNSOLVED = 1;

  static final int BAD_INPUT = 2;

  private Exit() {}
}
