package org.flowgate.io;

/** What a format makes of the content of a file or folder. */
public enum Recognition {
  /** It is of this format. */
  YES,
  /** It is not. */
  NO,
  /** The format goes by the extension alone. */
  UNKNOWN;

  /** {@link #YES} or {@link #NO}. */
  public static Recognition of(boolean recognised) {
    return recognised ? YES : NO;
  }
}
