package org.flowgate.diagram.internal.editor;

import java.util.Locale;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Display;
import org.flowgate.diagram.internal.canvas.SceneCanvas;
import org.flowgate.drawing.oneline.Arrangement;
import org.flowgate.drawing.oneline.AutoLayout;
import org.flowgate.model.edit.EditingSession;

/** Runs automatic layouts in the background, one at a time, and says so on the canvas. */
final class LayoutJob {
  private final EditingSession session;
  private final SceneCanvas canvas;
  private Optional<Job> running = Optional.empty();

  LayoutJob(EditingSession session, SceneCanvas canvas) {
    this.session = session;
    this.canvas = canvas;
    canvas.addDisposeListener(event -> running.ifPresent(Job::cancel));
  }

  boolean isRunning() {
    return running.isPresent();
  }

  /** Places the buses that an arrangement lacks, and hands the result to the UI thread. */
  void placeRest(Arrangement given, Consumer<Arrangement> done) {
    start((layout, checkpoint) -> layout.rest(given, checkpoint), done);
  }

  /** Places every bus afresh, and hands the result to the UI thread. */
  void placeAll(Consumer<Arrangement> done) {
    start(AutoLayout::all, done);
  }

  private void start(
      BiFunction<AutoLayout, Runnable, Arrangement> work, Consumer<Arrangement> done) {
    if (isRunning()) {
      return;
    }
    AutoLayout layout = new AutoLayout(session.model());
    Display display = canvas.getDisplay();
    String name =
        String.format(Locale.ROOT, "Laying out %,d buses", session.model().getBuses().size());
    Job job =
        Job.create(
            name,
            monitor -> {
              Runnable outcome =
                  () -> canvas.setNotice("The layout did not finish. Lay Out starts it again.");
              try {
                Arrangement found =
                    work.apply(
                        layout,
                        () -> {
                          if (monitor != null && monitor.isCanceled()) {
                            throw new OperationCanceledException();
                          }
                        });
                outcome = () -> done.accept(found);
              } finally {
                finish(display, outcome);
              }
            });
    running = Optional.of(job);
    canvas.setNotice(name + "…");
    job.schedule();
  }

  private void finish(Display display, Runnable outcome) {
    if (!display.isDisposed()) {
      display.asyncExec(
          () -> {
            running = Optional.empty();
            if (!canvas.isDisposed()) {
              canvas.setNotice("");
              outcome.run();
            }
          });
    }
  }
}
