package org.flowgate.ui.internal.study;

import java.util.List;
import org.eclipse.swt.widgets.Composite;
import org.flowgate.report.analysis.AnalysisSection;
import org.flowgate.report.content.LinkedTable;
import org.flowgate.report.powerflow.NetworkReport.Remark;
import org.flowgate.report.table.Tone;
import org.flowgate.ui.internal.context.CaseContext;
import org.flowgate.ui.internal.powerflow.FindingsPane;
import org.flowgate.ui.internal.widgets.Controls;
import org.flowgate.ui.internal.widgets.LiveJob;

/** What the analyses of plug-ins, such as transmission rights, have found over the study. */
final class StudyAnalysesView extends StudyView {
  private static final Remark NONE =
      new Remark(
          "No analysis applies to this case. The Analyses page says what each needs.", Tone.PLAIN);

  private final FindingsPane pane;
  private final LiveJob job = new LiveJob("Showing the study", this);

  private record Content(List<Remark> remarks, List<LinkedTable> tables) {}

  StudyAnalysesView(Composite parent, CaseContext context) {
    super(parent);
    pane = Controls.fill(new FindingsPane(this, context));
  }

  @Override
  void present(Stored study) {
    job.request(
        0,
        () -> content(study.results().analyses()),
        content -> pane.show(content.remarks(), content.tables()));
  }

  private static Content content(List<AnalysisSection> sections) {
    return new Content(
        sections.isEmpty()
            ? List.of(NONE)
            : sections.stream().flatMap(section -> section.remarks().stream()).toList(),
        sections.stream()
            .flatMap(section -> section.tables().stream())
            .map(LinkedTable::unlinked)
            .toList());
  }
}
