package org.flowgate.drawing.map;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.flowgate.drawing.Colour;
import org.flowgate.drawing.ColourScale;
import org.flowgate.drawing.Drawing;
import org.flowgate.drawing.Palette;
import org.flowgate.drawing.Style;
import org.flowgate.drawing.Surface;
import org.flowgate.drawing.TextStyle;
import org.flowgate.model.internal.Numbers;

/** The scales and symbols that some maps share, and the key that explains them. */
public final class MapLegend {
  static final Style ZONE = Style.stroked(Palette.INK, 1.3).withDash(Style.Dash.DASHED);
  static final Style LINK = Style.stroked(Palette.BLUE, 2).withDash(Style.Dash.DOTTED);

  private static final int BANDS = 8;
  private static final double OUTLIERS = 0.02;
  private static final double LARGEST_MOVE = 15;
  private static final double ROW = 22;
  private static final double TITLE_WIDTH = 165;
  private static final Colour CONGESTED = Colour.of(0xb2182b);
  private static final TextStyle TEXT = TextStyle.of(11.5);

  private final ColourScale prices;
  private final double largestMove;
  private final double longestCongestion;
  private final Words words;

  /**
   * How figures are told.
   *
   * @param priceUnit such as "$/MWh"
   * @param congestion words a share of the time; it is used only over time
   */
  public record Words(
      String priceUnit,
      DoubleFunction<String> energy,
      DoubleFunction<String> congestion,
      boolean overTime) {}

  /** One scale for all results, whose colours a few extreme prices do not flatten. */
  public MapLegend(List<? extends MapData> results, Words words) {
    this.words = words;
    double[] all =
        results.stream()
            .flatMapToDouble(one -> buses(one).mapToDouble(one::price))
            .filter(Double::isFinite)
            .sorted()
            .toArray();
    int cut = (int) (OUTLIERS * all.length);
    ColourScale whole = ColourScale.spanning(Arrays.stream(all));
    ColourScale trimmed =
        cut == 0 ? whole : new ColourScale(all[cut], all[all.length - 1 - cut], true);
    prices = trimmed.isFlat() ? whole : trimmed;
    largestMove =
        results.stream()
            .flatMapToDouble(
                one ->
                    buses(one).mapToDouble(bus -> Math.max(one.moved(bus, 1), one.moved(bus, -1))))
            .max()
            .orElse(0);
    longestCongestion =
        results.stream()
            .flatMapToDouble(
                one ->
                    IntStream.range(0, one.network().branches().size()).mapToDouble(one::congested))
            .max()
            .orElse(0);
  }

  private static IntStream buses(MapData result) {
    return IntStream.range(0, result.network().buses().size());
  }

  Words words() {
    return words;
  }

  int bands() {
    return Double.isNaN(prices.low()) ? 0 : prices.isFlat() ? 1 : BANDS;
  }

  double step() {
    return prices.isFlat() ? 1 : (prices.high() - prices.low()) / BANDS;
  }

  double floor(int band) {
    return prices.low() + band * step();
  }

  /** Paler than the diagram's colours, so that lines and symbols stand out. */
  Colour colour(int band) {
    return prices.colour(floor(band) + step() / 2).mix(Palette.PAPER, 0.42);
  }

  Style congestion(double share) {
    return Style.stroked(
        CONGESTED, 1.6 + (words.overTime() ? 4.4 * share / Math.max(longestCongestion, share) : 2));
  }

  /**
   * A triangle whose area is in proportion to the amount. Returns at once if it would be a speck.
   */
  void move(Surface surface, double x, double y, double amount, int side) {
    double size = LARGEST_MOVE * Math.sqrt(amount / largestMove);
    if (size >= 1.5) {
      double tip = y - side * 1.6 * size;
      surface.polygon(
          new double[] {x - size, y, x + size, y, x, tip},
          Style.filled((side > 0 ? Palette.ORANGE : Palette.BLUE).withOpacity(0.9))
              .withStroke(Palette.PAPER, 0.8));
    }
  }

  /** The key, with the symbols that a result uses. */
  Drawing key(MapData result, double width) {
    List<Consumer<Surface>> rows = new ArrayList<>();
    if (bands() > 0 && buses(result).anyMatch(bus -> Double.isFinite(result.price(bus)))) {
      rows.add(surface -> priceKey(surface, width));
      rows.add(surface -> {});
    }
    if (IntStream.range(0, result.network().branches().size())
        .anyMatch(branch -> result.congested(branch) > 0)) {
      rows.add(this::congestionKey);
    }
    if (buses(result).anyMatch(bus -> result.moved(bus, 1) + result.moved(bus, -1) > 0)) {
      rows.add(this::moveKey);
    }
    if (result.network().zones().size() > 1 || !result.network().links().isEmpty()) {
      rows.add(surface -> networkKey(surface, result));
    }
    return new Drawing(
        width,
        ROW * (rows.size() + 0.5),
        surface ->
            IntStream.range(0, rows.size())
                .forEach(
                    row -> rows.get(row).accept(surface.transformed(1, 0, ROW * (row + 0.8)))));
  }

  private void priceKey(Surface surface, double width) {
    surface.text(
        (words.overTime() ? "Mean price paid, " : "Price paid, ") + words.priceUnit(), 0, 0, TEXT);
    double cell = Math.min(48, (width - TITLE_WIDTH - 24) / BANDS);
    int decimals = step() < 1 ? 2 : step() < 10 ? 1 : 0;
    for (int band = 0; band < bands(); band++) {
      surface.rectangle(TITLE_WIDTH + band * cell, -7, cell, 14, Style.filled(colour(band)));
    }
    if (bands() == 1) {
      surface.text(Numbers.fixed(prices.low(), 2) + " everywhere", TITLE_WIDTH + cell + 8, 0, TEXT);
      return;
    }
    TextStyle centred = TEXT.withAnchor(TextStyle.Anchor.MIDDLE).withColour(Palette.MUTED);
    for (int band = 0; band <= BANDS; band += 2) {
      String beyond = !prices.open() ? "" : band == 0 ? "≤" : band == BANDS ? "≥" : "";
      surface.text(
          beyond + Numbers.fixed(floor(band), decimals), TITLE_WIDTH + band * cell, 17, centred);
    }
  }

  private void congestionKey(Surface surface) {
    surface.text("Congested lines", 0, 0, TEXT);
    double x = TITLE_WIDTH;
    for (double part : words.overTime() ? new double[] {0.25, 1} : new double[] {1}) {
      surface.line(x, 0, x + 26, 0, congestion(part * longestCongestion));
      String text =
          words.overTime()
              ? words.congestion().apply(part * longestCongestion)
              : "at or beyond their limit in some stage";
      surface.text(text, x + 34, 0, TEXT);
      x += 54 + TEXT.width(text);
    }
  }

  private void moveKey(Surface surface) {
    surface.text("Redispatch", 0, 0, TEXT);
    double power = Math.pow(10, Math.floor(Math.log10(largestMove / 4)));
    double sample = power * Math.rint(largestMove / 4 / power);
    String amount = words.energy().apply(sample);
    move(surface, TITLE_WIDTH + 13, 6, sample, 1);
    surface.text(amount + " up", TITLE_WIDTH + 34, 0, TEXT);
    double x = TITLE_WIDTH + 54 + TEXT.width(amount + " up");
    move(surface, x + 13, -6, sample, -1);
    surface.text(amount + " down", x + 34, 0, TEXT);
  }

  private static void networkKey(Surface surface, MapData result) {
    surface.text("Network", 0, 0, TEXT);
    double x = TITLE_WIDTH;
    if (result.network().zones().size() > 1) {
      surface.line(x, 0, x + 26, 0, ZONE);
      surface.text("zone", x + 34, 0, TEXT);
      x += 54 + TEXT.width("zone");
    }
    if (!result.network().links().isEmpty()) {
      surface.line(x, 0, x + 26, 0, LINK);
      surface.text("DC link", x + 34, 0, TEXT);
    }
  }
}
