package org.flowgate.drawing.oneline;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.flowgate.drawing.Drawing;
import org.flowgate.drawing.TextStyle;

/** One diagram under several overlays, side by side with their titles and a common legend. */
public final class Panels {
  private static final TextStyle TITLE = TextStyle.of(16).withBold();
  private static final double TITLE_HEIGHT = 34;
  private static final double INDENT = 12;

  private final OneLine diagram;
  private final double maxWidth;
  private final List<Overlay> overlays = new ArrayList<>();
  private final List<String> titles = new ArrayList<>();

  /** Each panel is shrunk to {@code maxWidth} if need be. */
  public Panels(OneLine diagram, double maxWidth) {
    this.diagram = diagram;
    this.maxWidth = maxWidth;
  }

  public void add(String title, Overlay overlay) {
    titles.add(title);
    overlays.add(overlay);
  }

  private static Drawing titled(String title, Drawing picture) {
    String fitted = TITLE.fit(title, picture.width() - 2 * INDENT);
    return new Drawing(
            picture.width(),
            TITLE_HEIGHT,
            surface -> surface.text(fitted, INDENT, 0.6 * TITLE_HEIGHT, TITLE))
        .above(picture);
  }

  /** The panels in rows, about as many across as down. */
  public Drawing drawing() {
    List<Drawing> pictures = diagram.pictures(overlays, maxWidth);
    List<Drawing> shown =
        IntStream.range(0, pictures.size())
            .mapToObj(i -> titled(titles.get(i), pictures.get(i)))
            .toList();
    int columns = (int) Math.ceil(Math.sqrt(shown.size()));
    double width = shown.stream().mapToDouble(Drawing::width).max().orElse(0);
    double height = shown.stream().mapToDouble(Drawing::height).max().orElse(0);
    Drawing grid =
        new Drawing(
            columns * width,
            Math.ceil((double) shown.size() / columns) * height,
            surface -> {
              for (int i = 0; i < shown.size(); i++) {
                int row = i / columns;
                shown.get(i).paint(surface.transformed(1, i % columns * width, row * height));
              }
            });
    return DiagramLegend.under(grid, diagram, Overlay.legendOf(overlays));
  }
}
