package org.flowgate.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.imageio.ImageIO;
import org.flowgate.model.Bus;
import org.flowgate.model.Case;
import org.flowgate.model.edit.Elements;
import org.flowgate.model.file.CaseFiles;
import org.flowgate.testing.Examples;
import org.flowgate.testing.PublicCases;
import org.flowgate.testing.Ran;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DiagramCommandTest {
  @TempDir private Path folder;

  private int run(Path model, String picture, String... options) {
    List<String> args =
        new ArrayList<>(
            List.of("diagram", model.toString(), "-o", folder.resolve(picture).toString()));
    args.addAll(List.of(options));
    Ran ran = Ran.command(args.toArray());
    assertFalse(ran.err().contains("Exception"), ran.err());
    return ran.status();
  }

  private void assertShows(String... texts) throws IOException {
    String svg = Files.readString(folder.resolve("out.svg"));
    for (String text : texts) {
      assertTrue(svg.contains(">" + text + "</text>"), text);
    }
  }

  @Test
  void schemesStandSideBySideWithTheirPrices() throws IOException {
    assertEquals(0, run(Examples.path("seven-bus"), "out.svg", "--schemes", "nodal,sweden"));
    assertShows("Sweden", "$53.69", "$44.32", "Zone B", "Redispatched up");
  }

  @Test
  void anImportedCaseIsLaidOutAndShowsItsPowerFlow() throws IOException {
    assertEquals(0, run(PublicCases.path("matpower/case14.m"), "out.svg", "--powerflow"));
    assertShows("Bus 14 LV", "1.036", "232 MW");
    assertEquals(0, run(PublicCases.path("matpower/case14.m"), "out.svg", "--dc"));
    assertShows("219 MW", "Angle, degrees");
  }

  @Test
  void aPngIsWrittenAtTwiceTheWidth() throws IOException {
    assertEquals(0, run(Examples.path("six-bus-auction"), "out.PNG", "--width", "500"));
    assertEquals(1000, ImageIO.read(folder.resolve("out.PNG").toFile()).getWidth());
  }

  @Test
  void theLimitThatMustGiveIsShownWithItsShortfall() throws Exception {
    Case model = Elements.newCase("Too thin");
    Bus source = Elements.addBus(model);
    Bus sink = Elements.addBus(model);
    Elements.addLine(model, source, sink).setRatingMva(70);
    Elements.addGenerator(model, source);
    Elements.addLoad(model, sink).setFixedMw(100);
    Path file = folder.resolve("thin.flowgate");
    CaseFiles.save(model, file);
    assertEquals(1, run(file, "out.svg", "--schemes", "nodal"));
    assertShows("needs", "30 MW more", "Overloaded, or must give");
  }

  @Test
  void badUsageWritesNothing() {
    Path model = Examples.path("seven-bus");
    assertEquals(2, run(model, "out.gif"));
    assertEquals(2, run(model, "out.svg", "--schemes", "nodal", "--powerflow"));
    assertEquals(2, run(model, "out.svg", "--schemes", "unheard-of"));
    assertEquals(2, run(model, "out.svg", "--width", "0"));
    assertEquals(2, run(model, "absent/out.svg"));
    assertEquals(0, folder.toFile().list().length);
  }
}
