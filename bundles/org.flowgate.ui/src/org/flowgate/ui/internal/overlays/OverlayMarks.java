package org.flowgate.ui.internal.overlays;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.flowgate.drawing.ColourScale;
import org.flowgate.drawing.oneline.Kind;
import org.flowgate.drawing.oneline.LegendKey;
import org.flowgate.drawing.oneline.Mark;
import org.flowgate.drawing.oneline.Overlay;
import org.flowgate.market.ElementRef;
import org.flowgate.ui.Markings;

/** Collects what a contribution marks, as an overlay of the drawing. */
public final class OverlayMarks implements Markings {
  private final Map<Overlay.Target, Mark> marks = new HashMap<>();
  private final Set<LegendKey> keys = new LinkedHashSet<>();
  private Optional<Overlay.Scale> scale = Optional.empty();
  private String headline = "";

  OverlayMarks() {}

  /** Lets one of Flowgate's own contributions hand over a finished overlay. */
  public static void take(Markings markings, Overlay overlay) {
    OverlayMarks own = (OverlayMarks) markings;
    own.marks.putAll(overlay.marks());
    own.keys.addAll(overlay.keys());
    own.scale = overlay.scale();
  }

  Overlay overlay() {
    return new Overlay(Map.copyOf(marks), scale, List.copyOf(keys));
  }

  String headline() {
    return headline;
  }

  @Override
  public void headline(String sentence) {
    headline = sentence;
  }

  @Override
  public void label(ElementRef element, String figure, String tooltip) {
    change(
        element,
        mark ->
            new Mark(
                mark.colour(),
                mark.alert(),
                mark.direction(),
                mark.weight(),
                mark.loading(),
                figure,
                (tooltip + "\n" + mark.detail()).strip()));
  }

  @Override
  public void colour(String title, Map<ElementRef, Double> values) {
    ColourScale colours =
        ColourScale.spanning(values.values().stream().mapToDouble(Double::doubleValue));
    if (!Double.isNaN(colours.low())) {
      scale = Optional.of(new Overlay.Scale(title, colours, 2));
    }
    values.forEach(
        (element, value) -> change(element, mark -> mark.withColour(colours.colour(value))));
  }

  @Override
  public void arrow(ElementRef element, double share) {
    change(element, mark -> mark.withArrow(share));
  }

  @Override
  public void alert(ElementRef element, boolean broken, String reason) {
    Mark.Alert alert = broken ? Mark.Alert.VIOLATED : Mark.Alert.BINDING;
    keys.add(
        new LegendKey(
            Kind.LINE,
            Mark.NONE.withAlert(alert, ""),
            broken ? "Beyond its limit" : "At its limit"));
    change(element, mark -> mark.withAlert(alert, reason));
  }

  /** Zones, interfaces and coordinators have no symbol of their own, and take no mark. */
  private void change(ElementRef element, UnaryOperator<Mark> change) {
    String name =
        element.kind() == ElementRef.Kind.BRANCH ? Kind.LINE.name() : element.kind().name();
    for (Kind kind : Kind.values()) {
      if (kind.name().equals(name)) {
        Overlay.Target target = new Overlay.Target(kind, element.id());
        marks.put(target, change.apply(marks.getOrDefault(target, Mark.NONE)));
      }
    }
  }
}
