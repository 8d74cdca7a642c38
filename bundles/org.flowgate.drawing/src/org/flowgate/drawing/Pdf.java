package org.flowgate.drawing;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.zip.DeflaterOutputStream;

/**
 * Writes a drawing as a PDF of one page, in vectors. Letters are drawn as outlines, so that any
 * script looks the same in every reader, over invisible text that can be searched and copied.
 */
public final class Pdf {
  private static final double POINTS_PER_PIXEL = 0.75;
  private static final double MARGIN = 24;

  /** The largest page that readers must accept, in points. */
  private static final double LARGEST = 14_400;

  private Pdf() {}

  /** The bytes of the file. The page has the drawing's shape, and a margin. */
  public static byte[] of(Drawing drawing) throws IOException {
    Png.avoidDisplay();
    double scale =
        Math.min(
            POINTS_PER_PIXEL, (LARGEST - 2 * MARGIN) / Math.max(drawing.width(), drawing.height()));
    double width = scale * drawing.width() + 2 * MARGIN;
    double height = scale * drawing.height() + 2 * MARGIN;
    PdfContent page = new PdfContent(scale, MARGIN, height - MARGIN, drawing);
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new DeflaterOutputStream(packed)) {
      out.write(page.operators().getBytes(StandardCharsets.ISO_8859_1));
    }
    return file(
        List.of(
            "<</Type/Catalog/Pages 2 0 R>>",
            "<</Type/Pages/Kids[3 0 R]/Count 1>>",
            String.format(
                Locale.ROOT,
                "<</Type/Page/Parent 2 0 R/MediaBox[0 0 %.2f %.2f]/Contents 4 0 R/Resources<</Font<</F 5 0 R>>/ExtGState<<%s>>>>>>",
                width,
                height,
                page.opacities()),
            "<</Length "
                + packed.size()
                + "/Filter/FlateDecode>>\nstream\n"
                + packed.toString(StandardCharsets.ISO_8859_1)
                + "\nendstream",
            "<</Type/Font/Subtype/Type1/BaseFont/Helvetica/Encoding/WinAnsiEncoding>>"));
  }

  /** Numbers the objects from 1, and appends the table of their offsets. A character is a byte. */
  private static byte[] file(List<String> objects) {
    StringBuilder out = new StringBuilder("%PDF-1.4\n%\u00e2\u00e3\u00cf\u00d3\n");
    StringBuilder table =
        new StringBuilder("xref\n0 " + (objects.size() + 1) + "\n0000000000 65535 f \n");
    for (int i = 0; i < objects.size(); i++) {
      table.append(String.format(Locale.ROOT, "%010d 00000 n ", out.length())).append('\n');
      out.append(i + 1).append(" 0 obj\n").append(objects.get(i)).append("\nendobj\n");
    }
    int start = out.length();
    out.append(table).append("trailer\n<</Size ").append(objects.size() + 1);
    out.append("/Root 1 0 R>>\nstartxref\n").append(start).append("\n%%EOF\n");
    return out.toString().getBytes(StandardCharsets.ISO_8859_1);
  }
}
