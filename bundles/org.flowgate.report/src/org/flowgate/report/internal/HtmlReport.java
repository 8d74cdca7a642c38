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
import org.flowgate.market.Stage;
import org.flowgate.market.Wording;
import org.flowgate.market.result.Comparison;
import org.flowgate.market.result.PriceExplanation;
import org.flowgate.market.result.SchemeResult;
import org.flowgate.model.Case;
import org.flowgate.plugins.Product;
import org.flowgate.report.answers.Answers;
import org.flowgate.report.content.Accounts;
import org.flowgate.report.content.AllTables;
import org.flowgate.report.content.AuditTables;
import org.flowgate.report.content.Baseline;
import org.flowgate.report.content.ElementCharts;
import org.flowgate.report.content.Headings;
import org.flowgate.report.content.LimitTables;
import org.flowgate.report.content.SchemeCharts;
import org.flowgate.report.content.SchemeDetails;
import org.flowgate.report.content.StageChoice;
import org.flowgate.report.content.Summary;
import org.flowgate.report.content.Verdicts;
import org.flowgate.report.html.HtmlPage;
import org.flowgate.report.table.Cell;
import org.flowgate.report.table.Table;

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
    HtmlReport report = new HtmlReport(comparison);
    report.addSummary();
    report.addDiagrams(model);
    report.page.section("Charts").charts(report.charts.all());
    report.addWinners();
    report.addCongestion();
    report.page.section("Network");
    AllTables.network(comparison).forEach(report::addFolded);
    report.addDetails();
    report.page.section("Audit").table(AuditTables.findings(comparison).table());
    report.addSetUp();
    report.page.write(out);
  }

  private void addSummary() {
    page.section("Summary");
    Verdicts.of(comparison).forEach(v -> page.callout(v.topic(), v.text(), v.tone()));
    page.tableBesideCharts(
        Summary.table(comparison, Baseline.NONE).withTitle(""),
        new SchemeCharts(comparison, StageChoice.OUTCOME).all(Baseline.NONE));
    AuditTables.notes(comparison).forEach(page::paragraph);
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
    page.paragraph(
        "The outcome of each scheme, with its congestion cost. Hold Ctrl and scroll to zoom, drag to pan, double-click to reset. Click a title to enlarge.");
    page.figure(DiagramLegend.strip(diagram, Overlay.legendOf(overlays), LEGEND_WIDTH));
    page.linkedFigures(figures);
  }

  private void addWinners() {
    page.section("Winners and losers");
    Grid grid = comparison.grid();
    Baseline baseline = Baseline.firstSolved(comparison);
    Table gains = accounts(Accounts.Grouping.PARTICIPANT, Accounts.Measure.SURPLUS, baseline);
    page.tableBesideCharts(gains, List.of(charts.largest(gains, baseline)));
    if (baseline.isSet()) {
      addFolded(accounts(Accounts.Grouping.PARTICIPANT, Accounts.Measure.SURPLUS, Baseline.NONE));
    }
    addFolded(accounts(Accounts.Grouping.PARTICIPANT, Accounts.Measure.PAYMENT, Baseline.NONE));
    addFolded(accounts(Accounts.Grouping.PARTICIPANT, Accounts.Measure.DISPATCH, Baseline.NONE));
    if (Summary.hasMarketStage(comparison)) {
      addFolded(
          accounts(Accounts.Grouping.PARTICIPANT, Accounts.Measure.REDISPATCH, Baseline.NONE));
    }
    for (Accounts.Grouping grouping :
        List.of(Accounts.Grouping.ZONE, Accounts.Grouping.COORDINATOR)) {
      if ((grouping == Accounts.Grouping.ZONE ? grid.network().zones() : grid.coordinators()).size()
          > 1) {
        addFolded(accounts(grouping, Accounts.Measure.SURPLUS, baseline));
        addFolded(accounts(grouping, Accounts.Measure.PAYMENT, Baseline.NONE));
      }
    }
  }

  private Table accounts(Accounts.Grouping grouping, Accounts.Measure measure, Baseline baseline) {
    return Accounts.table(comparison, grouping, measure, StageChoice.OUTCOME, baseline).table();
  }

  private void addCongestion() {
    page.section("Congestion");
    Table rents = LimitTables.rents(comparison).table();
    if (rents.rowCount() == 0) {
      page.paragraph("No limit binds.");
      return;
    }
    page.tableBesideCharts(LimitTables.shadowPrices(comparison).table(), List.of(charts.rents()));
    addFolded(rents);
    for (SchemeResult result : comparison.results()) {
      result.outcome().ifPresent(outcome -> addDearestPrice(result, outcome.traded()));
    }
  }

  private void addDearestPrice(SchemeResult result, Stage stage) {
    Optional<GridBus> dearest = LimitTables.dearestBus(comparison.grid(), stage);
    if (dearest.isPresent() && !stage.pricingLimits().isEmpty()) {
      String title = result.label() + ": why bus " + dearest.get().id() + " has the highest price";
      addFolded(
          LimitTables.explanation(
                  comparison.grid(), title, PriceExplanation.of(stage, dearest.get().index()))
              .table());
    }
  }

  private void addDetails() {
    List<SchemeResult> detailed =
        comparison.results().stream().filter(r -> !r.details().isEmpty()).toList();
    if (!detailed.isEmpty()) {
      page.section("Scheme details");
    }
    for (SchemeResult result : detailed) {
      page.heading(Headings.of(result));
      if (!result.details().figures().isEmpty()) {
        page.table(SchemeDetails.figures(result).withTitle(""));
      }
      page.charts(SchemeDetails.charts(result));
      SchemeDetails.ownTables(result).forEach(this::addFolded);
    }
  }

  private void addSetUp() {
    page.section("Set-up").paragraph("Computed by Flowgate " + Product.version() + ".");
    AuditTables.warnings(comparison, Answers.of(comparison)).forEach(page::paragraph);
    page.table(AuditTables.options(comparison));
  }

  private void addFolded(Table table) {
    page.folded(table.title(), () -> page.table(table.withTitle("")));
  }
}
