package org.flowgate.model.edit.fields;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.flowgate.model.Branch;
import org.flowgate.model.Case;
import org.flowgate.model.ContingencyList;
import org.flowgate.model.Element;
import org.flowgate.model.FlowgatePackage.Literals;
import org.flowgate.model.Interface;
import org.flowgate.model.Profile;
import org.flowgate.model.edit.Assignments;
import org.flowgate.model.edit.BadValueException;
import org.flowgate.model.edit.fields.Field.Caption;
import org.flowgate.model.edit.fields.Field.Kind;
import org.flowgate.model.validation.Features;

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
        throw new BadValueException(Features.describe(branch) + " is listed twice");
      }
    }
    return () -> {
      group.getMembers().clear();
      reversed.forEach((branch, back) -> Assignments.addMember(group, branch, back));
    };
  }

  static Field outages(Case model) {
    Lookup branches = new Lookup(model, Literals.BRANCH);
    return new TextField<>(
        ContingencyList.class,
        new Caption("Outages", "", "Branch ids with semicolons between. Each is one outage."),
        Kind.LONG_TEXT,
        Literals.CONTINGENCY_LIST__OUTAGES,
        list -> list.getOutages().stream().map(Lookup::idOf).collect(Collectors.joining("; ")),
        (list, text) -> {
          List<Branch> outages =
              TextField.items(text).stream().map(id -> (Branch) branches.require(id)).toList();
          return () -> {
            list.getOutages().clear();
            Assignments.toContingencyList(outages, list);
          };
        });
  }

  static Field profileValues() {
    return new TextField<>(
        Profile.class,
        new Caption("Values", "MW", "One value for each period, with semicolons between."),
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
    Map<String, Lookup> kinds =
        Map.of(
            "Zone", new Lookup(model, Literals.ZONE),
            "Load", new Lookup(model, Literals.LOAD),
            "Generator", new Lookup(model, Literals.GENERATOR));
    return new TextField<>(
        Profile.class,
        new Caption("Applies to", "", "A kind and an id: Zone 1, Load L3 or Generator G2."),
        Kind.TEXT,
        Literals.PROFILE__TARGET,
        profile -> profile.getTarget() == null ? "" : Features.describe(profile.getTarget()),
        (profile, text) -> {
          String[] words = text.split("\\s+", 2);
          for (Map.Entry<String, Lookup> kind : kinds.entrySet()) {
            if (words.length == 2 && kind.getKey().equalsIgnoreCase(words[0])) {
              Element target = (Element) kind.getValue().require(words[1]);
              return () -> profile.setTarget(target);
            }
          }
          throw new BadValueException("Write Zone, Load or Generator, and then the id");
        });
  }
}
