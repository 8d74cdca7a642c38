package org.flowgate.model.edit;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.flowgate.model.Branch;
import org.flowgate.model.Case;
import org.flowgate.model.FlowgatePackage;
import org.flowgate.model.FlowgatePackage.Literals;
import org.flowgate.model.Generator;
import org.flowgate.model.edit.fields.CaseTable;
import org.flowgate.model.edit.fields.CaseTables;
import org.flowgate.model.edit.fields.Field;
import org.flowgate.model.edit.fields.Forms;
import org.flowgate.model.edit.fields.Grouping;
import org.junit.jupiter.api.Test;

class FieldsTest {
  private final Case model = Fixtures.triangle();
  private final Branch line = model.getBranches().get(0);

  @Test
  void numbersAreReadAsPeopleWriteThem() {
    Map.of(
            "12.5",
            12.5,
            "12,5",
            12.5,
            " 1 250 ",
            1250.0,
            "1,250.5",
            1250.5,
            "1.250,5",
            1250.5,
            "2E3",
            2000.0,
            "",
            Double.POSITIVE_INFINITY,
            "No limit",
            Double.POSITIVE_INFINITY,
            "0",
            0.0)
        .forEach(
            (text, value) -> {
              branch("Rating").set(line, text);
              assertEquals(value, line.getRatingMva(), text);
            });
  }

  @Test
  void anObjectionNamesTheFieldAndTheCause() {
    assertEquals("Rating must be 0 or more, or no limit", branch("Rating").objection(line, "-1"));
    assertEquals("Rating must be a number", branch("Rating").objection(line, "12x"));
    assertEquals(
        "Write 1250 or 1.250: the comma is unclear", branch("Rating").objection(line, "1,250"));
    assertEquals("X must be a number", branch("X").objection(line, ""));
    assertEquals("Tap must be above 0 and finite", branch("Tap").objection(line, "0"));
    assertEquals("Id 2-3 is taken", branch("Id").objection(line, "2-3"));
    assertEquals("There is no bus 8", branch("To").objection(line, "8"));
  }

  /** So that nobody has to open the XML. Set-ups have their own form, and shapes the diagram. */
  @Test
  void everyValueOfTheModelHasAField() {
    Set<EStructuralFeature> reached = new HashSet<>();
    Forms.fields(model, Literals.CASE).forEach(field -> reached.add(field.feature()));
    CaseTables.blockColumns().forEach(field -> reached.add(field.feature()));
    CaseTables.of(model)
        .forEach(table -> table.columns().get().forEach(field -> reached.add(field.feature())));
    Set<String> elsewhere =
        Set.of(
            "SchemeSetup",
            "OptionSetting",
            "BusShape",
            "InjectionShape",
            "BendPoint",
            "NamedDiagram",
            "DiagramNote");

    List<String> missed =
        FlowgatePackage.eINSTANCE.getEClassifiers().stream()
            .filter(type -> type instanceof EClass && !elsewhere.contains(type.getName()))
            .flatMap(type -> ((EClass) type).getEAttributes().stream())
            .filter(attribute -> !reached.contains(attribute))
            .map(EAttribute::getName)
            .toList();
    // The direction of a member is the sign in its interface's list of branches.
    assertEquals(List.of("formatVersion", "reversed"), missed);
  }

  @Test
  void aQuadraticBidBecomesBlocksOfTheSameCost() {
    // 10 P + 0.05 P^2 on 0..200 MW: the price runs from 10 to 30, and the cost is 4000 $/h.
    Generator generator = model.getGenerators().get(0);
    assertEquals(List.of(new Bids.Point(0, 10), new Bids.Point(200, 30)), Bids.curve(generator));

    CaseTable generators = Fixtures.table(model, "Generators");
    Fixtures.field(generators, "Bid").set(generator, "stepwise");
    assertEquals(
        "50 @ 12.5; 50 @ 17.5; 50 @ 22.5; 50 @ 27.5",
        Fixtures.field(generators, "Blocks").text(generator));
  }

  @Test
  void aBusStandsForItsUnitsWhenACoordinatorIsAssigned() {
    List<? extends EObject> members =
        Grouping.COORDINATOR.members(model, List.of(model.getBuses().get(1), line));
    Grouping.COORDINATOR.assign(model, members, "Trader");

    assertEquals(List.of(model.getGenerators().get(1)), members);
    assertEquals("Trader", model.getGenerators().get(1).getCoordinator().getId());
  }

  @Test
  void aTieLineDrawnTheOtherWayCountsInReverse() {
    Branch back = Elements.addLine(model, model.getBuses().get(2), model.getBuses().get(0));
    Grouping.INTERFACE.assign(model, List.of(model.getBranches().get(1), back), "Border");

    assertEquals(
        "2-3; -3-1",
        Fixtures.field(Fixtures.table(model, "Interfaces"), "Branches")
            .text(model.getInterfaces().get(1)));
  }

  private Field branch(String label) {
    return Fixtures.field(Fixtures.table(model, "Branches"), label);
  }
}
