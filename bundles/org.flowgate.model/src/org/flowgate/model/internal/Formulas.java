package org.flowgate.model.internal;

/** Keeps a user's text from being run as a formula by a spreadsheet that opens or pastes it. */
public final class Formulas {
  private Formulas() {}

  /**
   * Looks past blanks and apostrophes, so that text which only seems guarded survives a round trip.
   */
  public static boolean needsGuard(String text) {
    int first = 0;
    while (first < text.length() && " '\n".indexOf(text.charAt(first)) >= 0) {
      first++;
    }
    return first < text.length() && "=+-@\t\r".indexOf(text.charAt(first)) >= 0;
  }

  /** Puts an apostrophe before a text that needs it. */
  public static String guard(String text) {
    return needsGuard(text) ? "'" + text : text;
  }

  /** Undoes {@link #guard}. */
  public static String unguard(String text) {
    return text.startsWith("'") && needsGuard(text) ? text.substring(1) : text;
  }
}
