package org.flowgate.model.edit.fields;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.flowgate.model.Branch;
import org.flowgate.model.Case;
import org.flowgate.model.Element;
import org.flowgate.model.FlowgatePackage.Literals;
import org.flowgate.model.Interface;
import org.flowgate.model.Profile;
import org.flowgate.model.change.ChangeException;
import org.flowgate.model.change.Selector;
import org.flowgate.model.edit.Assignments;
import org.flowgate.model.edit.BadValueException;
import org.flowgate.model.edit.fields.Field.Caption;
import org.flowgate.model.edit.fields.Field.Kind;
import org.flowgate.model.internal.ModelWords;

/** The fields that hold a list, written with semicolons, and the target of a profile. */
final class ListFields {
  private ListFields() {}

  static Field members(Case model) {
    Lookup branches = new Lookup(model, Literals.BRANCH);
    return new TextField<>(
        Interface.class,
        new Caption(
            "Branches",
            "",
            "Ids with semicolons between. A minus counts a branch in reverse: 1-2; -3-4"),
        Kind.LONG_TEXT,
        Literals.INTERFACE__MEMBERS,
        group ->
            group.getMembers().stream()
                .map(member -> (member.isReversed() ? "-" : "") + Lookup.idOf(member.getBranch()))
                .collect(Collectors.joining("; ")),
        (group, text) -> parseMembers(group, text, branches));
  }

  private static Runnable parseMembers(Interface group, String text, Lookup branches) {
    Map<Branch, Boolean> reversed = new LinkedHashMap<>();
    for (String item : TextField.items(text)) {
      boolean signed =
          (item.startsWith("-") || item.startsWith("+")) && branches.find(item) == null;
      EObject branch = branches.require(signed ? item.substring(1).strip() : item);
      if (reversed.put((Branch) branch, signed && item.startsWith("-")) != null) {
        throw new BadValueException(ModelWords.describe(branch) + " is listed twice");
      }
    }
    return () -> {
      group.getMembers().clear();
      reversed.forEach((branch, back) -> Assignments.addMember(group, branch, back));
    };
  }

  /** A list of other elements, such as the outages of a contingency list. */
  static Field elements(Case model, EReference list) {
    Lookup known = new Lookup(model, list.getEReferenceType());
    return new TextField<>(
        EObject.class,
        new Caption(
            ModelWords.label(list), "", "Ids with semicolons between. " + ModelWords.help(list)),
        Kind.LONG_TEXT,
        list,
        owner ->
            ((List<?>) owner.eGet(list))
                .stream().map(Lookup::idOf).collect(Collectors.joining("; ")),
        (owner, text) -> {
          List<EObject> members =
              TextField.items(text).stream().map(known::require).distinct().toList();
          return () -> owner.eSet(list, members);
        });
  }

  static Field profileValues() {
    return new TextField<>(
        Profile.class,
        new Caption(
            "Values",
            "",
            "One value for each period, with semicolons between: MW, or a price per MWh."),
        Kind.LONG_TEXT,
        Literals.PROFILE__VALUES,
        profile ->
            profile.getValues().stream().map(NumberText::exact).collect(Collectors.joining("; ")),
        (profile, text) -> {
          List<Double> values = new ArrayList<>();
          for (String item : TextField.items(text)) {
            double value = NumberText.parse(item);
            if (!Double.isFinite(value)) {
              throw new BadValueException("Value " + (values.size() + 1) + " must be a number");
            }
            values.add(value);
          }
          return () -> {
            profile.getValues().clear();
            profile.getValues().addAll(values);
          };
        });
  }

  static Field profileTarget(Case model) {
    return new TextField<>(
        Profile.class,
        new Caption(
            "Applies to",
            "",
            "A kind and an id, such as Zone 1, Generator G2 or Line 1-2. Empty for a technology."),
        Kind.TEXT,
        Literals.PROFILE__TARGET,
        profile -> profile.getTarget() == null ? "" : ModelWords.describe(profile.getTarget()),
        (profile, text) -> {
          Element target = text.isEmpty() ? null : oneElement(model, text);
          return () -> profile.setTarget(target);
        });
  }

  private static Element oneElement(Case model, String text) {
    try {
      List<EObject> found = Selector.parse(text).select(model);
      if (found.size() == 1 && found.get(0) instanceof Element element) {
        return element;
      }
      throw new BadValueException("A profile applies to one element");
    } catch (ChangeException e) {
      throw new BadValueException(
          Character.toUpperCase(e.reason().charAt(0)) + e.reason().substring(1));
    }
  }
}
