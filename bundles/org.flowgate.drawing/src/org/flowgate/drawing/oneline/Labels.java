package org.flowgate.drawing.oneline;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.flowgate.drawing.Box;
import org.flowgate.drawing.Colour;
import org.flowgate.drawing.Palette;
import org.flowgate.drawing.Point;
import org.flowgate.drawing.TextStyle;
import org.flowgate.drawing.TextStyle.Anchor;
import org.flowgate.drawing.internal.layout.Obstacles;
import org.flowgate.drawing.oneline.Glyph.Badge;
import org.flowgate.drawing.oneline.Label.Line;
import org.flowgate.drawing.oneline.Mark.Alert;
import org.flowgate.market.Wording;

/**
 * Places labels as on a map: the most important first, each clear of symbols and of other labels,
 * and off the lines where it can be. Text stays legible at any zoom; what finds no room is left
 * out.
 */
final class Labels {
  static final TextStyle ZONE = TextStyle.of(15).withBold();

  /** Up to this many buses, every element is labelled unless the diagram is shown very small. */
  static final int SMALL_NETWORK = 40;

  /** Below this zoom, only a few labels are shown, which are quick to place. */
  static final double BUS_ZOOM = 0.22;

  private static final int MOST_ALERTS_FROM_AFAR = 8;
  private static final double LONGEST_NAME = 15;
  private static final double[] SHARES = {0.5, 0.35, 0.65, 0.2, 0.8};

  private final OneLine diagram;
  private final Overlay overlay;
  private final double zoom;
  private final boolean detailed;
  private final Obstacles obstacles;
  private final Obstacles symbols = new Obstacles(120);
  private final List<Label> placed = new ArrayList<>();

  /** A point that a label touches, and the direction in which the label lies from it. */
  private record Spot(Point point, Point way) {}

  private Labels(OneLine diagram, Overlay overlay, double zoom) {
    this.diagram = diagram;
    this.overlay = overlay;
    this.zoom = zoom;
    detailed = zoom >= (diagram.busCount() <= SMALL_NETWORK ? 0.42 : 1.05);
    obstacles = new Obstacles(120 / Math.min(1, zoom));
  }

  /** The labels of the elements that touch an area. */
  static List<Label> place(OneLine diagram, Overlay overlay, double zoom, Box area) {
    Labels labels = new Labels(diagram, overlay, zoom);
    List<Glyph> glyphs =
        diagram.glyphs().stream().filter(glyph -> glyph.bounds().intersects(area)).toList();
    if (zoom >= BUS_ZOOM) {
      glyphs.forEach(labels::block);
    }
    diagram.notes().forEach(note -> labels.obstacles.addSolid(note.box()));
    glyphs.stream()
        .filter(labels::isWanted)
        .sorted(Comparator.comparingDouble(labels::rank))
        .limit(zoom >= BUS_ZOOM ? Long.MAX_VALUE : MOST_ALERTS_FROM_AFAR)
        .forEach(labels::put);
    Set<Badge> named = new HashSet<>();
    for (Region region : diagram.regions()) {
      region.zone().filter(named::add).ifPresent(zone -> labels.name(region, zone));
    }
    return List.copyOf(labels.placed);
  }

  private void block(Glyph glyph) {
    if (glyph.kind() == Kind.BUS) {
      obstacles.addSolid(glyph.bar().box(thickness()));
      return;
    }
    obstacles.addPath(glyph.path());
    if (glyph.kind().isInjection()) {
      symbols.addSolid(Box.around(glyph.end(), 1, 1));
    }
    if (glyph.kind() != Kind.LINE || overlay.mark(glyph).direction() != 0) {
      double size =
          glyph.kind() == Kind.LINE ? 10 : glyph.kind() == Kind.LOAD ? 16 : 2 * Glyph.RADIUS;
      obstacles.addSolid(Box.around(glyph.centre(), size, size));
    }
    if (glyph.caption().badge().isPresent()) {
      obstacles.addSolid(Box.around(glyph.centre().plus(12, -9), 14, 14));
    }
  }

  private double thickness() {
    return Math.max(11, 6.5 / zoom);
  }

  private boolean isWanted(Glyph glyph) {
    Mark mark = overlay.mark(glyph);
    boolean moved = glyph.kind().isInjection() && mark.direction() != 0;
    return detailed
        || mark.alert() != Alert.NONE && !mark.value().isEmpty()
        || zoom >= BUS_ZOOM && (glyph.kind() == Kind.BUS || moved);
  }

  /** Lower goes first. */
  private double rank(Glyph glyph) {
    Mark mark = overlay.mark(glyph);
    if (glyph.kind() == Kind.BUS) {
      return (detailed ? -4 : 0) + 1 / glyph.span().length();
    }
    if (detailed && glyph.kind().isInjection()) {
      // A symbol has few places for its label, and a link many.
      return -2.6 - mark.weight() / 10;
    }
    if (mark.alert() != Alert.NONE) {
      return -mark.alert().ordinal() - mark.weight() / 2;
    }
    return (glyph.kind().isLink() ? 3 : 2) - mark.weight();
  }

  private List<Line> lines(Glyph glyph) {
    Mark mark = overlay.mark(glyph);
    boolean bus = glyph.kind() == Kind.BUS;
    TextStyle small = TextStyle.of(Math.max(bus ? 12 : 11, 9 / zoom));
    TextStyle title = bus ? TextStyle.of(Math.max(13, 9.5 / zoom)).withBold() : small;
    String name = nameOf(glyph);
    List<Line> lines = new ArrayList<>();
    if (!name.isEmpty() && (bus || detailed)) {
      title = glyph.inService() ? title : title.withColour(Palette.MUTED);
      lines.add(new Line(title.fit(name, LONGEST_NAME * title.size()), title, true));
    }
    figuresOf(glyph, mark)
        .lines()
        .forEach(line -> lines.add(new Line(line, figureStyle(glyph, mark, small), false)));
    TextStyle aside = small.withColour(Palette.MUTED);
    if (bus && diagram.labels(LabelPart.BUS_VOLTAGES) && !glyph.caption().note().isEmpty()) {
      lines.add(new Line(glyph.caption().note(), aside, false));
    }
    int leaving = diagram.leaving(glyph.element());
    if (leaving > 0) {
      lines.add(new Line("+" + Wording.count(leaving, "line"), aside, false));
    }
    return lines;
  }

  private String nameOf(Glyph glyph) {
    Glyph.Caption caption = glyph.caption();
    if (!glyph.kind().isLink()) {
      return diagram.labels(glyph.kind() == Kind.BUS ? LabelPart.BUS_NAMES : LabelPart.UNIT_NAMES)
          ? caption.label()
          : "";
    }
    if (diagram.labels(LabelPart.LINK_NAMES) && !caption.name().isEmpty()) {
      return caption.name();
    }
    return diagram.labels(LabelPart.LINK_IDS) ? caption.id() : "";
  }

  private String figuresOf(Glyph glyph, Mark mark) {
    if (glyph.kind() == Kind.BUS) {
      return diagram.labels(LabelPart.BUS_RESULTS) ? mark.value() : "";
    }
    if (!diagram.labels(glyph.kind().isLink() ? LabelPart.LINK_FIGURES : LabelPart.UNIT_FIGURES)) {
      return "";
    }
    // Where there is no outcome, the case's own figures help to see why.
    return overlay.scale().isEmpty() && mark.value().isEmpty()
        ? glyph.caption().note()
        : mark.value();
  }

  private static TextStyle figureStyle(Glyph glyph, Mark mark, TextStyle plain) {
    if (mark.alert() != Alert.NONE) {
      return plain
          .withBold()
          .withColour(
              switch (mark.alert()) {
                case BINDING -> Colour.of(0x9a5b00);
                case OUT -> Symbols.OUT;
                default -> Symbols.VIOLATED;
              });
    }
    if (glyph.kind().isInjection() && mark.direction() != 0) {
      return plain.withBold().withColour(mark.direction() > 0 ? Symbols.UP : Symbols.DOWN);
    }
    return glyph.kind() == Kind.BUS ? plain : plain.withColour(Palette.MUTED);
  }

  private List<Spot> spots(Glyph glyph) {
    List<Spot> spots = new ArrayList<>();
    Point way = glyph.span().unit();
    Point aside = way.turned();
    if (glyph.kind() == Kind.BUS) {
      Point first = glyph.bar().vertical() ? way.times(-1) : way;
      for (Point out : List.of(first, first.times(-1))) {
        spots.add(new Spot(glyph.centre().moved(out, glyph.span().length() / 2 + 8), out));
      }
      for (double share : new double[] {1, 0, 0.5}) {
        for (Point out : List.of(aside.times(-1), aside)) {
          Point edge = glyph.along(share).moved(out, thickness() / 2 + 1);
          spots.add(new Spot(edge, out));
          spots.add(new Spot(edge.moved(way, 12 - 24 * share), out.moved(way, 2 * share - 1)));
        }
      }
    } else if (glyph.kind().isLink()) {
      double gap = glyph.kind() == Kind.LINE ? Math.max(8, 4 / zoom) : 14;
      for (double share : SHARES) {
        for (Point out : List.of(aside.times(-1), aside)) {
          spots.add(new Spot(glyph.along(share).moved(out, gap), out));
        }
      }
    } else {
      for (Point out : List.of(way, aside, aside.times(-1), way.plus(aside), way.minus(aside))) {
        spots.add(new Spot(glyph.end().moved(out, Glyph.RADIUS + 3), out));
        spots.add(new Spot(glyph.end().moved(out, Glyph.RADIUS + 8), out));
      }
    }
    return spots;
  }

  /** An imported area has a bare number for its name, which would pass for a bus's. */
  static String zoneName(Badge zone) {
    return zone.name().length() <= 2 ? "Zone " + zone.name() : zone.name();
  }

  private void name(Region region, Badge zone) {
    TextStyle style = TextStyle.of(Math.max(ZONE.size(), 10.5 / zoom)).withBold();
    style = style.withColour(zone.colour().mix(Palette.INK, 0.35));
    String name = zoneName(zone);
    if (style.width(name) < 1.5 * region.bounds().width()) {
      find(
              Optional.empty(),
              List.of(new Line(style.fit(name, LONGEST_NAME * style.size()), style, true)),
              region.nameSpots().stream().map(point -> new Spot(point, Point.ORIGIN)).toList())
          .ifPresent(this::keep);
    }
  }

  /** Takes the fullest wording that is clear of every line, or else one that lies over a line. */
  private void put(Glyph glyph) {
    List<Line> lines = lines(glyph);
    List<Spot> spots = spots(glyph);
    if (lines.isEmpty() || glyph.kind() == Kind.BUS && putBus(glyph, lines, spots)) {
      return;
    }
    boolean alert = overlay.mark(glyph).alert() != Alert.NONE;
    Optional<Label> crossed = Optional.empty();
    for (List<Line> wording : wordings(glyph, lines)) {
      Optional<Label> label = find(Optional.of(glyph), wording, spots);
      if (label.isPresent() && !label.get().backed()) {
        keep(label.get());
        return;
      }
      if (crossed.isEmpty() && (alert || wording.size() == 1 && isNeeded(glyph))) {
        crossed = label;
      }
    }
    crossed.ifPresent(this::keep);
  }

  /** A label that would hide a line waits for a close view, unless it is a bus's or a move's. */
  private boolean isNeeded(Glyph glyph) {
    return zoom > 1
        || glyph.kind() == Kind.BUS
        || glyph.kind().isInjection() && overlay.mark(glyph).direction() != 0;
  }

  /** The whole label, and then ever shorter ones. A unit's result matters more than its name. */
  private List<List<Line>> wordings(Glyph glyph, List<Line> lines) {
    if (glyph.kind() != Kind.BUS && overlay.mark(glyph).alert() != Alert.NONE) {
      // What is wrong, or how full a line is, stands last.
      return IntStream.range(0, lines.size())
          .mapToObj(i -> lines.subList(i, lines.size()))
          .toList();
    }
    boolean result = glyph.kind().isInjection() && !overlay.mark(glyph).value().isEmpty();
    int first = result && detailed && lines.size() > 1 ? 1 : 0;
    List<List<Line>> wordings = new ArrayList<>(first == 0 ? List.of() : List.of(lines));
    for (int end = lines.size(); end > first; end--) {
      wordings.add(lines.subList(first, end));
    }
    return wordings;
  }

  /** Places the name and the figure of a bus: together if that hides no line, or else apart. */
  private boolean putBus(Glyph bus, List<Line> lines, List<Spot> spots) {
    Optional<Glyph> owner = Optional.of(bus);
    Optional<Label> whole = find(owner, lines, spots);
    if (lines.size() > 1 && whole.map(Label::backed).orElse(true)) {
      Optional<Label> figure =
          find(owner, lines.subList(1, lines.size()), spots).filter(found -> !found.backed());
      Optional<Label> name =
          figure.flatMap(
              taken ->
                  spots.stream()
                      .flatMap(spot -> find(owner, lines.subList(0, 1), List.of(spot)).stream())
                      .filter(found -> !found.backed() && !found.box().intersects(taken.box()))
                      .findFirst());
      if (name.isPresent()) {
        keep(name.get());
        keep(figure.orElseThrow());
        return true;
      }
    }
    whole.ifPresent(this::keep);
    return whole.isPresent();
  }

  /** The label at the first spot that is clear, or else at that which the fewest lines cross. */
  private Optional<Label> find(Optional<Glyph> owner, List<Line> lines, List<Spot> spots) {
    double width = 0;
    double height = 0;
    for (Line line : lines) {
      width = Math.max(width, line.style().width(line.text()));
      height += line.height();
    }
    Optional<Label> best = Optional.empty();
    int least = Obstacles.BLOCKED;
    for (int i = 0; i < spots.size() && least > 0 && width > 0; i++) {
      Spot spot = spots.get(i);
      int across = lean(spot.way().x());
      Point centre = spot.point().plus(across * width / 2, lean(spot.way().y()) * height / 2);
      Box box = Box.around(centre, width, height);
      int crossings = obstacles.crossings(box);
      if (crossings < least && owner.filter(glyph -> misleads(glyph, centre)).isEmpty()) {
        least = crossings;
        Anchor anchor = across == 0 ? Anchor.MIDDLE : across > 0 ? Anchor.START : Anchor.END;
        boolean backed = crossings > 0 || zoom < BUS_ZOOM && owner.isPresent();
        best = Optional.of(new Label(owner.map(Glyph::element), lines, box, anchor, backed));
      }
    }
    return best;
  }

  /** Whether a symbol's label would stand nearer to another symbol, and be read as that one's. */
  private boolean misleads(Glyph glyph, Point centre) {
    double own = centre.distance(glyph.end());
    return glyph.kind().isInjection()
        && symbols.solidsIn(Box.around(centre, 2 * own, 2 * own)).stream()
            .anyMatch(other -> other.centre().distance(centre) < own - 1);
  }

  private void keep(Label label) {
    obstacles.addSolid(label.box().grown((detailed ? 3 : 1) / zoom));
    placed.add(label);
  }

  private static int lean(double component) {
    return Math.abs(component) < 0.12 ? 0 : component > 0 ? 1 : -1;
  }
}
