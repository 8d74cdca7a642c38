package org.flowgate.report.variants;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.flowgate.drawing.oneline.DiagramLegend;
import org.flowgate.drawing.oneline.OneLine;
import org.flowgate.model.Case;
import org.flowgate.report.answers.Gain;
import org.flowgate.report.chart.Chart;
import org.flowgate.report.html.HtmlPage;
import org.flowgate.report.table.Table;
import org.flowgate.report.table.TextTable;

/** The variants in a report: the answer first, then who gains and where, then what was changed. */
public final class VariantSection {
  private static final double LEGEND_WIDTH = 1160;
  private static final double DIAGRAM_WIDTH = 580;
  private static final int OPEN_SWEEP_CHARTS = 4;

  /** A larger grid is drawn for one set-up only, which keeps the file small enough to send. */
  private static final int MOST_BUSES_FOR_ALL = 200;

  private VariantSection() {}

  /** The tables and findings for a terminal; empty without variants. */
  public static String text(VariantAnswers source) {
    if (source.variants().isEmpty()) {
      return "";
    }
    VariantTables tables = new VariantTables(source);
    StringBuilder text = new StringBuilder();
    for (Table table :
        Stream.concat(
                Stream.of(tables.levels(), tables.differences()),
                Reinforcements.worth(source).stream())
            .toList()) {
      text.append('\n').append(table.title()).append("\n\n").append(TextTable.format(table));
      text.append(table.note().isEmpty() ? "" : "\n" + TextTable.paragraph("", table.note()));
    }
    text.append(source.verdicts().isEmpty() ? "" : "\nThe variants in short\n");
    source.verdicts().forEach(one -> text.append(TextTable.paragraph("- ", one.sentence())));
    return text.toString();
  }

  /** Opens a report with the variants, where they are too many for its usual columns. */
  public static void addLead(HtmlPage page, VariantAnswers source) {
    if (!source.fitsColumns()) {
      VariantTables tables = new VariantTables(source);
      page.section("The variants");
      source.verdicts().forEach(one -> page.callout(one.topic(), one.text(), one.tone()));
      addSweeps(page, new SweepCharts(source));
      page.charts(VariantCharts.savings(source).stream().toList());
      Reinforcements.worth(source).ifPresent(page::table);
      page.table(tables.differences()).folded(tables.levels());
      page.note("The next section compares the schemes in the base case.");
    }
  }

  /** Adds where the variants move prices, and their changes. It takes the base case, to draw it. */
  public static void addDetails(HtmlPage page, VariantAnswers source, Case model) {
    if (!source.variants().isEmpty()) {
      page.section("What the variants change");
      source.networkNotes().stream()
          .filter(note -> source.fitsColumns())
          .forEach(note -> page.callout(note.topic(), note.text(), note.tone()));
      Reinforcements.worth(source).filter(table -> source.fitsColumns()).ifPresent(page::table);
      addDiagrams(page, source, model);
      Table changes = new VariantTables(source).changes();
      if (source.fitsColumns()) {
        page.table(changes);
      } else {
        page.folded(changes);
      }
    }
  }

  private static Optional<Gain> mostTelling(Stream<Gain> gains) {
    ToDoubleFunction<Gain> moved = gain -> Math.abs(gain.consumers()) + Math.abs(gain.producers());
    return gains
        .filter(gain -> gain.matters(moved.applyAsDouble(gain)))
        .max(Comparator.comparingDouble(moved));
  }

  private static void addSweeps(HtmlPage page, SweepCharts sweeps) {
    List<Chart> charts =
        sweeps.metrics().stream().flatMap(metric -> sweeps.of(metric).stream()).toList();
    int open = Math.min(OPEN_SWEEP_CHARTS, charts.size());
    page.charts(charts.subList(0, open));
    if (open < charts.size()) {
      page.folded(
          "The other figures over the sweep",
          () -> page.charts(charts.subList(open, charts.size())));
    }
  }

  /** Each set-up whose prices a variant moves; that which shifts most money is unfolded. */
  private static void addDiagrams(HtmlPage page, VariantAnswers source, Case model) {
    Optional<String> first =
        mostTelling(source.answers().variantGains().stream()).map(gain -> gain.after().label());
    if (first.isEmpty()) {
      return;
    }
    OneLine diagram = OneLine.of(model);
    for (String label :
        Stream.concat(first.stream(), source.labels().stream()).distinct().toList()) {
      VariantFigures figures = new VariantFigures(source, label, model, diagram);
      List<VariantFigures.Panel> differences = figures.differences();
      Runnable both =
          () -> {
            addPanels(page, figures.levels());
            addPanels(page, differences);
          };
      if (!differences.isEmpty() && label.equals(first.get())) {
        page.heading("Prices under " + label);
        both.run();
      } else if (!differences.isEmpty() && diagram.busCount() <= MOST_BUSES_FOR_ALL) {
        page.folded("Prices under " + label, both);
      }
    }
  }

  private static void addPanels(HtmlPage page, List<VariantFigures.Panel> panels) {
    page.figure(
        DiagramLegend.strip(panels.get(0).diagram(), panels.get(0).overlay(), LEGEND_WIDTH));
    page.linkedFigures(
        panels.stream()
            .map(
                panel ->
                    new HtmlPage.Figure(
                        panel.caption(), panel.diagram().picture(panel.overlay(), DIAGRAM_WIDTH)))
            .toList());
  }
}
