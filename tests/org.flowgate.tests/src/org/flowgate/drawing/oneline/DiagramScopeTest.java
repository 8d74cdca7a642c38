package org.flowgate.drawing.oneline;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.zip.InflaterInputStream;
import org.flowgate.drawing.Colour;
import org.flowgate.drawing.Headed;
import org.flowgate.drawing.Palette;
import org.flowgate.drawing.Pdf;
import org.flowgate.drawing.Point;
import org.flowgate.drawing.Svg;
import org.flowgate.drawing.overlay.VoltageLevels;
import org.flowgate.model.Bus;
import org.flowgate.model.Case;
import org.flowgate.model.DiagramNote;
import org.flowgate.model.FlowgateFactory;
import org.flowgate.model.NamedDiagram;
import org.flowgate.model.edit.Elements;
import org.flowgate.model.technology.Technology;
import org.junit.jupiter.api.Test;

class DiagramScopeTest {
  private final Case model = Elements.newCase("Chain");

  /** Buses 1 to 5 in a row, of which the last two are at 110 kV. */
  DiagramScopeTest() {
    Bus last = Elements.addBus(model);
    for (int i = 2; i <= 5; i++) {
      Bus next = Elements.addBus(model);
      next.setNominalKv(i > 3 ? 110.0 : 230.0);
      Elements.addLine(model, last, next);
      last = next;
    }
  }

  @Test
  void aNamedDiagramShowsItsBusesAndCountsTheLinesThatLeaveIt() {
    NamedDiagram named = FlowgateFactory.eINSTANCE.createNamedDiagram();
    named.getBuses().addAll(Neighbourhood.grown(model, List.of(model.getBuses().get(1))));
    model.getDiagrams().add(named);
    OneLine part = draw(DiagramScope.WHOLE.on(Optional.of(named)));
    assertEquals(List.of("1-2", "2-3", "1", "2", "3"), ids(part));
    assertEquals(
        List.of(0, 0, 1), model.getBuses().subList(0, 3).stream().map(part::leaving).toList());
    assertTrue(Svg.of(part.drawing(Overlay.NONE)).contains("+1 line<"));
  }

  @Test
  void aHiddenLevelKeepsItsPlacesAndComesBack() {
    OneLine whole = draw(DiagramScope.WHOLE);
    OneLine high =
        whole.revised(
            model, whole.arrangement(), Set.of(), DiagramScope.WHOLE.hiding(Set.of(230.0)));
    assertEquals(List.of("4-5", "4", "5"), ids(high));
    assertTrue(high.revised(model, high.arrangement(), Set.of()).looksLike(whole));
  }

  @Test
  void onlyTheChosenLabelsAreWritten() {
    String svg =
        Svg.of(
            draw(DiagramScope.WHOLE.labelling(Set.of(LabelPart.LINK_IDS, LabelPart.BUS_VOLTAGES)))
                .picture(Overlay.NONE, 2000));
    assertTrue(svg.contains(">3-4</text>") && svg.contains(">110 kV</text>"));
    assertFalse(svg.contains(">3</text>"));
  }

  @Test
  void linesTakeTheColourOfTheirLevel() {
    Overlay levels = VoltageLevels.overlay(model);
    OneLine whole = draw(DiagramScope.WHOLE);
    List<Optional<Colour>> colours =
        model.getBranches().stream()
            .map(line -> levels.mark(whole.glyph(line).orElseThrow()).colour())
            .toList();
    assertEquals(
        List.of(
            Optional.of(Palette.VERMILION),
            Optional.of(Palette.VERMILION),
            Optional.empty(),
            Optional.of(Palette.GREEN)),
        colours);
  }

  @Test
  void unitsHaveTheColourOfTheirTechnologyAndNotesStayText() {
    Elements.addGenerator(model, model.getBuses().get(0)).setTechnology("CCGT");
    Elements.addStorage(model, model.getBuses().get(1)).setTechnology("PHS");
    Shapes.store(draw(DiagramScope.WHOLE).arrangement(), model);
    DiagramNote note = FlowgateFactory.eINSTANCE.createDiagramNote();
    note.setText("<b>new</b>");
    model.getDiagram().getNotes().add(note);
    String svg = Svg.of(OneLine.of(model).drawing(Overlay.NONE));
    for (Technology technology : List.of(Technology.GAS, Technology.PUMPED_HYDRO)) {
      assertTrue(
          svg.contains(Colour.of(technology.rgb()).hex())
              && svg.contains(">" + technology.label() + "<"));
    }
    assertTrue(svg.contains("&lt;b&gt;new"));
  }

  /** A reader finds each object through the table at the end, and the page by its stated length. */
  @Test
  void aPdfHasTrueOffsetsAndSearchableText() throws IOException {
    String pdf =
        new String(
            Pdf.of(Headed.of(draw(DiagramScope.WHOLE).drawing(Overlay.NONE), "Zürich (1)", "")),
            StandardCharsets.ISO_8859_1);
    int table =
        Integer.parseInt(pdf.substring(pdf.lastIndexOf("startxref")).lines().toList().get(1));
    List<String> rows = pdf.substring(table).lines().toList();
    for (int object = 1; object <= 5; object++) {
      assertTrue(
          pdf.startsWith(
              object + " 0 obj", Integer.parseInt(rows.get(2 + object).substring(0, 10))));
    }
    int start = pdf.indexOf("stream\n") + 7;
    int length =
        Integer.parseInt(pdf.substring(pdf.indexOf("/Length ") + 8, pdf.indexOf("/Filter")));
    assertTrue(pdf.startsWith("\nendstream", start + length));
    byte[] packed = pdf.substring(start, start + length).getBytes(StandardCharsets.ISO_8859_1);
    String page =
        new String(
            new InflaterInputStream(new ByteArrayInputStream(packed)).readAllBytes(),
            StandardCharsets.ISO_8859_1);
    assertTrue(page.contains("<5afc7269636820283129>Tj"));
  }

  private OneLine draw(DiagramScope scope) {
    return OneLine.of(model, Shapes.read(model, scope), scope);
  }

  private static List<String> ids(OneLine diagram) {
    return diagram.glyphs().stream().map(glyph -> glyph.caption().id()).toList();
  }

  @Test
  void theMapLiesBehindBusesOnlyWhileTheyStandAsTheirCoordinatesSay() {
    double[][] sites = {{2.35, 48.86}, {4.35, 50.85}, {4.9, 52.37}, {13.4, 52.52}, {11.58, 48.14}};
    Arrangement places = new Arrangement();
    for (int i = 0; i < sites.length; i++) {
      Bus bus = model.getBuses().get(i);
      bus.setLongitude(sites[i][0]);
      bus.setLatitude(sites[i][1]);
      places.setBar(bus, Busbar.at(new Point(100 * sites[i][0] + 7, -150 * sites[i][1])));
    }
    Geography map = OneLine.of(model, places).map().orElseThrow();
    assertEquals(
        0,
        map.perDegree().distance(new Point(100, -150)) + map.origin().distance(new Point(7, 0)),
        1e-6);
    // Where Germany, Belgium and the Netherlands meet.
    Point corner = new Point(100 * 6.02 + 7, -150 * 50.75);
    assertEquals(
        3,
        map.countries().stream()
            .filter(ring -> ring.stream().anyMatch(point -> point.distance(corner) < 10))
            .count());

    places.setBar(model.getBuses().get(0), Busbar.at(new Point(2000, -9000)));
    assertTrue(OneLine.of(model, places).map().isEmpty());
  }
}
