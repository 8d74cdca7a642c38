package org.flowgate.ui.internal.widgets;

import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.Consumer;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.ProgressBar;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.PlatformUI;

/** Runs slow work off the UI thread. A progress window appears if it takes more than a moment. */
public final class Background<T> {
  private static final int PATIENCE_MS = 500;

  private final Display display = Display.getCurrent();
  private final String label;
  private final FutureTask<T> task;
  private final Consumer<T> done;
  private final Runnable otherwise;
  private @Nullable Shell progress;

  private Background(String label, Callable<T> work, Consumer<T> done, Runnable otherwise) {
    this.label = label;
    this.otherwise = otherwise;
    this.task = new FutureTask<>(work);
    this.done = done;
  }

  /**
   * Starts the work, and hands its result to {@code done} on the UI thread. A failure is shown to
   * the user instead. Cancelling interrupts the work and drops its result.
   *
   * @param label what is going on, such as "Opening case14.m"
   */
  public static <T> void run(String label, Callable<T> work, Consumer<T> done) {
    run(label, work, done, () -> {});
  }

  /** As the other {@code run}, with something to do if the work fails or is cancelled. */
  public static <T> void run(String label, Callable<T> work, Consumer<T> done, Runnable otherwise) {
    new Background<>(label, work, done, otherwise).start();
  }

  /** Work that may fail. */
  @FunctionalInterface
  public interface Work {
    void run() throws Exception;
  }

  /**
   * Runs the work off the UI thread and waits for it. The window keeps painting, but takes no
   * input. Returns false after showing a failure.
   */
  public static boolean await(String label, Work work) {
    try {
      PlatformUI.getWorkbench()
          .getProgressService()
          .busyCursorWhile(
              monitor -> {
                try {
                  work.run();
                } catch (Exception e) {
                  throw new java.lang.reflect.InvocationTargetException(e);
                }
              });
      return true;
    } catch (java.lang.reflect.InvocationTargetException e) {
      Throwable cause = e.getCause();
      Dialogs.error(label + " failed", cause == null ? e : cause);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    return false;
  }

  /** Runs on the UI thread later, unless the application has ended by then. */
  public static void later(Display display, Runnable work) {
    if (!display.isDisposed()) {
      display.asyncExec(work);
    }
  }

  private void start() {
    Job.createSystem(
            label,
            (IProgressMonitor monitor) -> {
              task.run();
              later(display, this::finish);
              return Status.OK_STATUS;
            })
        .schedule();
    display.timerExec(PATIENCE_MS, this::showProgress);
  }

  private void finish() {
    Shell shell = progress;
    if (shell != null) {
      shell.dispose();
    }
    try {
      if (task.isCancelled()) {
        otherwise.run();
      } else {
        done.accept(task.get());
      }
    } catch (ExecutionException e) {
      otherwise.run();
      Throwable cause = e.getCause();
      Dialogs.error(label + " failed", cause == null ? e : cause);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void showProgress() {
    Shell parent = Dialogs.shell();
    if (task.isDone() || parent == null) {
      return;
    }
    Shell shell = new Shell(parent, SWT.TITLE | SWT.BORDER);
    progress = shell;
    shell.setText("Flowgate");
    GridLayoutFactory.fillDefaults().margins(20, 16).spacing(0, 12).applyTo(shell);
    Controls.label(shell, label + "…", Look.ink());
    GridDataFactory.fillDefaults()
        .hint(360, SWT.DEFAULT)
        .applyTo(new ProgressBar(shell, SWT.INDETERMINATE));
    Button cancel = new Button(shell, SWT.PUSH);
    cancel.setText("Cancel");
    GridDataFactory.swtDefaults().align(SWT.END, SWT.CENTER).applyTo(cancel);
    cancel.addListener(SWT.Selection, event -> shell.close());
    shell.addListener(SWT.Close, event -> task.cancel(true));
    shell.pack();
    Rectangle around = parent.getBounds();
    Point size = shell.getSize();
    shell.setLocation(around.x + (around.width - size.x) / 2, around.y + around.height / 3);
    shell.setVisible(true);
  }
}
