package org.flowgate.ui.internal.help;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.parser.Parser;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.SWT;
import org.eclipse.swt.SWTException;
import org.eclipse.swt.custom.PaintObjectEvent;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.GlyphMetrics;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.flowgate.ui.internal.widgets.Look;

/** Shows a page of Markdown as styled text. A browser widget would need WebKit to be installed. */
final class MarkdownText {
  private static final int MARGIN = 28;

  private final StyledText text;
  private final Map<Path, Image> pictures = new HashMap<>();

  MarkdownText(Composite parent, Consumer<String> follow) {
    text = new StyledText(parent, SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL | SWT.MULTI);
    text.setBackground(Look.paper());
    text.setForeground(Look.ink());
    text.setMargins(MARGIN, 0, MARGIN, 0);
    text.setLineSpacing(3);
    text.setCaret(null);
    text.addListener(
        SWT.MouseUp,
        event -> linkAt(event).filter(link -> text.getSelectionCount() == 0).ifPresent(follow));
    text.addListener(
        SWT.MouseMove,
        event ->
            text.setCursor(
                linkAt(event).isPresent()
                    ? text.getDisplay().getSystemCursor(SWT.CURSOR_HAND)
                    : null));
    text.addPaintObjectListener(MarkdownText::paintPicture);
    text.addListener(SWT.Dispose, event -> pictures.values().forEach(Image::dispose));
  }

  Control control() {
    return text;
  }

  /** Shows the page, scrolled to the heading with this anchor if there is one. */
  void show(Path file, String markdown, String anchor) {
    GC gc = new GC(text);
    try {
      int width = Math.max(300, text.getClientArea().width - 2 * MARGIN - 20);
      Typesetter page = new Typesetter(gc, width, name -> picture(file.resolveSibling(name)));
      Parser.builder()
          .extensions(List.of(TablesExtension.create()))
          .build()
          .parse(markdown)
          .accept(page);
      page.applyTo(text);
      text.setTopIndex(page.lineOf(anchor));
    } finally {
      gc.dispose();
    }
  }

  private Optional<Image> picture(Path file) {
    try {
      return Optional.of(
          pictures.computeIfAbsent(file, each -> new Image(text.getDisplay(), each.toString())));
    } catch (SWTException unreadable) {
      return Optional.empty();
    }
  }

  @NonNullByDefault({})
  private static void paintPicture(PaintObjectEvent event) {
    if (event.style != null && event.style.data instanceof Image image) {
      GlyphMetrics room = event.style.metrics;
      event.gc.setInterpolation(SWT.HIGH);
      event.gc.drawImage(
          image,
          0,
          0,
          image.getBounds().width,
          image.getBounds().height,
          event.x,
          event.y + event.ascent - room.ascent,
          room.width,
          room.ascent);
    }
  }

  private Optional<String> linkAt(Event event) {
    int offset = text.getOffsetAtPoint(new Point(event.x, event.y));
    StyleRange style =
        offset < 0 || offset >= text.getCharCount() ? null : text.getStyleRangeAtOffset(offset);
    return style != null && style.data instanceof String target
        ? Optional.of(target)
        : Optional.empty();
  }
}
