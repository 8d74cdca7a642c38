package org.flowgate.report.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.flowgate.drawing.ColourScale;
import org.flowgate.drawing.Drawing;
import org.flowgate.drawing.oneline.DiagramLegend;
import org.flowgate.drawing.oneline.OneLine;
import org.flowgate.drawing.oneline.Overlay;
import org.flowgate.drawing.overlay.MarketOverlay;
import org.flowgate.grid.Grid;
import org.flowgate.grid.GridBus;
import org.flowgate.market.Options;
import org.flowgate.market.Stage;
import org.flowgate.market.Wording;
import org.flowgate.market.result.Comparison;
import org.flowgate.market.result.PriceExplanation;
import org.flowgate.market.result.SchemeResult;
import org.flowgate.market.run.Schemes;
import org.flowgate.model.Case;
import org.flowgate.plugins.Product;
import org.flowgate.report.analysis.AnalysisSection;
import org.flowgate.report.answers.Answers;
import org.flowgate.report.content.Accounts;
import org.flowgate.report.content.AllTables;
import org.flowgate.report.content.AuditTables;
import org.flowgate.report.content.Baseline;
import org.flowgate.report.content.ElementCharts;
import org.flowgate.report.content.Headings;
import org.flowgate.report.content.LimitTables;
import org.flowgate.report.content.SchemeDetails;
import org.flowgate.report.content.StageChoice;
import org.flowgate.report.content.Summary;
import org.flowgate.report.html.AnswerSections;
import org.flowgate.report.html.HtmlPage;
import org.flowgate.report.html.MapSection;
import org.flowgate.report.table.Cell;
import org.flowgate.report.table.Table;
import org.flowgate.report.variants.VariantAnswers;
import org.flowgate.report.variants.VariantSection;

/** The comparison as one HTML file to send on. */
public final class HtmlReport {
  private static final double LEGEND_WIDTH = 1160;
  private static final double SMALL_DIAGRAM_WIDTH = 580;
  private static final double LARGE_DIAGRAM_WIDTH = 900;
  private static final int MOST_BUSES_OF_SMALL = 30;

  private final Comparison comparison;
  private final ElementCharts charts;
  private final HtmlPage page;

  private HtmlReport(Comparison comparison) {
    this.comparison = comparison;
    charts = new ElementCharts(comparison, StageChoice.OUTCOME);
    String schemes = Wording.count(comparison.results().size(), "scheme");
    page =
        new HtmlPage(
            Headings.caseName(comparison),
            "Congestion management under "
                + schemes
                + " \u00b7 "
                + Headings.size(comparison.grid())
                + " \u00b7 Flowgate "
                + Product.version());
  }

  /** Writes the report, with diagrams of the case that was compared. */
  public static void write(Comparison comparison, Case model, OutputStream out) throws IOException {
    new HtmlReport(comparison).page(model).write(out);
  }

  private HtmlPage page(Case model) {
    VariantAnswers variants = VariantAnswers.of(comparison);
    VariantSection.addLead(page, variants);
    Answers answers = variants.inColumns();
    List<String> warnings = AuditTables.warnings(comparison, answers);
    AnswerSections sections = new AnswerSections(page, answers);
    sections.answer(List.of(), warnings.size());
    sections.winners();
    sections.why();
    page.charts(charts.all());
    MapSection.addTo(page, answers);
    addDiagrams(model);
    VariantSection.addDetails(page, variants, model);
    AnalysisSection.of(comparison).forEach(section -> section.addTo(page));
    addAssumptions(warnings);
    page.appendix("Tables");
    page.folded(Summary.table(comparison, Baseline.NONE));
    addParticipants();
    addCongestion();
    AllTables.network(comparison).forEach(page::folded);
    addDetails();
    page.folded(AuditTables.findings(comparison).table()).folded(AuditTables.options(comparison));
    return page;
  }

  private void addDiagrams(Case model) {
    List<SchemeResult> drawn =
        comparison.results().stream().filter(r -> r.isSolved() || !r.causes().isEmpty()).toList();
    if (drawn.isEmpty()) {
      return;
    }
    OneLine diagram = OneLine.of(model);
    ColourScale scale = MarketOverlay.priceScale(comparison.results());
    boolean small = diagram.busCount() <= MOST_BUSES_OF_SMALL;
    double width = small ? SMALL_DIAGRAM_WIDTH : LARGE_DIAGRAM_WIDTH;
    List<Overlay> overlays =
        drawn.stream().map(r -> StageChoice.OUTCOME.overlay(comparison, r, scale)).toList();
    List<Drawing> pictures = diagram.pictures(overlays, width);
    List<HtmlPage.Figure> figures = new ArrayList<>();
    for (SchemeResult result : drawn) {
      Cell headline = Headings.headline(comparison, result, StageChoice.OUTCOME);
      figures.add(new HtmlPage.Figure(Headings.of(result), headline, pictures.get(figures.size())));
    }
    page.section("Diagrams");
    page.note(
        "The outcome of each scheme, with its congestion cost and the prices that are paid. Hold Ctrl and scroll to zoom, drag to pan, double-click to reset. Click a title to enlarge.");
    page.figure(DiagramLegend.strip(diagram, Overlay.legendOf(overlays), LEGEND_WIDTH));
    page.linkedFigures(figures);
  }

  private void addParticipants() {
    Grid grid = comparison.grid();
    Baseline baseline = Baseline.firstSolved(comparison);
    Table gains = accounts(Accounts.Grouping.PARTICIPANT, Accounts.Measure.SURPLUS, baseline);
    page.folded(
        gains.title(),
        () ->
            page.tableBesideCharts(gains.withTitle(""), List.of(charts.largest(gains, baseline))));
    if (baseline.isSet()) {
      page.folded(accounts(Accounts.Grouping.PARTICIPANT, Accounts.Measure.SURPLUS, Baseline.NONE));
    }
    page.folded(accounts(Accounts.Grouping.PARTICIPANT, Accounts.Measure.PAYMENT, Baseline.NONE));
    page.folded(accounts(Accounts.Grouping.PARTICIPANT, Accounts.Measure.DISPATCH, Baseline.NONE));
    if (Summary.hasMarketStage(comparison)) {
      page.folded(
          accounts(Accounts.Grouping.PARTICIPANT, Accounts.Measure.REDISPATCH, Baseline.NONE));
    }
    if (grid.coordinators().size() > 1) {
      page.folded(accounts(Accounts.Grouping.COORDINATOR, Accounts.Measure.SURPLUS, baseline));
      page.folded(accounts(Accounts.Grouping.COORDINATOR, Accounts.Measure.PAYMENT, Baseline.NONE));
    }
  }

  private Table accounts(Accounts.Grouping grouping, Accounts.Measure measure, Baseline baseline) {
    return Accounts.table(comparison, grouping, measure, StageChoice.OUTCOME, baseline).table();
  }

  private void addCongestion() {

    Table rents = LimitTables.rents(comparison).table();
    if (rents.rowCount() == 0) {

      return;
    }
    page.folded(LimitTables.shadowPrices(comparison).table());
    page.folded(rents);
    for (SchemeResult result : comparison.results()) {
      result.outcome().ifPresent(outcome -> addDearestPrice(result, outcome.traded()));
    }
  }

  private void addDearestPrice(SchemeResult result, Stage stage) {
    Optional<GridBus> dearest = LimitTables.dearestBus(comparison.grid(), stage);
    if (dearest.isPresent() && !stage.pricingLimits().isEmpty()) {
      String title = result.label() + ": why bus " + dearest.get().id() + " has the highest price";
      page.folded(
          LimitTables.explanation(
                  comparison.grid(), title, PriceExplanation.of(stage, dearest.get().index()))
              .table());
    }
  }

  private void addDetails() {
    for (SchemeResult result : comparison.results()) {
      if (!result.details().isEmpty()) {
        page.folded(
            "Details of " + Headings.of(result),
            () -> {
              page.charts(SchemeDetails.charts(result.details()));
              SchemeDetails.tables(result.details()).forEach(page::table);
            });
      }
    }
  }

  private void addAssumptions(List<String> warnings) {
    Schemes schemes = Schemes.installed();
    List<String> notes = new ArrayList<>(warnings);
    for (SchemeResult result : comparison.results()) {
      Options options = result.options();
      List<String> set =
          options.declared().stream()
              .filter(option -> !options.text(option).equals(option.defaultText()))
              .map(option -> option.id() + " = " + options.text(option))
              .toList();
      notes.add(
          AnswerSections.described(result.label(), result.schemeId(), schemes)
              + (set.isEmpty() ? "" : " It ran with " + String.join(", ", set) + "."));
    }
    notes.addAll(AuditTables.notes(comparison));
    notes.add(
        "The figures are rates for one period. The audit has recomputed all flows on the full network.");
    page.section("Assumptions").list(notes);
  }
}
