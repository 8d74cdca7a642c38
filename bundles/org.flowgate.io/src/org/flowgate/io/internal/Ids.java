package org.flowgate.io.internal;

import java.util.HashMap;
import java.util.Map;

/** Hands out ids that are unique within one kind of element. */
public final class Ids {
  /** For each id that is taken, the last suffix that was tried for it. */
  private final Map<String, Integer> taken = new HashMap<>();

  /** The wanted id, or else the first free one of {@code wanted_2}, {@code wanted_3} and so on. */
  public String claim(String wanted) {
    Integer last = taken.putIfAbsent(wanted, 1);
    if (last == null) {
      return wanted;
    }
    int suffix = last + 1;
    while (taken.putIfAbsent(wanted + "_" + suffix, 1) != null) {
      suffix++;
    }
    taken.put(wanted, suffix);
    return wanted + "_" + suffix;
  }
}
