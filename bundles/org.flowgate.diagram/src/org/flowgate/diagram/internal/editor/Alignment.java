package org.flowgate.diagram.internal.editor;

import java.util.Comparator;
import java.util.List;
import org.flowgate.drawing.Point;
import org.flowgate.drawing.oneline.Arrangement;
import org.flowgate.drawing.oneline.Glyph;
import org.flowgate.model.Bus;

/** The ways to line up the selected buses: with the one chosen last, or at even distances. */
enum Alignment {
  LEFT("Align Left", true, 0),
  CENTRE("Align Centres", true, 0.5),
  RIGHT("Align Right", true, 1),
  TOP("Align Top", false, 0),
  MIDDLE("Align Middles", false, 0.5),
  BOTTOM("Align Bottom", false, 1),
  ACROSS("Space Evenly Across", true, 0.5),
  DOWN("Space Evenly Down", false, 0.5);

  private final String label;
  private final boolean sideways;
  private final double share;

  Alignment(String label, boolean sideways, double share) {
    this.label = label;
    this.sideways = sideways;
    this.share = share;
  }

  String label() {
    return label;
  }

  int leastBuses() {
    return this == ACROSS || this == DOWN ? 3 : 2;
  }

  void apply(Board board, Arrangement arrangement) {
    List<Glyph> bars =
        board.selectedBuses().stream().flatMap(bus -> board.diagram().glyph(bus).stream()).toList();
    List<Glyph> sorted = bars.stream().sorted(Comparator.comparingDouble(this::edge)).toList();
    double first = edge(sorted.get(0));
    double step = (edge(sorted.get(bars.size() - 1)) - first) / (bars.size() - 1);
    for (int i = 0; i < sorted.size(); i++) {
      Glyph bar = sorted.get(i);
      double target = leastBuses() == 3 ? first + i * step : edge(bars.get(bars.size() - 1));
      arrangement.setBar(
          (Bus) bar.element(),
          arrangement
              .bar((Bus) bar.element())
              .orElseThrow()
              .movedTo(bar.centre().moved(axis(), target - edge(bar))));
    }
  }

  private Point axis() {
    return sideways ? new Point(1, 0) : new Point(0, 1);
  }

  private double edge(Glyph bar) {
    return bar.along(share).dot(axis());
  }
}
