package org.flowgate.drawing.oneline;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.flowgate.drawing.Point;
import org.flowgate.model.Branch;
import org.flowgate.model.Bus;
import org.flowgate.model.Case;
import org.flowgate.model.edit.Elements;
import org.junit.jupiter.api.Test;

class RevisionTest {
  private final Random random = new Random(11);
  private final Case model = Sketch.random(250, 3).model;

  @Test
  void aRevisedDiagramIsTheOneThatIsWorkedOutAfresh() {
    OneLine diagram = OneLine.of(model);
    for (int step = 0; step < 120; step++) {
      Arrangement arrangement = diagram.arrangement();
      diagram = diagram.revised(model, arrangement, edit(arrangement));
      assertEquals(OneLine.of(model, arrangement).glyphs(), diagram.glyphs(), "step " + step);
    }
  }

  @Test
  void whatIsFarFromAMoveIsNotWorkedOutAgain() {
    OneLine before = OneLine.of(model);
    Arrangement arrangement = before.arrangement();
    arrangement.move(List.of(model.getBuses().get(100)), new Point(30, 20));
    long fresh =
        before.revised(model, arrangement, Set.of()).glyphs().stream()
            .filter(glyph -> before.glyph(glyph.element()).orElseThrow() != glyph)
            .count();
    assertTrue(fresh > 0 && fresh < before.glyphs().size() / 5, fresh + " glyphs");
  }

  /** Makes a random edit, and returns the elements that it changed in the model. */
  private Set<EObject> edit(Arrangement arrangement) {
    Bus bus = any(model.getBuses());
    Branch line = any(model.getBranches());
    Point shift = new Point(10 * random.nextInt(-12, 13), 20 * random.nextInt(-2, 3));
    switch (random.nextInt(9)) {
      case 0 -> arrangement.turn(bus);
      case 1 ->
          arrangement.setBends(
              line, List.of(arrangement.bar(line.getTo()).orElseThrow().centre().plus(shift)));
      case 2 -> {
        return Set.of(Elements.addGenerator(model, bus));
      }
      case 3 -> {
        model.getBranches().remove(line);
        return Set.of(line);
      }
      case 4 -> {
        line.setTo(bus);
        return Set.of(line);
      }
      case 5 -> {
        bus.setInService(!bus.isInService());
        bus.setName("Station " + random.nextInt(40));
        return Set.of(bus);
      }
      default -> arrangement.move(List.of(bus, line.getFrom()), shift);
    }
    return Set.of();
  }

  private <T> T any(List<T> list) {
    return list.get(random.nextInt(list.size()));
  }
}
