package org.flowgate.model.edit.internal;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.ecore.util.InternalEList;

/** Winds EMF lists back without the quadratic cost of a general difference algorithm. */
final class Lists {
  private Lists() {}

  /** Makes {@code list} equal to {@code wanted}, leaving common members in place if it can. */
  static void restore(List<Object> list, List<?> wanted, boolean unique) {
    Set<Object> surplus = new HashSet<>(list);
    surplus.removeAll(new HashSet<>(wanted));
    if (unique && !surplus.isEmpty()) {
      list.removeAll(surplus);
    }
    if (!unique || !isSubsequence(list, wanted)) {
      list.clear();
    }
    InternalEList<Object> unchecked = (InternalEList<Object>) list;
    for (int i = 0; i < wanted.size(); i++) {
      if (i == list.size() || !list.get(i).equals(wanted.get(i))) {
        unchecked.addUnique(i, wanted.get(i));
      }
    }
  }

  private static boolean isSubsequence(List<Object> part, List<?> whole) {
    int matched = 0;
    for (Object member : whole) {
      if (matched < part.size() && part.get(matched).equals(member)) {
        matched++;
      }
    }
    return matched == part.size();
  }

  /** Returns what a list held before the notified change. */
  static List<Object> before(List<?> now, Notification change) {
    List<Object> list = new ArrayList<>(now);
    int at = change.getPosition();
    switch (change.getEventType()) {
      case Notification.ADD -> list.remove(at);
      case Notification.ADD_MANY ->
          list.subList(at, at + ((List<?>) change.getNewValue()).size()).clear();
      case Notification.REMOVE -> list.add(Math.max(at, 0), change.getOldValue());
      case Notification.REMOVE_MANY -> putBack(list, change);
      case Notification.MOVE -> list.add((Integer) change.getOldValue(), list.remove(at));
      case Notification.SET -> {
        if (at != Notification.NO_INDEX) {
          list.set(at, change.getOldValue());
        }
      }
      default -> {
        // The other events leave the members alone.
      }
    }
    return list;
  }

  private static void putBack(List<Object> list, Notification change) {
    List<?> removed = (List<?>) change.getOldValue();
    if (change.getNewValue() instanceof int[] positions) {
      for (int i = 0; i < positions.length; i++) {
        list.add(positions[i], removed.get(i));
      }
    } else {
      list.addAll(Math.max(change.getPosition(), 0), removed);
    }
  }
}
