package org.flowgate.drawing;

import java.util.List;

/** Puts a title and a sentence above a picture. */
public final class Headed {
  private static final TextStyle TITLE = TextStyle.of(17).withBold();
  private static final TextStyle SENTENCE = TextStyle.of(12);
  private static final double LINE = 17;
  private static final double INDENT = 10;

  /** The heading grows with a picture that is wider than this, as that will be seen shrunk. */
  private static final double WIDEST = 1100;

  private Headed() {}

  /** The heading is painted last, over whatever of the picture reaches beyond its edge. */
  public static Drawing of(Drawing picture, String title, String sentence) {
    double scale = Math.max(1, picture.width() / WIDEST);
    double width = picture.width() / scale;
    List<String> titles = TITLE.wrap(title, width - 2 * INDENT);
    List<String> lines = SENTENCE.wrap(sentence, width - 2 * INDENT);
    double top = 1.3 * LINE * titles.size() + INDENT;
    double height = top + LINE * lines.size() + INDENT;
    return new Drawing(
        picture.width(),
        picture.height() + scale * height,
        surface -> {
          picture.paint(surface.transformed(1, 0, scale * height));
          Surface head = surface.transformed(scale, 0, 0);
          head.rectangle(0, 0, width, height, Style.filled(Palette.PAPER));
          for (int i = 0; i < titles.size(); i++) {
            head.text(titles.get(i), INDENT, 1.3 * LINE * (i + 0.7), TITLE);
          }
          for (int i = 0; i < lines.size(); i++) {
            head.text(lines.get(i), INDENT, top + LINE * (i + 0.5), SENTENCE);
          }
        });
  }
}
