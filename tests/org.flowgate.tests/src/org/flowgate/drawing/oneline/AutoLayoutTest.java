package org.flowgate.drawing.oneline;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.concurrent.CancellationException;
import org.flowgate.drawing.Point;
import org.flowgate.drawing.Svg;
import org.flowgate.model.Bus;
import org.flowgate.model.edit.Elements;
import org.flowgate.testing.PublicCases;
import org.junit.jupiter.api.Test;

class AutoLayoutTest {
  private static void assertNothingOverlaps(OneLine diagram) {
    List<Glyph> bars = diagram.glyphs().stream().filter(glyph -> glyph.kind() == Kind.BUS).toList();
    for (Glyph a : bars) {
      for (Glyph b : bars) {
        assertFalse(
            a != b && a.bounds().intersects(b.bounds()), () -> a.title() + " and " + b.title());
      }
    }
  }

  @Test
  void theSameCaseGetsTheSameLayout() {
    assertEquals(
        Svg.of(Sketch.random(20, 7).diagram().drawing(Overlay.NONE)),
        Svg.of(Sketch.random(20, 7).diagram().drawing(Overlay.NONE)));
  }

  @Test
  void islandsAndStarsDoNotOverlap() {
    Sketch sketch = Sketch.random(12, 3);
    Bus hub = Elements.addBus(sketch.model);
    for (int i = 0; i < 25; i++) {
      sketch.line(hub, Elements.addBus(sketch.model));
      Elements.addBus(sketch.model);
    }
    assertNothingOverlaps(sketch.diagram());
  }

  @Test
  void placedBusesStayAndNewOnesFindRoom() {
    Sketch sketch = Sketch.random(15, 5);
    Bus kept = sketch.model.getBuses().get(3);
    Elements.addBus(sketch.model);
    sketch.arrangement.setBar(kept, new Busbar(new Point(70, -30), 200, true));
    OneLine diagram = sketch.diagram();
    assertEquals(sketch.arrangement.bar(kept), diagram.arrangement().bar(kept));
    assertNothingOverlaps(diagram);
  }

  @Test
  void coordinatesPutNorthUpAndEastRight() {
    Sketch sketch = Sketch.random(5, 1);
    double[][] sites = {{10, 60}, {12, 60}, {10, 61}, {10, 61}};
    List<Bus> buses = sketch.model.getBuses();
    for (int i = 0; i < sites.length; i++) {
      buses.get(i).setLongitude(sites[i][0]);
      buses.get(i).setLatitude(sites[i][1]);
    }
    OneLine diagram = sketch.diagram();
    List<Point> centres =
        buses.stream().map(bus -> diagram.glyph(bus).orElseThrow().centre()).toList();
    assertTrue(centres.get(1).x() > centres.get(0).x());
    assertTrue(centres.get(2).y() < centres.get(0).y());
    assertNothingOverlaps(diagram);
  }

  @Test
  void aLayoutCanBeCancelled() {
    AutoLayout layout = new AutoLayout(Sketch.random(10, 1).model);
    assertThrows(
        CancellationException.class,
        () ->
            layout.all(
                () -> {
                  throw new CancellationException();
                }));
  }

  @Test
  void case118IsReadableOnOneScreen() throws Exception {
    OneLine diagram = OneLine.of(PublicCases.load("pglib/pglib_opf_case118_ieee.m"));
    assertNothingOverlaps(diagram);
    Scene scene = new Scene(diagram, Overlay.NONE);
    assertEquals(118, scene.labels(Scene.zoomToFit(List.of(scene), 1400, 900, 1)).size());
  }
}
