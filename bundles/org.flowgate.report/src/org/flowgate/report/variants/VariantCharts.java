package org.flowgate.report.variants;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.flowgate.model.change.Variant;
import org.flowgate.report.answers.Gain;
import org.flowgate.report.chart.Chart;
import org.flowgate.report.chart.Series;

/** Charts that set named variants side by side. */
public final class VariantCharts {
  private VariantCharts() {}

  /** The saving of each variant under each set-up; empty if none saves or costs anything. */
  public static Optional<Chart> savings(VariantAnswers source) {
    List<String> names =
        source.variants().stream().filter(one -> one.swept().isEmpty()).map(Variant::name).toList();
    List<Gain> gains =
        source.answers().variantGains().stream()
            .filter(gain -> names.contains(gain.after().variant()))
            .toList();
    if (gains.stream().noneMatch(gain -> gain.matters(gain.saving()))) {
      return Optional.empty();
    }
    List<Series> bars = new ArrayList<>();
    for (String label : source.labels()) {
      double[] savings = new double[names.size()];
      Arrays.fill(savings, Double.NaN);
      gains.stream()
          .filter(gain -> gain.after().label().equals(label))
          .forEach(gain -> savings[names.indexOf(gain.after().variant())] = gain.saving());
      bars.add(Series.of(label, Series.Mark.BARS, savings));
    }
    return Optional.of(
        new Chart(
            "Saving against the base case",
            "",
            source.answers().units().money().unit(),
            names,
            bars));
  }
}
