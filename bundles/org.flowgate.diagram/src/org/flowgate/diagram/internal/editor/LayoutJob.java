package org.flowgate.diagram.internal.editor;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.Locale;
import java.util.function.Consumer;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Display;
import org.flowgate.diagram.internal.canvas.SceneCanvas;
import org.flowgate.drawing.oneline.Arrangement;
import org.flowgate.drawing.oneline.AutoLayout;
import org.flowgate.model.Bus;
import org.flowgate.model.edit.EditingSession;

/** Runs automatic layouts in the background, in turn, and says so on the canvas. */
final class LayoutJob {
  private final EditingSession session;
  private final SceneCanvas canvas;
  private final Deque<Job> queue = new ArrayDeque<>();

  LayoutJob(EditingSession session, SceneCanvas canvas) {
    this.session = session;
    this.canvas = canvas;
    canvas.addDisposeListener(event -> queue.forEach(Job::cancel));
  }

  boolean isRunning() {
    return !queue.isEmpty();
  }

  /** Places those of the buses that an arrangement lacks, and hands the result to the UI thread. */
  void place(Collection<Bus> buses, Arrangement given, Consumer<Arrangement> done) {
    AutoLayout layout = new AutoLayout(session.model(), buses);
    Display display = canvas.getDisplay();
    queue.add(
        Job.create(
            String.format(Locale.ROOT, "Laying out %,d buses", buses.size()),
            monitor -> {
              Runnable outcome =
                  () -> canvas.setNotice("The layout did not finish. Lay Out starts it again.");
              try {
                Arrangement found =
                    layout.rest(
                        given,
                        () -> {
                          if (monitor != null && monitor.isCanceled()) {
                            throw new OperationCanceledException();
                          }
                        });
                outcome = () -> done.accept(found);
              } finally {
                finish(display, outcome);
              }
            }));
    if (queue.size() == 1) {
      startNext();
    }
  }

  private void startNext() {
    canvas.setNotice(isRunning() ? queue.element().getName() + "…" : "");
    if (isRunning()) {
      queue.element().schedule();
    }
  }

  private void finish(Display display, Runnable outcome) {
    if (!display.isDisposed()) {
      display.asyncExec(
          () -> {
            queue.remove();
            if (!canvas.isDisposed()) {
              startNext();
              outcome.run();
            }
          });
    }
  }
}
