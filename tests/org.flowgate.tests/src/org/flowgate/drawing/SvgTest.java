package org.flowgate.drawing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.stream.DoubleStream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Document;
import org.xml.sax.InputSource;

class SvgTest {
  private static final Drawing SQUARE =
      new Drawing(
          40,
          20,
          surface ->
              surface.transformed(2, 20, 0).rectangle(0, 0, 10, 10, Style.filled(Palette.BLUE)));

  @Test
  void usersTextStaysText() throws Exception {
    String hostile = "<script>a&b</script>\"']]>";
    String svg =
        Svg.of(
            new Drawing(
                9,
                9,
                surface ->
                    surface.tooltip(
                        hostile + "\0\ud800", () -> surface.text(hostile, 1, 1, TextStyle.of(9)))));
    Document document =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new InputSource(new StringReader(svg)));
    assertEquals(0, document.getElementsByTagName("script").getLength());
    assertEquals(
        hostile + "\ufffd\ufffd", document.getElementsByTagName("title").item(0).getTextContent());
    assertEquals(
        hostile, document.getElementsByTagName("text").item(0).getLastChild().getTextContent());
  }

  @Test
  void numbersHaveOneDecimalAndNoNegativeZero() {
    String svg =
        Svg.of(
            new Drawing(
                9,
                9,
                surface -> surface.line(-0.04, -0.26, 1234.5, 7, Style.stroked(Palette.INK, 1))));
    assertTrue(svg.contains("d=\"M0 -0.3 1234.5 7\""), svg);
  }

  @Test
  void pngShowsTheDrawingAtTwiceItsSize(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("square.PNG");
    ImageFiles.write(SQUARE, file);
    BufferedImage image = ImageIO.read(file.toFile());
    assertEquals(80, image.getWidth());
    assertEquals(0xffffff, image.getRGB(38, 20) & 0xffffff);
    assertEquals(0x0072b2, image.getRGB(41, 20) & 0xffffff);
  }

  @Test
  void aMissingFolderIsNamed(@TempDir Path folder) {
    Path file = folder.resolve("absent/square.svg");
    IOException failure = assertThrows(IOException.class, () -> ImageFiles.write(SQUARE, file));
    assertEquals(file + ": cannot be written: its folder does not exist", failure.getMessage());
  }

  @Test
  void theScaleGrowsLighterAllTheWay() {
    ColourScale scale = ColourScale.spanning(DoubleStream.of(50, Double.NaN, -10));
    double previous = 0;
    for (int value = -10; value <= 50; value += 3) {
      Colour colour = scale.colour(value);
      double lightness = 0.299 * colour.red() + 0.587 * colour.green() + 0.114 * colour.blue();
      assertTrue(lightness > previous, "at " + value);
      previous = lightness;
    }
    assertEquals(Palette.FAINT, scale.colour(Double.NaN));
    assertFalse(scale.isFlat());
    assertTrue(new ColourScale(30, 30 + 1e-9).isFlat());
  }

  @Test
  void longTextIsCutToFit() {
    TextStyle style = TextStyle.of(10);
    assertEquals("North", style.fit("North", 60));
    String cut = style.fit("North-eastern converter station", 60);
    assertTrue(cut.startsWith("North") && cut.endsWith("…") && style.width(cut) <= 60, cut);
  }
}
