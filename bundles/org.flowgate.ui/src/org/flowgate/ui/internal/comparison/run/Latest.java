package org.flowgate.ui.internal.comparison.run;

import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.flowgate.ui.internal.widgets.Background;
import org.flowgate.ui.internal.widgets.Dialogs;

/** Computes off the UI thread, and delivers only the answer to the latest request. */
public final class Latest {
  /** The family of all jobs of the Compare page. */
  public static final Object FAMILY = new Object();

  private final Control owner;
  private final AtomicLong requests = new AtomicLong();

  /** Nothing is delivered once the owner is disposed. */
  public Latest(Control owner) {
    this.owner = owner;
  }

  /** Starts the work; {@code done} runs on the UI thread unless a later request overtakes it. */
  public <T> void compute(Supplier<T> work, Consumer<T> done) {
    compute(work, done, failure -> Dialogs.error("The comparison cannot be shown", failure));
  }

  <T> void compute(Supplier<T> work, Consumer<T> done, Consumer<Throwable> failed) {
    long request = requests.incrementAndGet();
    Display display = owner.getDisplay();
    Consumer<Runnable> deliver =
        delivery ->
            Background.later(
                display,
                () -> {
                  if (request == requests.get() && !owner.isDisposed()) {
                    delivery.run();
                  }
                });
    Job job =
        new Job("Comparing schemes") {
          @Override
          protected IStatus run(@Nullable IProgressMonitor monitor) {
            try {
              if (request == requests.get()) {
                T answer = work.get();
                deliver.accept(() -> done.accept(answer));
              }
            } catch (RuntimeException | OutOfMemoryError failure) {
              deliver.accept(() -> failed.accept(failure));
            }
            return org.eclipse.core.runtime.Status.OK_STATUS;
          }

          @Override
          public boolean belongsTo(@Nullable Object family) {
            return family == FAMILY;
          }
        };
    job.setSystem(true);
    job.schedule();
  }

  /** Drops the answer to whatever is under way. */
  public void drop() {
    requests.incrementAndGet();
  }
}
