package org.flowgate.drawing.map;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.flowgate.drawing.Box;
import org.flowgate.drawing.Point;
import org.flowgate.model.build.CaseBuilder;
import org.flowgate.model.file.CaseFiles;
import org.flowgate.testing.Examples;
import org.flowgate.testing.Ran;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GridMapTest {
  @TempDir Path folder;

  @Test
  void showsTheRedispatchAndTheCongestedLineWhereTheyAre() throws Exception {
    CaseBuilder two = new CaseBuilder("Coast and Alps");
    two.line(1, 2, 0.1, 60).setId("<line>");
    two.generator(1, 200, CaseBuilder.price(10));
    two.generator(2, 200, CaseBuilder.price(30));
    two.load(2, 100);
    for (int bus = 1; bus <= 2; bus++) {
      two.bus(bus).setLongitude(9.0 + bus);
      two.bus(bus).setLatitude(59 - 5.5 * bus);
    }
    Path file = folder.resolve("two.flowgate");
    CaseFiles.save(two.model(), file);
    Path map = folder.resolve("map.svg");
    assertEquals(0, Ran.command("map", file, "--schemes", "england-wales", "-o", map).status());
    String svg = Files.readString(map);
    for (String text :
        List.of(
            "Bus 1: 40.0 MW down", "Bus 2: 40.0 MW up", "&lt;line&gt;: congested", "10.00 $/MWh")) {
      assertTrue(svg.contains(text), text);
    }
    assertTrue(
        Ran.command("compare", file, "--format", "html").out().contains("Bus 2: 40.0 MW up"));
  }

  @Test
  void saysWhatAMapNeeds() {
    Ran ran = Ran.command("map", Examples.path("seven-bus"), "-o", folder.resolve("map.svg"));
    assertEquals(2, ran.status());
    assertTrue(ran.err().contains("longitude and latitude"), ran.err());
  }

  @Test
  void tracesTheLevelHalfwayBetweenTwoBuses() {
    Terrain terrain =
        new Terrain(
            List.of(Optional.of(new Point(180, 200)), Optional.of(new Point(220, 200))), 400, 400);
    List<List<Point>> loops = terrain.above(terrain.spread(bus -> 10 + 20 * bus), 20, 5);
    assertEquals(1, loops.size());
    assertEquals(200, Box.spanning(loops.get(0)).left(), 0.5);
  }

  @Test
  void knowsLandFromSeaAndCutsOutlinesAtTheBox() {
    assertEquals(List.of(), Countries.within(new Box(-40, 28, -38, 30)));
    Box alps = new Box(6, 45, 11, 48);
    assertFalse(Countries.within(alps).isEmpty());
    Countries.within(alps)
        .forEach(ring -> assertTrue(alps.grown(1e-9).contains(Box.spanning(ring))));
  }
}
