package org.flowgate.model.edit.fields;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.flowgate.model.Branch;
import org.flowgate.model.Bus;
import org.flowgate.model.Case;
import org.flowgate.model.ContingencyList;
import org.flowgate.model.FlowgatePackage.Literals;
import org.flowgate.model.Interface;
import org.flowgate.model.edit.Assignments;
import org.flowgate.model.edit.Elements;
import org.flowgate.model.internal.ModelWords;

/** The kinds of group into which a selection can be put in one action. */
public enum Grouping {
  ZONE("Assign to Zone", Literals.ZONE),
  COORDINATOR("Assign to Coordinator", Literals.COORDINATOR),
  INTERFACE("Add to Interface", Literals.INTERFACE),
  CONTINGENCY_LIST("Add to Contingency List", Literals.CONTINGENCY_LIST);

  private final String label;
  private final EClass type;

  Grouping(String label, EClass type) {
    this.label = label;
    this.type = type;
  }

  /** Returns the name of the action. */
  public String label() {
    return label;
  }

  /** Tells whether joining one group means leaving another. */
  public boolean isExclusive() {
    return this == ZONE || this == COORDINATOR;
  }

  /** Returns what one such group is called, in lower case. */
  public String noun() {
    return ModelWords.kind(type).toLowerCase(Locale.ROOT);
  }

  /** Returns the group with this id, if the case has one. */
  public Optional<EObject> find(Case model, String id) {
    EObject group = new Lookup(model, type).find(id);
    return group == null ? Optional.empty() : Optional.of(group);
  }

  /** Returns the ids of the groups that the case has. */
  public List<String> ids(Case model) {
    return new Lookup(model, type).ids();
  }

  /**
   * Returns what can join from a mixed selection. For a coordinator, a bus stands for its units.
   */
  public List<? extends EObject> members(Case model, List<EObject> selection) {
    return switch (this) {
      case ZONE -> Assignments.only(Bus.class, selection);
      case COORDINATOR -> Assignments.participants(model, selection);
      default -> Assignments.only(Branch.class, selection);
    };
  }

  /**
   * Puts the members into the group with this id, which is created if need be. The empty id takes
   * them out of an exclusive group. Call it inside an edit.
   */
  public void assign(Case model, List<? extends EObject> members, String id) {
    if (isExclusive()) {
      Field field =
          new ReferenceField(
              model, this == ZONE ? Literals.BUS__ZONE : Literals.PARTICIPANT__COORDINATOR);
      members.forEach(member -> field.set(member, id));
      return;
    }
    EObject group = new Lookup(model, type).find(id);
    if (group == null) {
      group = this == INTERFACE ? Elements.addInterface(model) : Elements.addContingencyList(model);
      new IdField().set(group, id);
    }
    if (group instanceof Interface corridor) {
      Assignments.toInterface(members, corridor);
    } else {
      Assignments.toContingencyList(members, (ContingencyList) group);
    }
  }
}
