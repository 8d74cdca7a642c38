package org.flowgate.model.edit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import java.util.List;
import org.flowgate.model.Branch;
import org.flowgate.model.Case;
import org.flowgate.model.InterfaceMember;
import org.flowgate.model.internal.Deletion;
import org.flowgate.testing.Examples;
import org.junit.jupiter.api.Test;

class DeletionTest {
  private final Case model = Fixtures.triangle();

  @Test
  void aBusTakesItsEquipmentAndTheirMarketData() {
    Branch survivor = model.getBranches().get(1);
    Deletion.delete(model, List.of(model.getBuses().get(0)));

    assertEquals(List.of("2", "3"), Fixtures.ids(model.getBuses()));
    assertEquals(List.of(survivor), model.getBranches());
    assertEquals(1, model.getGenerators().size());
    assertEquals(
        List.of(survivor),
        model.getInterfaces().get(0).getMembers().stream()
            .map(InterfaceMember::getBranch)
            .toList());
    assertEquals(List.of(survivor), model.getContingencyLists().get(0).getOutages());
    assertEquals(List.of(), model.getBilateralPrices());
    assertEquals(List.of(), model.getTransactions());
    assertEquals(List.of(), model.getObservations().get(0).getReadings());
    assertEquals(1, model.getProfiles().size());
  }

  @Test
  void aGroupLeavesItsMembersBehind() {
    Deletion.delete(model, List.of(model.getZones().get(0), model.getCoordinators().get(0)));

    assertEquals(3, model.getBuses().size());
    assertNull(model.getBuses().get(0).getZone());
    assertNull(model.getLoads().get(0).getCoordinator());
    assertEquals(List.of(), model.getTransferLimits());
  }

  @Test
  void shapesGoWithTheirElements() {
    Case drawn = Examples.load("seven-bus");
    Deletion.delete(drawn, List.copyOf(drawn.getBuses()));
    assertEquals(List.of(), drawn.getDiagram().eContents());
  }
}
