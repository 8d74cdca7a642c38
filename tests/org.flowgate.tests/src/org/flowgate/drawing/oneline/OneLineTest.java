package org.flowgate.drawing.oneline;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.util.List;
import java.util.Random;
import org.eclipse.emf.ecore.EObject;
import org.flowgate.drawing.Point;
import org.flowgate.drawing.Svg;
import org.flowgate.model.Bus;
import org.flowgate.model.Generator;
import org.flowgate.model.Injection;
import org.flowgate.model.Link;
import org.flowgate.model.Zone;
import org.flowgate.model.edit.Elements;
import org.junit.jupiter.api.Test;

class OneLineTest {
  private final Sketch sketch = new Sketch();

  private List<Point> path(EObject element) {
    return sketch.diagram().glyph(element).orElseThrow().path();
  }

  @Test
  void barsThatFaceEachOtherAreJoinedStraight() {
    Link line = sketch.line(sketch.bus(0, 0, 100, false), sketch.bus(40, 200, 100, false));
    assertEquals(List.of(new Point(20, 0), new Point(20, 200)), path(line));
  }

  @Test
  void barsAtRightAnglesAreJoinedByOneCorner() {
    Link line = sketch.line(sketch.bus(0, 0, 100, false), sketch.bus(200, 200, 100, true));
    assertEquals(List.of(new Point(40, 0), new Point(40, 160), new Point(200, 160)), path(line));
  }

  @Test
  void aBendOverTheBarPullsTheConnectionUnderIt() {
    Link line = sketch.line(sketch.bus(0, 0, 100, false), sketch.bus(300, 200, 100, false));
    sketch.arrangement.setBends(line, List.of(new Point(-30, 90), new Point(310, 90)));
    assertEquals(
        List.of(new Point(-30, 0), new Point(-30, 90), new Point(310, 90), new Point(310, 200)),
        path(line));
  }

  @Test
  void parallelLinesNeverTouchWhereverTheBarsStand() {
    for (int turn = 0; turn < 4; turn++) {
      for (int degrees = 0; degrees < 360; degrees += 15) {
        Sketch pair = new Sketch();
        Point far =
            new Point(Math.cos(Math.toRadians(degrees)), Math.sin(Math.toRadians(degrees)))
                .times(300)
                .snapped(10);
        Bus a = pair.bus(0, 0, 0, turn / 2 == 1);
        Bus b = pair.bus(far.x(), far.y(), 0, turn % 2 == 1);
        Link first = pair.line(a, b);
        Link second = pair.line(b, a);
        OneLine diagram = pair.diagram();
        double gap = gap(diagram.glyph(first).orElseThrow(), diagram.glyph(second).orElseThrow());
        assertTrue(gap >= 5, gap + " apart at " + degrees + " degrees, turn " + turn);
      }
    }
  }

  private static double gap(Glyph a, Glyph b) {
    double least = Double.MAX_VALUE;
    for (int i = 1; i < a.path().size(); i++) {
      Point p = a.path().get(i - 1);
      Point q = a.path().get(i);
      least = Math.min(least, Math.min(b.distance(p), b.distance(q)));
      for (int j = 1; j < b.path().size(); j++) {
        Point r = b.path().get(j - 1);
        Point s = b.path().get(j);
        least =
            Line2D.linesIntersect(p.x(), p.y(), q.x(), q.y(), r.x(), r.y(), s.x(), s.y())
                ? 0
                : least;
      }
    }
    return least;
  }

  @Test
  void aBarGrowsSoThatItsSymbolsStayApart() {
    Bus bus = sketch.bus(0, 0, 0, false);
    for (int i = 0; i < 9; i++) {
      Elements.addGenerator(sketch.model, bus);
    }
    for (Generator a : sketch.model.getGenerators()) {
      for (Generator b : sketch.model.getGenerators()) {
        assertTrue(a == b || path(a).get(1).distance(path(b).get(1)) > 2 * Glyph.RADIUS);
      }
    }
  }

  @Test
  void everyConnectionEndsOnItsBarInAnyArrangement() {
    Random random = new Random(4);
    Sketch grid = Sketch.random(40, 4);
    grid.line(grid.model.getBuses().get(0), grid.model.getBuses().get(0));
    for (Bus bus : grid.model.getBuses()) {
      Point centre = new Point(50 * random.nextInt(8), 50 * random.nextInt(8));
      grid.arrangement.setBar(
          bus, new Busbar(centre, 20 * random.nextInt(5), random.nextBoolean()));
    }
    OneLine diagram = grid.diagram();
    for (Glyph glyph : diagram.glyphs()) {
      if (glyph.element() instanceof Link link) {
        assertEquals(0, diagram.glyph(link.getFrom()).orElseThrow().distance(glyph.start()), 1e-9);
        assertEquals(0, diagram.glyph(link.getTo()).orElseThrow().distance(glyph.end()), 1e-9);
      } else if (glyph.element() instanceof Injection unit) {
        assertEquals(0, diagram.glyph(unit.getBus()).orElseThrow().distance(glyph.start()), 1e-9);
      }
    }
  }

  @Test
  void labelsOverlapNeitherEachOtherNorBarsAtAnyZoom() {
    OneLine diagram = Sketch.random(30, 1).diagram();
    Scene scene = new Scene(diagram, Overlay.NONE);
    for (double zoom : new double[] {0.3, 0.5, 1, 3}) {
      List<Label> labels = scene.labels(zoom);
      assertTrue(labels.size() >= 30, "at " + zoom);
      for (Label label : labels) {
        assertEquals(
            1, labels.stream().filter(other -> other.box().intersects(label.box())).count());
        assertTrue(
            diagram.glyphs().stream()
                .noneMatch(g -> g.kind() == Kind.BUS && g.bounds().intersects(label.box())));
      }
    }
    assertEquals(List.of(), scene.labels(0.1));
  }

  @Test
  void everyBusLiesInItsOwnZonesRegion() {
    Sketch grid = Sketch.random(30, 2);
    List<Zone> zones =
        List.of(
            Elements.addZone(grid.model),
            Elements.addZone(grid.model),
            Elements.addZone(grid.model));
    Random random = new Random(2);
    zones.forEach(zone -> zone.setName("Zone " + zone.getId()));
    grid.model.getBuses().forEach(bus -> bus.setZone(zones.get(random.nextInt(3))));
    OneLine diagram = grid.diagram();
    for (Bus bus : grid.model.getBuses()) {
      Point centre = diagram.glyph(bus).orElseThrow().centre();
      Region top =
          diagram.regions().stream()
              .filter(region -> holds(region, centre))
              .reduce((under, over) -> over)
              .orElseThrow();
      assertEquals(bus.getZone().getName(), top.zone().orElseThrow().name());
    }
  }

  private static boolean holds(Region region, Point point) {
    Path2D path = new Path2D.Double();
    path.moveTo(region.outline().get(0).x(), region.outline().get(0).y());
    region.outline().forEach(corner -> path.lineTo(corner.x(), corner.y()));
    return path.contains(point.x(), point.y());
  }

  @Test
  void whatHangsOnADeadBusIsDashedToo() {
    Bus dead = sketch.bus(0, 0, 0, false);
    Link line = sketch.line(dead, sketch.bus(0, 100, 0, false));
    assertFalse(Svg.of(sketch.diagram().drawing(Overlay.NONE)).contains("dasharray"));
    dead.setInService(false);
    assertFalse(sketch.diagram().glyph(line).orElseThrow().inService());
    assertTrue(Svg.of(sketch.diagram().drawing(Overlay.NONE)).contains("dasharray"));
  }

  @Test
  void anArrangementComesBackFromTheModel() {
    Bus bus = sketch.bus(10, -20, 140, true);
    Link line = sketch.line(bus, sketch.bus(300, 0, 0, false));
    sketch.arrangement.setBends(line, List.of(new Point(100, -50)));
    sketch.arrangement.setOffset(Elements.addLoad(sketch.model, bus), new Point(-40, 30));
    Shapes.store(sketch.arrangement, sketch.model);
    assertTrue(OneLine.of(sketch.model).looksLike(sketch.diagram()));
    sketch.arrangement.reset(line);
    Shapes.store(sketch.arrangement, sketch.model);
    assertEquals(List.of(), sketch.model.getDiagram().getLinkShapes());
  }

  @Test
  void emptyBrokenAndFarFlungCasesStillDraw() {
    assertEquals(420, sketch.diagram().drawing(Overlay.NONE).width());
    Bus far = sketch.bus(2e9, -2e9, 2e9, false);
    Bus near = sketch.bus(0, 0, 0, false);
    sketch.line(far, near);
    sketch.line(far, near).setTo(null);
    Elements.addLoad(sketch.model, near).setBus(null);
    far.setZone(Elements.addZone(sketch.model));
    assertEquals(3, sketch.diagram().glyphs().size());
    assertTrue(Svg.of(sketch.diagram().drawing(Overlay.NONE, 800)).contains("width=\"800\""));
  }
}
