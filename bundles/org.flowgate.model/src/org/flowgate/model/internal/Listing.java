package org.flowgate.model.internal;

import java.util.List;

/** Names the first few of many things, for a message. */
public final class Listing {
  private Listing() {}

  /** "a, b, c and 12 more"; or all the names, if they are no more than may be shown. */
  public static String of(List<String> names, int most) {
    return of(names.subList(0, Math.min(most, names.size())), names.size(), ", ");
  }

  /** The same where only those to be shown were kept, of so many in all. */
  public static String of(List<String> shown, int count, String separator) {
    int rest = count - shown.size();
    String pause = separator.startsWith(",") ? " " : separator;
    return String.join(separator, shown) + (rest > 0 ? pause + "and " + rest + " more" : "");
  }
}
