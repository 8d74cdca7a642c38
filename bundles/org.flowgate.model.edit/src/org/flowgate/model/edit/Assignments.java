package org.flowgate.model.edit;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.flowgate.model.Branch;
import org.flowgate.model.Bus;
import org.flowgate.model.Case;
import org.flowgate.model.ContingencyList;
import org.flowgate.model.FlowgateFactory;
import org.flowgate.model.Interface;
import org.flowgate.model.InterfaceMember;
import org.flowgate.model.Participant;

/** Puts what suits from a mixed selection into a group. Call the edits inside a step. */
public final class Assignments {
  private Assignments() {}

  /** Returns the members of the selection that are of a class. */
  public static <T> List<T> only(Class<T> type, Collection<? extends EObject> selection) {
    return selection.stream().filter(type::isInstance).map(type::cast).toList();
  }

  /** Returns the selected generators and loads, and those at the selected buses. */
  public static List<Participant> participants(
      Case model, Collection<? extends EObject> selection) {
    Set<EObject> selected = new HashSet<>(selection);
    return Stream.<Participant>concat(model.getGenerators().stream(), model.getLoads().stream())
        .filter(unit -> selected.contains(unit) || selected.contains(unit.getBus()))
        .toList();
  }

  /** Adds the selected branches that the list does not have yet. */
  public static void toContingencyList(
      Collection<? extends EObject> selection, ContingencyList list) {
    Set<Branch> present = new HashSet<>(list.getOutages());
    for (Branch branch : only(Branch.class, selection)) {
      if (present.add(branch)) {
        Elements.append(list.getOutages(), branch);
      }
    }
  }

  /**
   * Adds the selected branches that the interface does not have yet. One that runs against the
   * first member, judged by shared buses or zones, is counted in reverse.
   */
  public static void toInterface(Collection<? extends EObject> selection, Interface group) {
    List<Branch> branches = new ArrayList<>(only(Branch.class, selection));
    group.getMembers().forEach(member -> branches.remove(member.getBranch()));
    for (Branch branch : branches) {
      boolean reversed = false;
      if (!group.getMembers().isEmpty()) {
        InterfaceMember first = group.getMembers().get(0);
        reversed = first.isReversed() != opposes(first.getBranch(), branch);
      }
      addMember(group, branch, reversed);
    }
  }

  private static boolean opposes(Branch first, Branch other) {
    Bus from = first.getFrom();
    Bus to = first.getTo();
    if (from == null || to == null || other.getFrom() == null || other.getTo() == null) {
      return false;
    }
    if (from.getZone() != to.getZone()) {
      return from.getZone() == other.getTo().getZone() || to.getZone() == other.getFrom().getZone();
    }
    return from == other.getTo() || to == other.getFrom();
  }

  /** Appends one member to an interface. */
  public static void addMember(Interface group, Branch branch, boolean reversed) {
    InterfaceMember member = FlowgateFactory.eINSTANCE.createInterfaceMember();
    member.setBranch(branch);
    member.setReversed(reversed);
    group.getMembers().add(member);
  }
}
