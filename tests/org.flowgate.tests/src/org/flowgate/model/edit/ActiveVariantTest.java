package org.flowgate.model.edit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.flowgate.model.Bus;
import org.flowgate.model.Case;
import org.flowgate.model.Element;
import org.flowgate.model.change.Amendment;
import org.flowgate.model.change.Differences;
import org.flowgate.model.change.Variant;
import org.flowgate.model.internal.Deletion;
import org.flowgate.testing.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ActiveVariantTest {
  private static final Optional<String> BASE = Optional.empty();

  private Case model;
  private EditingSession session;
  private String base;

  private void open(String... changes) throws Exception {
    model = Samples.frozen();
    SavedVariants.add(
        model,
        new Variant(
            "A", Stream.of(changes).flatMap(text -> Amendment.parse(text).stream()).toList()));
    base = withoutVariants(model);
    session = new EditingSession(model);
    session.activate(Optional.of("A"));
  }

  private static String withoutVariants(Case model) throws IOException {
    Case copy = EcoreUtil.copy(model);
    copy.getVariants().clear();
    return Samples.xmi(copy);
  }

  private String changes() {
    return SavedVariants.find(session.storedCopy(), "A").orElseThrow().changes().toString();
  }

  private void rate(double mva) {
    session.execute("Rate", () -> model.getBranches().get(0).setRatingMva(mva));
  }

  @Test
  void editsBecomeChangesAndTheBaseStays() throws Exception {
    open();
    assertFalse(session.isDirty());
    rate(80);
    rate(90);
    session.execute("Delete", () -> Deletion.delete(model, List.of(model.getBuses().get(0))));
    session.undo();
    assertEquals("[branch T1: ratingMva = 90]", changes());
    assertEquals(base, withoutVariants(session.storedCopy()));
    session.markSaved();
    session.activate(BASE);
    assertFalse(session.isDirty());
    assertEquals(base, withoutVariants(model));
    session.undo();
    session.undo();
    assertEquals(Optional.of("A"), session.activeVariant());
    assertEquals("[branch T1: ratingMva = 80]", changes());
    assertTrue(session.isDirty());
  }

  @Test
  void editsSinceTheLastSaveMoveIntoAVariant() throws Exception {
    model = Samples.frozen();
    session = new EditingSession(model);
    rate(70);
    session.markSaved();
    base = withoutVariants(model);
    rate(80);
    session.execute("Delete", () -> Deletion.delete(model, List.of(model.getLoads().get(0))));
    rate(90);
    String edited = withoutVariants(model);
    assertEquals(List.of("Rate", "Delete", "Rate"), session.recentEdits());
    session.moveRecentEditsTo("A");
    assertEquals(List.of(), session.recentEdits());
    assertEquals(edited, withoutVariants(model));
    assertTrue(
        changes().contains("ratingMva = 90") && changes().contains("remove load"), changes());
    assertEquals(base, withoutVariants(session.storedCopy()));
    session.activate(BASE);
    assertEquals(base, withoutVariants(model));
    session.undo();
    session.undo();
    assertEquals(edited, withoutVariants(session.storedCopy()));
    assertEquals(List.of(), SavedVariants.names(model));
  }

  @Test
  void anEditOfTheBaseCarriesIntoTheVariant() throws Exception {
    open("load *: fixedMw * 1.5");
    rate(80);
    session.activate(BASE);
    session.execute("Edit", () -> model.getLoads().get(0).setFixedMw(10));
    session.activate(Optional.of("A"));
    assertEquals(15, model.getLoads().get(0).getFixedMw());
    rate(85);
    assertEquals("[load *: fixedMw * 1.5, branch T1: ratingMva = 85]", changes());
  }

  @Test
  void theModelFollowsAnEditOfTheVariantsOwnRows() throws Exception {
    open("load *: fixedMw * 1.5");
    rate(80);
    session.execute("Edit", () -> model.getVariants().get(0).setValue("2"));
    assertEquals(160, model.getLoads().get(0).getFixedMw());
    assertEquals(80, model.getBranches().get(0).getRatingMva());
    assertThrows(
        BadValueException.class,
        () -> session.execute("Edit", () -> model.getVariants().get(0).setTarget("load 9")));
    assertEquals("[load *: fixedMw * 2, branch T1: ratingMva = 80]", changes());
    session.execute("Remove", () -> SavedVariants.remove(model, "A"));
    assertEquals(BASE, session.activeVariant());
    assertEquals(base, withoutVariants(model));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12})
  void randomEditsAreSavedAsTheVariantThatIsShown(int seed) throws Exception {
    open(seed % 2 == 0 ? "generator *: maxMw = 90" : "bus 3: inService = true");
    Random random = new Random(seed);
    for (int step = 0; step < 25; step++) {
      edit(random);
      if (session.activeVariant().isEmpty()) {
        session.activate(Optional.of("A"));
      }
      Case stored = session.storedCopy();
      assertEquals(sorted(base), sorted(withoutVariants(stored)));
      assertEquals(
          List.of(),
          Differences.between(Variant.of(stored.getVariants()).get(0).derive(stored), model));
    }
    session.activate(BASE);
    assertEquals(sorted(base), sorted(withoutVariants(model)));
  }

  private static List<String> sorted(String text) {
    return text.lines().sorted().toList();
  }

  private void edit(Random random) {
    if (model.getBuses().isEmpty()) {
      session.execute("Add", () -> Elements.addBus(model));
    }
    Bus bus = model.getBuses().get(random.nextInt(model.getBuses().size()));
    Bus other = model.getBuses().get(random.nextInt(model.getBuses().size()));
    List<EObject> elements = model.eContents().stream().filter(Element.class::isInstance).toList();
    EObject any = elements.get(random.nextInt(elements.size()));
    switch (random.nextInt(9)) {
      case 0 -> session.execute("Add", () -> Elements.addBus(model));
      case 1 -> session.execute("Add", () -> Elements.addLine(model, bus, other));
      case 2 -> session.execute("Add", () -> Elements.addGenerator(model, bus));
      case 3 -> session.execute("Delete", () -> Deletion.delete(model, List.of(any)));
      case 4 ->
          session.execute("Move", () -> model.getGenerators().forEach(unit -> unit.setBus(bus)));
      case 5 ->
          session.execute(
              "Bid", () -> model.getGenerators().forEach(unit -> unit.setBid(Bids.asSteps(unit))));
      case 6 -> session.execute("Rename", () -> ((Element) any).setId("x, " + random.nextInt()));
      case 7 -> session.undo();
      default -> session.activate(BASE);
    }
  }
}
