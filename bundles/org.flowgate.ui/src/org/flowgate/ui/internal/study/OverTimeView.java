package org.flowgate.ui.internal.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.flowgate.report.chart.Chart;
import org.flowgate.study.StudyException;
import org.flowgate.study.results.OverTime;
import org.flowgate.study.results.OverTime.Subject;
import org.flowgate.study.results.SchemeTotals;
import org.flowgate.ui.internal.comparison.controls.Chooser;
import org.flowgate.ui.internal.comparison.views.ChartGrid;
import org.flowgate.ui.internal.widgets.Controls;
import org.flowgate.ui.internal.widgets.LiveJob;
import org.flowgate.ui.internal.widgets.Look;

/** Charts of one scheme over any range of a study's periods. */
final class OverTimeView extends StudyView {
  private static final String OVERVIEW = "Overview";
  private static final int TIME_WIDTH = 130;
  private static final List<Subject> OF_OVERVIEW =
      List.of(Subject.DISPATCH, Subject.PRICES, Subject.FLOW, Subject.CONGESTION);

  private final Chooser schemes;
  private final Chooser subjects;
  private final Text names;
  private final Text from;
  private final Text to;
  private final Label problem;
  private final ChartGrid charts;
  private final LiveJob job = new LiveJob("Drawing the study", this);
  private OverTime.Range range = new OverTime.Range(0, 0);

  /** The charts of a range, or why there are none. */
  private record Drawn(List<Chart> charts, OverTime.Range range, String problem) {}

  OverTimeView(Composite parent) {
    super(parent);
    Composite what = Controls.bar(this, 6, Look.paper());
    schemes = new Chooser(what, "Scheme", List.of(), this::draw);
    List<String> labels =
        Stream.concat(Stream.of(OVERVIEW), Arrays.stream(Subject.values()).map(Subject::label))
            .toList();
    subjects = new Chooser(what, "Show", labels, this::chooseSubject);
    names = field(what, "Of", "");
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(100, SWT.DEFAULT)
        .applyTo(names);
    names.setEnabled(false);
    Composite when = Controls.bar(this, 11, Look.paper());
    from = field(when, "From", "the start");
    to = field(when, "Before", "the end");
    Controls.button(when, "Earlier", () -> shift(-1));
    Controls.button(when, "Later", () -> shift(1));
    Controls.button(when, "Worst Day", () -> showWorst(24))
        .setToolTipText("The day on which congestion costs most");
    Controls.button(when, "Worst Week", () -> showWorst(168))
        .setToolTipText("The week in which congestion costs most");
    Controls.button(when, "All", () -> time().ifPresent(time -> showRange(time.whole())));
    problem =
        Controls.paragraph(Controls.bar(this, 1, Look.tint(Look.warning(), 0.16)), "", Look.ink());
    Controls.include(problem.getParent(), false);
    Controls.rule(this, true);
    charts = Controls.fill(new ChartGrid(this));
  }

  @Override
  void present(Stored study) {
    schemes.setEntries(study.results().schemes().stream().map(SchemeTotals::label).toList());
    draw();
  }

  private Text field(Composite bar, String label, String ifEmpty) {
    Controls.label(bar, label, Look.muted());
    Text text = new Text(bar, SWT.BORDER | SWT.SINGLE);
    text.setMessage(ifEmpty);
    GridDataFactory.swtDefaults().hint(TIME_WIDTH, SWT.DEFAULT).applyTo(text);
    text.addListener(SWT.DefaultSelection, event -> draw());
    text.addListener(SWT.FocusOut, event -> draw());
    return text;
  }

  private List<Subject> chosen() {
    return subjects.index() == 0 ? OF_OVERVIEW : List.of(Subject.values()[subjects.index() - 1]);
  }

  private void chooseSubject() {
    String kind = subjects.index() == 0 ? "" : chosen().get(0).chosen();
    names.setText("");
    names.setMessage(kind.isEmpty() ? "" : "Ids of " + kind + ", with commas between");
    names.setEnabled(!kind.isEmpty());
    draw();
  }

  private Optional<OverTime> time() {
    return shown().map(Stored::overTime);
  }

  private void shift(int direction) {
    int length = range.to() - range.from();
    time()
        .ifPresent(
            time -> {
              int first =
                  Math.max(
                      0, Math.min(time.whole().to() - length, range.from() + direction * length));
              showRange(new OverTime.Range(first, first + length));
            });
  }

  private void showWorst(double hours) {
    time().ifPresent(time -> showRange(time.mostCongested(schemes.index(), hours)));
  }

  private void showRange(OverTime.Range wanted) {
    List<String> periods = time().map(OverTime::periods).orElse(List.of());
    range = wanted;
    from.setText(wanted.from() == 0 ? "" : periods.get(wanted.from()));
    to.setText(wanted.to() < periods.size() ? periods.get(wanted.to()) : "");
    draw();
  }

  private void draw() {
    List<Subject> wanted = chosen();
    List<String> ids =
        Arrays.stream(names.getText().split(","))
            .map(String::strip)
            .filter(id -> !id.isEmpty())
            .toList();
    int scheme = schemes.index();
    String first = from.getText();
    String end = to.getText();
    time()
        .ifPresent(
            time ->
                job.request(
                    0, () -> drawn(time, wanted, scheme, ids, first, end), this::showDrawn));
  }

  private static Drawn drawn(
      OverTime time, List<Subject> wanted, int scheme, List<String> ids, String from, String to) {
    try {
      OverTime.Range range = time.range(from, to);
      List<Chart> charts = new ArrayList<>();
      for (Subject subject : wanted) {
        Chart chart = time.chart(subject, scheme, ids, range);
        if (!chart.isEmpty() || wanted.size() == 1) {
          charts.add(chart);
        }
      }
      return new Drawn(charts, range, "");
    } catch (StudyException e) {
      return new Drawn(List.of(), time.whole(), String.valueOf(e.getMessage()));
    }
  }

  private void showDrawn(Drawn drawn) {
    range = drawn.range();
    problem.setText(Controls.literal(drawn.problem()));
    Controls.include(problem.getParent(), !drawn.problem().isEmpty());
    charts.show(drawn.charts());
    layout(true, true);
  }
}
