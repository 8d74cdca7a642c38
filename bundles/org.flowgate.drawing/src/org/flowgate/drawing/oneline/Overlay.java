package org.flowgate.drawing.oneline;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.flowgate.drawing.ColourScale;

/**
 * A result to be shown on a diagram. It names elements by id, so it needs no model.
 *
 * @param marks what it says about each element
 * @param scale what the colours of the buses mean
 * @param keys what its other signs mean
 */
public record Overlay(Map<Target, Mark> marks, Optional<Scale> scale, List<LegendKey> keys) {
  /** The bare diagram. */
  public static final Overlay NONE = new Overlay(Map.of(), Optional.empty(), List.of());

  /**
   * An element. Lines and transformers share their ids, and both go by {@link Kind#LINE}. So do
   * generators and storage, by {@link Kind#GENERATOR}.
   */
  public record Target(Kind kind, String id) {
    public Target {
      kind = kind == Kind.TRANSFORMER ? Kind.LINE : kind == Kind.STORAGE ? Kind.GENERATOR : kind;
    }
  }

  /** A colour scale, with the quantity and unit that it shows and the decimals of its ends. */
  public record Scale(String title, ColourScale colours, int decimals) {}

  /** No marks, but the scale and all the keys of overlays that are shown side by side. */
  public static Overlay legendOf(List<Overlay> overlays) {
    // A sign that the overlays word differently gets one key, with the fullest wording.
    Map<List<Object>, LegendKey> keys = new LinkedHashMap<>();
    overlays.stream()
        .flatMap(overlay -> overlay.keys().stream())
        .forEach(
            key ->
                keys.merge(
                    List.of(key.kind(), key.mark()),
                    key,
                    (a, b) -> a.text().length() < b.text().length() ? b : a));
    return new Overlay(
        Map.of(),
        overlays.stream().flatMap(overlay -> overlay.scale().stream()).findFirst(),
        List.copyOf(keys.values()));
  }

  public Mark mark(Glyph glyph) {
    return marks.isEmpty()
        ? Mark.NONE
        : marks.getOrDefault(new Target(glyph.kind(), glyph.caption().id()), Mark.NONE);
  }
}
