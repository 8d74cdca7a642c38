package org.flowgate.report.answers;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.flowgate.drawing.Drawing;
import org.flowgate.drawing.TextStyle;
import org.flowgate.drawing.map.GridMap;
import org.flowgate.drawing.map.MapData;
import org.flowgate.drawing.map.MapLegend;
import org.flowgate.grid.Network;
import org.flowgate.model.internal.Numbers;

/** The set-ups of some answers on the map, all to one scale. */
public final class AnswerMaps {
  /** The width at which every medium draws a map, so that all show the same picture. */
  public static final double WIDTH = 570;

  /** Why there may be no map. */
  public static final String NEEDS =
      "A map needs the longitude and latitude of the buses, and a scheme that is solved.";

  private static final int MOST = 8;
  private static final double TITLE_HEIGHT = 28;
  private static final double GAP = 16;

  /** Set-ups that would give the same picture share one, under the first of them. */
  private final Map<List<Object>, List<Contender>> alike = new LinkedHashMap<>();

  private final List<Contender> shown;
  private final MapLegend legend;
  private final boolean overTime;

  private record Sums(Contender of) implements MapData {
    @Override
    public Network network() {
      return of.grid().network();
    }

    @Override
    public double price(int bus) {
      return atBus(bus, Sum.MEAN_PRICE, Double.NaN) / of.tally().get(Sum.HOURS);
    }

    @Override
    public double moved(int bus, int side) {
      return atBus(bus, side > 0 ? Sum.UP : Sum.DOWN, 0);
    }

    @Override
    public double congested(int branch) {
      return share(network().branches().get(branch).id());
    }

    @Override
    public double linkCongested(int link) {
      return share(network().links().get(link).id() + " (DC link)");
    }

    /** What it shows, as far as a reader can tell. */
    List<Object> look() {
      return List.of(
          network().links().size(),
          IntStream.range(0, network().buses().size())
              .mapToObj(
                  bus ->
                      List.of(
                          Math.round(100 * price(bus)),
                          Math.round(moved(bus, 1)),
                          Math.round(moved(bus, -1))))
              .toList(),
          IntStream.range(0, network().branches().size()).mapToObj(this::congested).toList());
    }

    private double atBus(int bus, Sum sum, double unknown) {
      BusTally buses = of.tally().buses();
      return buses.size() == network().buses().size() ? buses.get(bus, sum) : unknown;
    }

    private double share(String limit) {
      return of.tally().get(Breakdown.LIMIT, limit, Sum.CONGESTED_HOURS)
          / of.tally().get(Sum.HOURS);
    }
  }

  public AnswerMaps(Answers answers) {
    answers.solved().stream()
        .filter(one -> GridMap.isPossible(one.grid().network()))
        .forEach(
            one -> alike.computeIfAbsent(new Sums(one).look(), look -> new ArrayList<>()).add(one));
    shown = alike.values().stream().map(same -> same.get(0)).limit(MOST).toList();
    Reckoning units = answers.units();
    overTime = units.overTime();
    double hours = shown.isEmpty() ? 0 : shown.get(0).tally().get(Sum.HOURS);
    legend =
        new MapLegend(
            shown.stream().map(Sums::new).toList(),
            new MapLegend.Words(
                units.price().unit(),
                units::energy,
                share -> Numbers.fixed(Math.ceil(share * hours - 1e-6), 0) + " h",
                units.overTime()));
  }

  /** The set-ups that have a map. */
  public List<Contender> shown() {
    return shown;
  }

  /** The map of one of them, with its key. */
  public Drawing of(Contender one) {
    return GridMap.of(new Sums(one), legend, WIDTH);
  }

  /** Its name, with those of the other set-ups that look the same. */
  public String title(Contender one) {
    Set<String> labels = new HashSet<>();
    List<Contender> same =
        alike.values().stream()
            .filter(group -> group.get(0).equals(one))
            .findFirst()
            .orElse(List.of(one));
    return Contender.names(same.stream().filter(other -> labels.add(other.label())).toList());
  }

  /** How to read the maps. */
  public String note() {
    return "Colours are spread from the nearest buses, and all maps share one scale. What would look like an earlier map is left out."
        + (overTime
            ? " A price is the plain mean of the hours, where the tables weigh it by consumption."
            : "")
        + (alike.size() > MOST
            ? " These are the first " + MOST + " of " + alike.size() + " maps."
            : "");
  }

  /** The map under its title. */
  public Drawing titled(Contender one) {
    TextStyle style = TextStyle.of(14).withBold();
    String title = style.fit(title(one), WIDTH);
    return new Drawing(
            WIDTH, TITLE_HEIGHT, surface -> surface.text(title, 0, TITLE_HEIGHT / 2, style))
        .above(of(one));
  }

  /** All maps on one sheet. */
  public Drawing sheet() {
    List<Drawing> maps = shown.stream().map(this::titled).toList();
    int columns = maps.size() == 4 ? 2 : Math.min(3, maps.size());
    int rows = (maps.size() + columns - 1) / columns;
    double height = GAP + maps.stream().mapToDouble(Drawing::height).max().orElse(0);
    return new Drawing(
        GAP + columns * (WIDTH + GAP),
        rows * height,
        surface -> {
          for (int i = 0; i < maps.size(); i++) {
            int row = i / columns;
            maps.get(i)
                .paint(
                    surface.transformed(
                        1, GAP + i % columns * (WIDTH + GAP), GAP / 2 + row * height));
          }
        });
  }
}
