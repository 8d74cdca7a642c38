package org.flowgate.drawing.oneline;

import java.util.Random;
import org.flowgate.drawing.Point;
import org.flowgate.model.Bus;
import org.flowgate.model.Case;
import org.flowgate.model.FlowgateFactory;
import org.flowgate.model.Link;
import org.flowgate.model.edit.Elements;

/** A case and an arrangement of it, built up together. */
final class Sketch {
  final Case model = FlowgateFactory.eINSTANCE.createCase();
  final Arrangement arrangement = new Arrangement();

  /** An unplaced grid: a tree with some loops, generators and loads. */
  static Sketch random(int buses, long seed) {
    Sketch sketch = new Sketch();
    Random random = new Random(seed);
    for (int i = 0; i < buses; i++) {
      Bus bus = Elements.addBus(sketch.model);
      for (int links = random.nextInt(3) / 2; i > 0 && links >= 0; links--) {
        sketch.line(bus, sketch.model.getBuses().get(i - 1 - random.nextInt(Math.min(i, 6))));
      }
      if (random.nextInt(3) == 0) {
        Elements.addGenerator(sketch.model, bus);
      }
      if (random.nextBoolean()) {
        Elements.addLoad(sketch.model, bus);
      }
    }
    return sketch;
  }

  Bus bus(double x, double y, double length, boolean vertical) {
    Bus bus = Elements.addBus(model);
    arrangement.setBar(bus, new Busbar(new Point(x, y), length, vertical));
    return bus;
  }

  Link line(Bus from, Bus to) {
    return Elements.addLine(model, from, to);
  }

  OneLine diagram() {
    return OneLine.of(model, arrangement);
  }
}
