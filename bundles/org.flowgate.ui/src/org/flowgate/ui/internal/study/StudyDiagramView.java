package org.flowgate.ui.internal.study;

import java.util.List;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Scale;
import org.flowgate.diagram.DiagramViewer;
import org.flowgate.diagram.ViewLink;
import org.flowgate.drawing.oneline.OneLine;
import org.flowgate.drawing.oneline.Overlay;
import org.flowgate.model.Case;
import org.flowgate.study.PeriodOverlays;
import org.flowgate.study.StudyException;
import org.flowgate.study.results.SchemeTotals;
import org.flowgate.ui.internal.comparison.controls.Chooser;
import org.flowgate.ui.internal.comparison.views.ElementRefs;
import org.flowgate.ui.internal.context.CaseContext;
import org.flowgate.ui.internal.widgets.Controls;
import org.flowgate.ui.internal.widgets.LiveJob;
import org.flowgate.ui.internal.widgets.Look;

/** The diagram in any period of a study, with a slider that steps through them. */
final class StudyDiagramView extends StudyView {
  private static final int PLAY_MS = 400;

  private final CaseContext context;
  private final Chooser schemes;
  private final Button play;
  private final Scale slider;
  private final Label time;
  private final Label sentence;
  private final ViewLink link = new ViewLink();
  private final DiagramViewer viewer;
  private final LiveJob job = new LiveJob("Drawing the period", this);
  private final Runnable tick = this::advance;

  private Optional<Source> source = Optional.empty();

  private boolean drawing;
  private boolean overtaken;

  /** What is slow to get, and serves every period of one scheme. */
  private record Source(
      Stored study, Case model, OneLine diagram, int scheme, PeriodOverlays overlays) {}

  private record Frame(Optional<Source> source, Overlay overlay, String time, String sentence) {}

  StudyDiagramView(Composite parent, CaseContext context) {
    super(parent);
    this.context = context;
    Composite bar = Controls.wrappingBar(this, Look.paper());
    schemes = new Chooser(bar, "Scheme", List.of(), this::draw);
    play = new Button(bar, SWT.TOGGLE);
    play.setText("Play");
    play.addListener(SWT.Selection, event -> advance());
    Controls.button(bar, "Worst Period", this::showWorst)
        .setToolTipText("The period in which congestion costs most");
    slider = new Scale(bar, SWT.HORIZONTAL);
    slider.setToolTipText("The arrow keys step by a period, and Page Up and Page Down by a day");
    GridDataFactory.fillDefaults().grab(true, false).hint(240, SWT.DEFAULT).applyTo(slider);
    slider.addListener(SWT.Selection, event -> draw());
    Composite caption = Controls.bar(this, 2, Look.panel());
    time = Controls.label(caption, "", Look.ink());
    time.setFont(Look.bold());
    sentence = Controls.paragraph(caption, "Reading the study…", Look.ink());
    viewer = new DiagramViewer(this, link);
    Controls.fill(viewer.control());
    link.addSelectionChangedListener(
        event ->
            context
                .selection()
                .set(
                    ElementRefs.find(
                        context.session().model(),
                        ElementRefs.of(event.getStructuredSelection().toList()))));
  }

  @Override
  void present(Stored study) {
    schemes.setEntries(study.results().schemes().stream().map(SchemeTotals::label).toList());
    int last = study.overTime().periods().size() - 1;
    slider.setMaximum(Math.max(1, last));
    slider.setEnabled(last > 0);
    slider.setPageIncrement(
        (int) Math.max(1, Math.min(last, 24 / study.results().plan().periodHours())));
    draw();
  }

  private void showWorst() {
    shown()
        .ifPresent(
            study -> slider.setSelection(study.overTime().mostCongestedPeriod(schemes.index())));
    draw();
  }

  private void advance() {
    if (isDisposed()) {
      return;
    }
    boolean playing = play.getSelection() && isVisible();
    play.setSelection(playing);
    if (playing && !drawing) {
      slider.setSelection((slider.getSelection() + 1) % (slider.getMaximum() + 1));
      draw();
    }
    getDisplay().timerExec(playing ? PLAY_MS : -1, tick);
  }

  /**
   * One period is drawn at a time, and then the latest that was asked for, so a drag shows its way.
   */
  private void draw() {
    overtaken = drawing;
    if (!drawing && shown().isPresent()) {
      drawing = true;
      Stored study = shown().orElseThrow();
      Optional<Source> known = source.filter(each -> each.study() == study);
      int scheme = schemes.index();
      int period = Math.min(slider.getSelection(), study.overTime().periods().size() - 1);
      job.request(0, () -> frame(study, known, scheme, period), this::showFrame);
    }
  }

  private static Frame frame(Stored study, Optional<Source> known, int scheme, int period) {
    String time = study.overTime().periods().get(period).replace('T', ' ');
    try {
      Source source =
          known.isPresent() && known.get().scheme() == scheme
              ? known.get()
              : read(study, known, scheme);
      Optional<Overlay> overlay = source.overlays().of(period);
      String lack =
          study.results().plan().settings().elementTables()
              ? "The scheme has no outcome in this period. The Periods tab says why."
              : "The study was run without its tables by element, so it has no prices and flows to show.";
      return new Frame(
          Optional.of(source),
          overlay.orElse(Overlay.NONE),
          time,
          overlay.isPresent() ? study.overTime().describe(scheme, period) : lack);
    } catch (StudyException e) {
      return new Frame(known, Overlay.NONE, time, String.valueOf(e.getMessage()));
    }
  }

  private static Source read(Stored study, Optional<Source> known, int scheme)
      throws StudyException {
    Case model = known.isPresent() ? known.get().model() : study.results().plan().loadCase();
    return new Source(
        study,
        model,
        known.map(Source::diagram).orElseGet(() -> OneLine.of(model)),
        scheme,
        new PeriodOverlays(study.results(), study.overTime().periods(), scheme));
  }

  private void showFrame(Frame frame) {
    drawing = false;
    source = frame.source();
    source.ifPresent(
        drawn -> {
          viewer.show(drawn.diagram(), frame.overlay());
          link.setSelection(
              new StructuredSelection(
                  ElementRefs.find(drawn.model(), ElementRefs.of(context.selection().get()))));
        });
    time.setText(frame.time());
    sentence.setText(Controls.literal(frame.sentence()));
    time.requestLayout();
    if (overtaken) {
      draw();
    }
  }
}
