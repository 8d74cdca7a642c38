package org.flowgate.study.results;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.flowgate.market.result.Metric;
import org.flowgate.market.run.Schemes;
import org.flowgate.plugins.Product;
import org.flowgate.report.answers.Answers;
import org.flowgate.report.answers.Contender;
import org.flowgate.report.chart.Chart;
import org.flowgate.report.content.Headings;
import org.flowgate.report.content.Verdicts;
import org.flowgate.report.html.AnswerSections;
import org.flowgate.report.html.HtmlPage;
import org.flowgate.report.html.MapSection;
import org.flowgate.report.table.Tone;
import org.flowgate.report.variants.VariantAnswers;
import org.flowgate.report.variants.VariantSection;
import org.flowgate.study.StudyException;

/** A study as one HTML file to send on: the answer first, then why, then the assumptions. */
public final class StudyHtml {
  private static final double WEEK_HOURS = 168;
  private static final int MOST_TIMELINES = 3;

  private final StudyResults base;
  private final Map<String, StudyResults> variants = new HashMap<>();
  private final VariantAnswers varied;
  private final Answers answers;
  private final HtmlPage page;

  public StudyHtml(StudyResults base) {
    this.base = base;
    varied = base.variantAnswers();
    for (int i = 0; i < varied.variants().size(); i++) {
      variants.put(varied.variants().get(i).name(), base.variants().get(i));
    }
    answers = varied.inColumns();
    page =
        new HtmlPage(
            "Study of " + base.plan().caseName(),
            base.extent() + " \u00b7 " + Headings.size(base.grid()));
  }

  /** Builds the page. Call it once. */
  public HtmlPage page() throws StudyException {
    VariantSection.addLead(page, varied);
    AnswerSections sections = new AnswerSections(page, answers);
    sections.answer(
        Stream.concat(
                Conclusions.coverage(base).stream(),
                base.variantNotes().stream()
                    .map(note -> new Verdicts.Verdict("Variant", note, Tone.NOTICE)))
            .toList(),
        base.plan().notes().size());
    sections.winners();
    sections.why();
    MapSection.addTo(page, answers);
    if (!variants.isEmpty()) {
      VariantSection.addDetails(page, varied, base.plan().loadCase());
    }
    ZoneSection.addTo(page, base);
    addOverTime();
    base.analyses().forEach(section -> section.addTo(page));
    Schemes schemes = Schemes.installed();
    page.section("Assumptions")
        .list(
            base.plan().setups().stream()
                .map(setup -> AnswerSections.described(setup.label(), setup.schemeId(), schemes))
                .toList());
    page.list(StudyReports.notes(base));
    page.note("Computed by Flowgate " + Product.version() + ".");
    addAppendix();
    return page;
  }

  /** Of the set-ups that the answer sets against each other, or else of the first. */
  private void addOverTime() throws StudyException {
    List<Contender> told =
        Verdicts.told(answers).stream()
            .flatMap(gain -> Stream.of(gain.before(), gain.after()))
            .distinct()
            .limit(MOST_TIMELINES)
            .toList();
    List<Contender> shown = told.isEmpty() ? answers.solved().stream().limit(1).toList() : told;
    if (shown.isEmpty() || base.donePeriods() < 2) {
      return;
    }
    page.section("Over time");
    Map<String, OverTime> read = new HashMap<>();
    List<Chart> whole = new ArrayList<>();
    List<Chart> close = new ArrayList<>();
    boolean weeks = base.donePeriods() * base.plan().periodHours() > 2 * WEEK_HOURS;
    OverTime.Range range = null;
    for (Contender one : shown) {
      StudyResults results = variants.getOrDefault(one.variant(), base);
      OverTime time = read.get(one.variant());
      time = time == null ? new OverTime(results) : time;
      read.put(one.variant(), time);
      int scheme =
          results.schemes().stream().map(SchemeTotals::label).toList().indexOf(one.label());
      if (range == null) {
        range = weeks ? time.mostCongested(scheme, WEEK_HOURS) : time.whole();
        for (OverTime.Subject subject :
            List.of(OverTime.Subject.DISPATCH, OverTime.Subject.CONGESTION)) {
          whole.add(named(time.chart(subject, scheme, List.of(), time.whole()), one));
        }
        for (OverTime.Subject subject :
            List.of(OverTime.Subject.DISPATCH, OverTime.Subject.FLOW, OverTime.Subject.STORAGE)) {
          close.add(named(time.chart(subject, scheme, List.of(), range), one));
        }
      }
      close.add(named(time.chart(OverTime.Subject.PRICES, scheme, List.of(), range), one));
      if (one.metric(Metric.REDISPATCH) > 0) {
        close.add(named(time.chart(OverTime.Subject.REDISPATCH, scheme, List.of(), range), one));
      }
    }
    if (weeks) {
      page.wideCharts(whole)
          .charts(StudyCharts.prices(base))
          .heading("The week in which congestion costs most")
          .charts(close);
    } else {
      page.charts(Stream.concat(whole.stream(), close.stream()).toList());
    }
  }

  private static Chart named(Chart chart, Contender one) {
    return chart.withTitle(chart.title() + one.name().substring(one.label().length()));
  }

  private void addAppendix() throws StudyException {
    page.appendix(variants.isEmpty() ? "Tables" : "Tables of the base case");
    Stream.of(
            List.of(StudyTables.totals(base)),
            StudyTables.lines(base),
            StudyTables.units(base),
            List.of(FailedPeriods.of(base).table()))
        .flatMap(List::stream)
        .filter(table -> table.rowCount() > 0)
        .forEach(page::folded);
  }
}
