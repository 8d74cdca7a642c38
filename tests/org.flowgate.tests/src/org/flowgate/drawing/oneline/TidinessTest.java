package org.flowgate.drawing.oneline;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.flowgate.drawing.Box;
import org.flowgate.drawing.Drawing;
import org.flowgate.drawing.Png;
import org.flowgate.drawing.Point;
import org.flowgate.model.Bus;
import org.flowgate.model.Case;
import org.flowgate.model.Injection;
import org.flowgate.model.Link;
import org.flowgate.model.edit.Elements;
import org.flowgate.testing.Examples;
import org.junit.jupiter.api.Test;

class TidinessTest {
  /** The lines that run over a bar at which they do not end. */
  private static List<String> linesOverBars(OneLine diagram) {
    List<String> found = new ArrayList<>();
    for (Glyph line : diagram.glyphs()) {
      for (Glyph bar : diagram.glyphs()) {
        if (line.element() instanceof Link link
            && bar.kind() == Kind.BUS
            && link.getFrom() != bar.element()
            && link.getTo() != bar.element()
            && IntStream.range(1, line.path().size())
                .anyMatch(
                    i ->
                        bar.bar().box(6).isCrossedBy(line.path().get(i - 1), line.path().get(i)))) {
          found.add(line.title() + " over " + bar.title());
        }
      }
    }
    return found;
  }

  @Test
  void everyExampleIsPlacedWithSquareLinesAndAllItsNames() throws IOException {
    try (Stream<Path> files = Files.list(Examples.path("seven-bus").getParent())) {
      files
          .map(file -> file.getFileName().toString())
          .filter(name -> name.endsWith(".flowgate"))
          .forEach(name -> assertTidy(name, Examples.load(name.replace(".flowgate", ""))));
    }
  }

  private static void assertTidy(String name, Case model) {
    assertEquals(List.of(), Shapes.read(model).unplaced(model.getBuses()), name);
    OneLine diagram = OneLine.of(model);
    Scene scene = new Scene(diagram, Overlay.NONE);
    assertEquals(List.of(), linesOverBars(diagram), name);
    for (Glyph glyph : diagram.glyphs()) {
      String where = name + ", " + glyph.title();
      for (int i = 1; i < glyph.path().size(); i++) {
        Point step = glyph.path().get(i).minus(glyph.path().get(i - 1));
        assertEquals(0, step.x() * step.y(), 1e-9, where);
      }
      assertTrue(
          glyph.kind().isLink() || scene.labelBox(glyph, 1, diagram.bounds()).isPresent(), where);
    }
  }

  @Test
  void onCrowdedBusesNoSymbolsLabelHidesALineOrStandsNearerToAnotherSymbol() {
    Sketch sketch = Sketch.random(24, 5);
    for (int i = 0; i < 30; i++) {
      Elements.addGenerator(sketch.model, sketch.model.getBuses().get(i % 8 * 3));
    }
    OneLine diagram = sketch.diagram();
    List<Glyph> symbols = diagram.glyphs().stream().filter(g -> g.kind().isInjection()).toList();
    Scene scene = new Scene(diagram, Overlay.NONE);
    for (double zoom : new double[] {0.55, 1}) {
      List<Label> labels =
          scene.labels(zoom).stream()
              .filter(label -> label.owner().orElseThrow() instanceof Injection)
              .toList();
      assertTrue(labels.size() > symbols.size() / 2);
      for (Label label : labels) {
        Point centre = label.box().centre();
        double own =
            diagram.glyph(label.owner().orElseThrow()).orElseThrow().end().distance(centre);
        assertFalse(label.backed());
        assertTrue(symbols.stream().allMatch(other -> other.end().distance(centre) >= own - 1));
      }
    }
  }

  @Test
  void aBusWithNoRoomForTwoLinesHasItsPriceApartFromItsName() {
    Mark price = Mark.of("$50.51", "");
    OneLine diagram = OneLine.of(Examples.load("seven-bus"));
    Overlay overlay =
        new Overlay(Map.of(new Overlay.Target(Kind.BUS, "7"), price), Optional.empty(), List.of());
    List<Label> labels = new Scene(diagram, overlay).labels(0.33);
    assertTrue(
        labels.stream()
            .flatMap(label -> label.lines().stream())
            .anyMatch(line -> line.text().equals("$50.51")));
    assertTrue(labels.stream().filter(label -> label.owner().isPresent()).noneMatch(Label::backed));
  }

  @Test
  void busesOfOneNameAreToldApartByTheirIds() {
    Sketch sketch = new Sketch();
    Stream.of("Roanoke", "Kumis", "Roanoke")
        .forEach(name -> sketch.bus(0, 0, 0, false).setName(name));
    assertEquals(
        List.of("1 Roanoke", "Kumis", "3 Roanoke"),
        sketch.diagram().glyphs().stream().map(glyph -> glyph.caption().label()).toList());
  }

  @Test
  void aLineIsLedRoundABarInItsWay() {
    Sketch sketch = new Sketch();
    sketch.line(sketch.bus(0, 0, 60, false), sketch.bus(0, 300, 60, false));
    sketch.bus(10, 150, 100, false);
    assertEquals(List.of("Line 1-2 over Bus 3"), linesOverBars(sketch.diagram()));
    Detours.add(Topology.of(sketch.model), sketch.arrangement);
    assertEquals(List.of(), linesOverBars(sketch.diagram()));
  }

  @Test
  void barsGrowToMakeASlightSlantUpright() {
    Sketch sketch = new Sketch();
    Link line = sketch.line(sketch.bus(0, 0, 0, false), sketch.bus(80, 110, 0, false));
    Stretcher.tidy(Topology.of(sketch.model), sketch.arrangement, () -> {});
    assertEquals(
        List.of(new Point(40, 0), new Point(40, 110)),
        sketch.diagram().glyph(line).orElseThrow().path());
  }

  @Test
  void aSquareCornerFollowsItsBus() {
    Sketch sketch = new Sketch();
    Bus moved = sketch.bus(0, 0, 100, false);
    Link line = sketch.line(moved, sketch.bus(300, 200, 100, false));
    sketch.arrangement.setBends(line, List.of(new Point(30, 90), new Point(310, 90)));
    sketch.arrangement.move(List.of(moved), new Point(-120, 20));
    assertEquals(List.of(new Point(-90, 90), new Point(310, 90)), sketch.arrangement.bends(line));
  }

  @Test
  void nothingChangesOutsideTheAreaThatIsRepainted() throws IOException {
    Case model = Examples.load("fourteen-bus-bilateral");
    Scene before = new Scene(OneLine.of(model), Overlay.NONE);
    Box all = Scene.bounds(List.of(before), 1);
    BufferedImage old = image(before, all);
    for (int index : new int[] {0, 6, 13}) {
      Arrangement moved = before.diagram().arrangement();
      moved.move(List.of(model.getBuses().get(index)), new Point(-30, 20));
      Scene after = new Scene(OneLine.of(model, moved), Overlay.NONE);
      Box area = after.differenceFrom(before, 1, all);
      assertTrue(area.width() * area.height() < all.width() * all.height() / 2);
      BufferedImage fresh = image(after, all);
      for (int y = 0; y < old.getHeight(); y++) {
        for (int x = 0; x < old.getWidth(); x++) {
          assertTrue(
              old.getRGB(x, y) == fresh.getRGB(x, y)
                  || area.contains(new Point(all.left() + x, all.top() + y)));
        }
      }
    }
  }

  /** One pixel for each unit. */
  private static BufferedImage image(Scene scene, Box area) throws IOException {
    Drawing drawing =
        new Drawing(
            area.width() / 2,
            area.height() / 2,
            surface ->
                scene.paint(surface.transformed(0.5, -area.left() / 2, -area.top() / 2), 1, area));
    return ImageIO.read(new ByteArrayInputStream(Png.of(drawing)));
  }

  @Test
  void figuresKeepWhatMattersAtEverySize() {
    assertEquals(
        List.of("0", "0.06", "0.5", "1", "−12.3", "20", "100", "1200"),
        DoubleStream.of(-0.001, 0.06, 0.5, 0.999, -12.34, 20, 99.99, 1200.4)
            .mapToObj(Figures::brief)
            .toList());
  }
}
