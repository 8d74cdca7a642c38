package org.flowgate.ui.internal.help;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.commonmark.node.AbstractVisitor;
import org.commonmark.node.Code;
import org.commonmark.node.CustomBlock;
import org.commonmark.node.Emphasis;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Heading;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.Link;
import org.commonmark.node.ListItem;
import org.commonmark.node.Node;
import org.commonmark.node.OrderedList;
import org.commonmark.node.Paragraph;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.StrongEmphasis;
import org.commonmark.node.Text;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.GlyphMetrics;
import org.eclipse.swt.graphics.Image;
import org.flowgate.ui.internal.widgets.Look;

/** Turns the nodes of a Markdown page into text, styles and the formats of its lines. */
@NonNullByDefault({})
final class Typesetter extends AbstractVisitor {
  private static final int INDENT = 24;
  private static final int COLUMN_GAP = 22;

  /** A table is set in columns if this share of the width is left for its last one, which wraps. */
  private static final double LAST_COLUMN = 0.4;

  private final GC gc;
  private final int width;
  private final Function<String, Optional<Image>> pictures;
  private final StringBuilder out = new StringBuilder();
  private final List<StyleRange> styles = new ArrayList<>();
  private final List<Consumer<StyledText>> formats = new ArrayList<>();
  private final Map<String, Integer> anchors = new HashMap<>();
  private StyleRange pen = new StyleRange();
  private int line;
  private int depth;

  Typesetter(GC gc, int width, Function<String, Optional<Image>> pictures) {
    this.gc = gc;
    this.width = width;
    this.pictures = pictures;
  }

  void applyTo(StyledText text) {
    text.setText(out.toString());
    text.setStyleRanges(styles.toArray(StyleRange[]::new));
    formats.forEach(format -> format.accept(text));
  }

  int lineOf(String anchor) {
    return anchors.getOrDefault(anchor, 0);
  }

  @Override
  public void visit(Heading heading) {
    anchors.put(
        plain(heading)
            .toLowerCase(Locale.ROOT)
            .replaceAll("[^\\p{L}\\p{N} -]", "")
            .replace(' ', '-'),
        line);
    styled(
        style -> style.font = Look.font(Math.max(1, 10 - 3 * heading.getLevel()), SWT.BOLD),
        () -> visitChildren(heading));
    endLine(20, 0, 0);
  }

  @Override
  public void visit(Paragraph paragraph) {
    boolean first = paragraph.getParent() instanceof ListItem && paragraph.getPrevious() == null;
    visitChildren(paragraph);
    endLine(
        depth > 0 ? 4 : 9,
        INDENT * (first ? depth - 1 : depth),
        INDENT * depth,
        INDENT * depth + 1);
  }

  @Override
  public void visit(ListItem item) {
    int number = item.getParent() instanceof OrderedList list ? list.getMarkerStartNumber() : 0;
    for (Node earlier = item.getPrevious(); earlier != null; earlier = earlier.getPrevious()) {
      number++;
    }
    write((item.getParent() instanceof OrderedList ? number + "." : "•") + "\t");
    depth++;
    visitChildren(item);
    depth--;
  }

  @Override
  public void visit(FencedCodeBlock block) {
    code(block.getLiteral());
  }

  @Override
  public void visit(IndentedCodeBlock block) {
    code(block.getLiteral());
  }

  private void code(String literal) {
    int first = line;
    for (String each : literal.lines().toList()) {
      styled(style -> style.font = JFaceResources.getTextFont(), () -> write(each));
      endLine(line == first ? 9 : 0, INDENT * depth + 10, INDENT * (depth + 1));
      shade(Look.panel());
    }
  }

  @Override
  public void visit(CustomBlock table) {
    List<List<Node>> rows =
        children(table).stream()
            .flatMap(part -> children(part).stream())
            .map(Typesetter::children)
            .toList();
    int[] stops = new int[rows.get(0).size()];
    stops[0] = 6;
    for (int i = 1; i < stops.length; i++) {
      int column = i - 1;
      stops[i] =
          stops[column]
              + COLUMN_GAP
              + IntStream.range(0, rows.size())
                  .map(row -> widthOf(rows.get(row).get(column), row == 0))
                  .max()
                  .orElse(0);
    }
    int last = stops[stops.length - 1];
    int widest =
        rows.stream().mapToInt(row -> widthOf(row.get(stops.length - 1), true)).max().orElse(0);
    if (width - last >= Math.min(LAST_COLUMN * width, widest)) {
      inColumns(rows, stops);
    } else {
      rows.stream().skip(1).forEach(row -> asEntry(rows.get(0), row));
    }
  }

  private void inColumns(List<List<Node>> rows, int[] stops) {
    endLine(0, 0, 0);
    for (int i = 0; i < rows.size(); i++) {
      boolean head = i == 0;
      for (Node cell : rows.get(i)) {
        styled(style -> style.fontStyle = head ? SWT.BOLD : SWT.NORMAL, () -> visitChildren(cell));
        write(cell.getNext() == null ? "" : "\t");
      }
      endLine(0, stops[0], stops[stops.length - 1], stops);
      shade(head ? Look.rule() : i % 2 == 0 ? Look.panel() : Look.paper());
    }
  }

  /** A row of a table that is too wide: its first cell, and the others under their headings. */
  private void asEntry(List<Node> headings, List<Node> row) {
    styled(style -> style.fontStyle = SWT.BOLD, () -> visitChildren(row.get(0)));
    endLine(9, 0, 0);
    for (int i = 1; i < row.size(); i++) {
      if (row.get(i).getFirstChild() != null) {
        String heading = row.size() > 2 ? plain(headings.get(i)) + ": " : "";
        styled(style -> style.foreground = Look.muted(), () -> write(heading));
        visitChildren(row.get(i));
        endLine(0, INDENT, INDENT);
      }
    }
  }

  private int widthOf(Node node, boolean bold) {
    if (node instanceof Code || node instanceof Text) {
      gc.setFont(
          node instanceof Code ? JFaceResources.getTextFont() : bold ? Look.bold() : Look.normal());
      return gc.stringExtent(plain(node)).x;
    }
    return children(node).stream()
        .mapToInt(child -> widthOf(child, bold || node instanceof StrongEmphasis))
        .sum();
  }

  @Override
  public void visit(Text text) {
    write(text.getLiteral());
  }

  @Override
  public void visit(SoftLineBreak space) {
    write(" ");
  }

  @Override
  public void visit(HtmlInline markup) {
    write(markup.getLiteral().startsWith("<br") ? " " : markup.getLiteral());
  }

  @Override
  public void visit(Code code) {
    styled(style -> style.font = JFaceResources.getTextFont(), () -> write(code.getLiteral()));
  }

  @Override
  public void visit(Emphasis words) {
    styled(style -> style.fontStyle |= SWT.ITALIC, () -> visitChildren(words));
  }

  @Override
  public void visit(StrongEmphasis words) {
    styled(style -> style.fontStyle |= SWT.BOLD, () -> visitChildren(words));
  }

  @Override
  public void visit(Link link) {
    styled(
        style -> {
          style.foreground = Look.accent();
          style.underline = true;
          style.data = link.getDestination();
        },
        () -> visitChildren(link));
  }

  @Override
  public void visit(org.commonmark.node.Image node) {
    pictures
        .apply(node.getDestination())
        .ifPresentOrElse(
            image ->
                styled(
                    style -> {
                      int shown = Math.min(width - INDENT * depth, image.getBounds().width);
                      style.metrics =
                          new GlyphMetrics(
                              shown * image.getBounds().height / image.getBounds().width, 0, shown);
                      style.data = image;
                    },
                    () -> write("\uFFFC")),
            () -> visitChildren(node));
  }

  private void styled(Consumer<StyleRange> change, Runnable content) {
    StyleRange outer = pen;
    pen = (StyleRange) outer.clone();
    change.accept(pen);
    content.run();
    pen = outer;
  }

  private void write(String words) {
    if (!words.isEmpty()) {
      StyleRange style = (StyleRange) pen.clone();
      style.start = out.length();
      style.length = words.length();
      styles.add(style);
      out.append(words);
    }
  }

  /** All measures are in pixels. */
  private void endLine(int above, int indent, int wrapIndent, int... tabs) {
    int ended = line++;
    out.append('\n');
    formats.add(
        text -> {
          text.setLineVerticalIndent(ended, above);
          text.setLineIndent(ended, 1, indent);
          text.setLineWrapIndent(ended, 1, wrapIndent);
          if (tabs.length > 0) {
            text.setLineTabStops(ended, 1, tabs);
          }
        });
  }

  private void shade(Color colour) {
    int shaded = line - 1;
    formats.add(text -> text.setLineBackground(shaded, 1, colour));
  }

  private static List<Node> children(Node parent) {
    return Stream.iterate(parent.getFirstChild(), Objects::nonNull, Node::getNext).toList();
  }

  private static String plain(Node node) {
    if (node instanceof Text text) {
      return text.getLiteral();
    }
    return node instanceof Code code
        ? code.getLiteral()
        : children(node).stream().map(Typesetter::plain).collect(Collectors.joining());
  }
}
