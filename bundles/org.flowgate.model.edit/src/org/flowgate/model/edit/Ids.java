package org.flowgate.model.edit;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntSupplier;
import java.util.function.Predicate;
import org.flowgate.model.Element;

/** Hands out ids that no element of a kind has yet. */
final class Ids {
  private final Predicate<String> claim;
  private final IntSupplier count;

  private Ids(Predicate<String> claim, IntSupplier count) {
    this.claim = claim;
    this.count = count;
  }

  /** For any number of new elements. */
  static Ids forMany(List<?> siblings) {
    Set<String> taken = new HashSet<>();
    for (Object sibling : siblings) {
      if (sibling instanceof Element element) {
        taken.add(element.getId());
      }
    }
    return new Ids(taken::add, taken::size);
  }

  /** For one new element, where a search is much cheaper than an index. */
  static Ids forOne(List<? extends Element> siblings) {
    return new Ids(id -> isFree(siblings, id), siblings::size);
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
  String numbered(String prefix) {
    int number = count.getAsInt() + 1;
    while (!claim.test(prefix + number)) {
      number++;
    }
    return prefix + number;
  }

  /** Returns the wish if it is free, and otherwise "wish_2", "wish_3" and so on. */
  String suffixed(String wish) {
    String id = wish;
    for (int number = 2; !claim.test(id); number++) {
      id = wish + "_" + number;
    }
    return id;
  }

  /** Returns the id if it is free, and otherwise its stem with a new number. */
  String like(String id) {
    return claim.test(id) ? id : numbered(id.replaceFirst("\\d+$", ""));
  }
}
