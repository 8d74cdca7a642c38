package org.flowgate.model.internal;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntSupplier;
import java.util.function.Predicate;
import org.flowgate.model.Element;

/** Hands out ids that no element of a kind has yet. */
public final class FreshIds {
  private final Predicate<String> claim;
  private final IntSupplier count;

  /** Where the search for a suffix goes on, so that many equal wishes take linear time. */
  private final Map<String, Integer> lastSuffix = new HashMap<>();

  private FreshIds(Predicate<String> claim, IntSupplier count) {
    this.claim = claim;
    this.count = count;
  }

  /** For a kind that has no element yet. */
  public static FreshIds forNew() {
    return forMany(List.of());
  }

  /** For any number of new elements. */
  public static FreshIds forMany(List<?> siblings) {
    Set<String> taken = new HashSet<>();
    for (Object sibling : siblings) {
      if (sibling instanceof Element element) {
        taken.add(element.getId());
      }
    }
    return new FreshIds(taken::add, taken::size);
  }

  /** For one new element, where a search is much cheaper than an index. */
  public static FreshIds forOne(List<? extends Element> siblings) {
    return new FreshIds(id -> isFree(siblings, id), siblings::size);
  }

  private static boolean isFree(List<? extends Element> siblings, String id) {
    for (Object sibling : siblings.toArray()) {
      if (id.equals(((Element) sibling).getId())) {
        return false;
      }
    }
    return true;
  }

  /** Returns the prefix with the lowest free number above the count of the elements. */
  public String numbered(String prefix) {
    int number = count.getAsInt() + 1;
    while (!claim.test(prefix + number)) {
      number++;
    }
    return prefix + number;
  }

  /** Returns the wish if it is free, and otherwise "wish_2", "wish_3" and so on. */
  public String suffixed(String wish) {
    String id = wish;
    while (!claim.test(id)) {
      id = wish + "_" + (lastSuffix.merge(wish, 1, Integer::sum) + 1);
    }
    return id;
  }

  /** Returns the id if it is free, and otherwise its stem with a new number. */
  public String like(String id) {
    return claim.test(id) ? id : numbered(id.replaceFirst("\\d+$", ""));
  }
}
