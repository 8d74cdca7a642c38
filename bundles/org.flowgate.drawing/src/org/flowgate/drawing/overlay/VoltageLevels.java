package org.flowgate.drawing.overlay;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.flowgate.drawing.Colour;
import org.flowgate.drawing.Palette;
import org.flowgate.drawing.oneline.DiagramScope;
import org.flowgate.drawing.oneline.Figures;
import org.flowgate.drawing.oneline.Kind;
import org.flowgate.drawing.oneline.LegendKey;
import org.flowgate.drawing.oneline.Mark;
import org.flowgate.drawing.oneline.Neighbourhood;
import org.flowgate.drawing.oneline.Overlay;
import org.flowgate.drawing.oneline.Overlay.Target;
import org.flowgate.model.Branch;
import org.flowgate.model.Bus;
import org.flowgate.model.Case;

/** Colours buses and lines by their nominal voltage. */
public final class VoltageLevels {
  /** From the highest level down, as on most operators' maps: red, green, then others. */
  private static final List<Colour> COLOURS =
      List.of(
          Palette.VERMILION,
          Palette.GREEN,
          Palette.BLUE,
          Palette.PURPLE,
          Palette.ORANGE,
          Palette.SKY);

  private static final int MOST_KEYS = 12;

  private VoltageLevels() {}

  /** The nominal voltages of a case's buses in kV, highest first; 0 stands for an unknown one. */
  public static List<Double> of(Case model) {
    return model.getBuses().stream()
        .map(DiagramScope::levelOf)
        .distinct()
        .sorted(Comparator.reverseOrder())
        .toList();
  }

  /** "380 kV". */
  public static String name(double kv) {
    return kv > 0 ? Figures.brief(kv) + " kV" : "No voltage given";
  }

  /** A link between two levels keeps its plain colour. */
  public static Overlay overlay(Case model) {
    Map<Double, Mark> byLevel = new HashMap<>();
    List<LegendKey> keys = new ArrayList<>();
    for (double kv : of(model)) {
      int rank = byLevel.size();
      Colour colour =
          COLOURS
              .get(rank % COLOURS.size())
              .mix(Palette.INK, Math.min(0.8, 0.4 * Math.floorDiv(rank, COLOURS.size())));
      Mark mark = Mark.NONE.withColour(kv > 0 ? colour : Palette.FAINT);
      byLevel.put(kv, mark);
      if (rank < MOST_KEYS) {
        keys.add(new LegendKey(Kind.BUS, mark, name(kv)));
      }
    }
    Map<Target, Mark> marks = new HashMap<>();
    for (Bus bus : model.getBuses()) {
      marks.put(
          new Target(Kind.BUS, Objects.toString(bus.getId(), "")),
          byLevel.getOrDefault(DiagramScope.levelOf(bus), Mark.NONE));
    }
    for (Branch branch : model.getBranches()) {
      List<Double> levels =
          Neighbourhood.busesOf(List.of(branch)).stream()
              .map(DiagramScope::levelOf)
              .distinct()
              .toList();
      if (levels.size() == 1) {
        marks.put(
            new Target(Kind.LINE, Objects.toString(branch.getId(), "")),
            byLevel.getOrDefault(levels.get(0), Mark.NONE));
      }
    }
    return new Overlay(marks, Optional.empty(), keys);
  }
}
