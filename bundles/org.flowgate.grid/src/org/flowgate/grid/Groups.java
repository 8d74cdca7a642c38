package org.flowgate.grid;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.flowgate.model.Element;

/** Numbers the zones or coordinators that are in use, in the order of the case. */
final class Groups {
  private final List<Group> groups = new ArrayList<>();
  private final Map<@Nullable Element, Integer> indices = new HashMap<>();

  /** A null among the used ones stands for the members that have no group. */
  Groups(
      List<? extends Element> declared,
      Collection<? extends @Nullable Element> used,
      String restId) {
    Set<@Nullable Element> inUse = new HashSet<>(used);
    for (Element group : declared) {
      if (inUse.contains(group)) {
        indices.put(group, groups.size());
        groups.add(new Group(groups.size(), group.getId(), Snapshot.text(group.getName()), true));
      }
    }
    if (inUse.contains(null) || groups.isEmpty()) {
      indices.put(null, groups.size());
      groups.add(new Group(groups.size(), restId, "", false));
    }
  }

  List<Group> list() {
    return groups;
  }

  /** -1 for a group without members in service. */
  int indexOf(@Nullable Element group) {
    return indices.getOrDefault(group, -1);
  }
}
