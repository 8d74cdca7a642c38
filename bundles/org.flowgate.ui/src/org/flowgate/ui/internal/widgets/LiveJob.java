package org.flowgate.ui.internal.widgets;

import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;

/**
 * Keeps a result up to date off the UI thread. A burst of requests makes one run, and a result that
 * a later request has overtaken is dropped.
 */
public final class LiveJob {
  private final Control owner;
  private final Display display;
  private final String name;
  private final Job job;
  private final AtomicReference<Runnable> next = new AtomicReference<>(() -> {});
  private int requests;

  /** Nothing is delivered once the owner is disposed. */
  public LiveJob(String name, Control owner) {
    this.name = name;
    this.owner = owner;
    display = owner.getDisplay();
    job = Job.createSystem(name, (ICoreRunnable) monitor -> next.getAndSet(() -> {}).run());
    owner.addListener(SWT.Dispose, event -> job.cancel());
  }

  /** Runs the work after a pause, and hands its result to {@code done} on the UI thread. */
  public <T> void request(int pauseMs, Supplier<T> work, Consumer<T> done) {
    int request = ++requests;
    next.set(
        () -> {
          try {
            T result = work.get();
            deliver(request, () -> done.accept(result));
          } catch (RuntimeException | OutOfMemoryError failure) {
            deliver(request, () -> Dialogs.error(name + " failed", failure));
          }
        });
    job.cancel();
    job.schedule(pauseMs);
  }

  private void deliver(int request, Runnable delivery) {
    Background.later(
        display,
        () -> {
          if (request == requests && !owner.isDisposed()) {
            delivery.run();
          }
        });
  }
}
