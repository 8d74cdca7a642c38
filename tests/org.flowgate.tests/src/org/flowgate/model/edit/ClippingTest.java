package org.flowgate.model.edit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;

import java.util.List;
import java.util.Map;
import org.flowgate.model.Branch;
import org.flowgate.model.Case;
import org.junit.jupiter.api.Test;

class ClippingTest {
  private final Case model = Fixtures.triangle();

  @Test
  void busesBringTheirUnitsAndTheLinesBetweenThem() {
    Clipping.of(model.getBuses().subList(0, 2)).pasteInto(model);

    assertEquals(List.of("1", "2", "3", "4", "5"), Fixtures.ids(model.getBuses()));
    assertEquals(4, model.getBranches().size());
    Branch copy = model.getBranches().get(3);
    assertEquals(
        List.of("4", "5", "4-5"), Fixtures.ids(List.of(copy.getFrom(), copy.getTo(), copy)));
    assertEquals(50, copy.getRatingMva());
    assertSame(copy.getFrom(), model.getGenerators().get(2).getBus());
    assertSame(model.getZones().get(0), copy.getFrom().getZone());
    assertEquals(2, model.getZones().size());
  }

  @Test
  void anotherCaseGetsTheGroupsThatItLacks() {
    Case other = Elements.newCase("Other");
    Clipping.of(List.of(model.getBuses().get(2))).pasteInto(other);

    assertEquals(List.of("South"), Fixtures.ids(other.getZones()));
    assertSame(other.getCoordinators().get(0), other.getLoads().get(0).getCoordinator());
  }

  @Test
  void aUnitWhoseBusIsMissingIsLeftOut() {
    Case other = Elements.newCase("Other");
    assertEquals(Map.of(), Clipping.of(model.getLoads()).pasteInto(other));
    assertEquals(List.of(), other.getLoads());
  }

  @Test
  void aCopyKeepsTheValuesThatItWasTakenWith() {
    Clipping clipping = Clipping.of(model.getLoads());
    model.getLoads().get(0).setFixedMw(1);
    clipping.pasteInto(model);
    assertEquals(120, model.getLoads().get(1).getFixedMw());
  }
}
