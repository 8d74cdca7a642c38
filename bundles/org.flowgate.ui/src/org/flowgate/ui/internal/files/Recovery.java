package org.flowgate.ui.internal.files;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ILog;
import org.eclipse.swt.widgets.Display;
import org.flowgate.model.edit.EditingSession;
import org.flowgate.model.edit.Subscription;
import org.flowgate.model.file.CaseFiles;
import org.flowgate.plugins.Product;
import org.flowgate.ui.internal.widgets.Background;

/**
 * Keeps a draft of every unsaved case, and finds those that a crashed workbench has left.
 *
 * <p>Each workbench has a folder of its own with a lock file. The system drops the lock however the
 * process ends, so a folder that can be locked has no living owner. One thread does all writing and
 * deleting, which keeps them in order.
 */
public final class Recovery {
  private static final int PAUSE_MS = 1500;
  private static final int SHUTDOWN_SECONDS = 5;
  private static final String LOCK = "lock";

  /** The recovery of this workbench. */
  public static final Recovery CURRENT = new Recovery(Product.userHome().resolve("recovery"));

  private final Path root;
  private final Path own;
  private final Map<Path, FileChannel> locks = new ConcurrentHashMap<>();
  private final ScheduledExecutorService writer =
      Executors.newSingleThreadScheduledExecutor(
          work -> {
            Thread thread = new Thread(work, "Recovery drafts");
            thread.setDaemon(true);
            return thread;
          });

  /** Only the writer's thread uses it. */
  private boolean lastWriteFailed;

  private Recovery(Path root) {
    this.root = root;
    own = root.resolve(UUID.randomUUID().toString());
  }

  /** Returns the folder that holds the drafts. */
  Path folder() {
    return root;
  }

  /** Keeps a draft while the case is unsaved. Closing the subscription deletes it. */
  public Subscription protect(CaseDocument document) {
    Keeper keeper = new Keeper(document);
    EditingSession session = document.session();
    List<Subscription> subscriptions =
        List.of(
            session.addListener(change -> keeper.update(PAUSE_MS)),
            session.watchDirty(dirty -> keeper.update(0)));
    keeper.update(0);
    return () -> {
      subscriptions.forEach(Subscription::close);
      keeper.want(Optional.empty(), 0);
    };
  }

  /** Returns the drafts of workbenches that have died, and keeps other workbenches off them. */
  public List<Draft> abandoned() throws IOException {
    List<Draft> drafts = new ArrayList<>();
    for (Path folder : list(root)) {
      if (!folder.equals(own) && Files.isDirectory(folder) && lock(folder)) {
        List<Draft> found = draftsIn(folder);
        if (found.isEmpty()) {
          remove(folder);
        }
        drafts.addAll(found);
      }
    }
    return drafts;
  }

  /** Deletes an abandoned draft. */
  public void discard(Draft draft) {
    submit(draft::delete, 0);
  }

  /** Deletes an abandoned draft whose case is open again, once that has a draft of its own. */
  public void supersede(Draft draft) {
    submit(
        () -> {
          if (!lastWriteFailed) {
            draft.delete();
          }
        },
        0);
  }

  /**
   * Deletes this workbench's drafts, at an exit in which the user has saved or dropped each case.
   */
  public void close() {
    try {
      submit(this::finish, 0).get(SHUTDOWN_SECONDS, TimeUnit.SECONDS);
    } catch (ExecutionException | TimeoutException e) {
      ILog.of(Recovery.class).warn("Cannot delete " + own, e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void finish() throws IOException {
    remove(own);
    // From the writer's own thread, so that no write that was still waiting can follow.
    writer.shutdownNow();
  }

  private boolean lock(Path folder) throws IOException {
    if (!locks.containsKey(folder)) {
      Files.createDirectories(folder);
      FileChannel channel =
          FileChannel.open(
              folder.resolve(LOCK), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
      if (channel.tryLock() == null) {
        channel.close();
        return false;
      }
      locks.put(folder, channel);
    }
    return true;
  }

  private void remove(Path folder) throws IOException {
    FileChannel channel = locks.remove(folder);
    if (channel != null) {
      channel.close();
      for (Path file : list(folder)) {
        Files.deleteIfExists(file);
      }
      Files.deleteIfExists(folder);
    }
  }

  private static List<Draft> draftsIn(Path folder) throws IOException {
    return list(folder).stream()
        .filter(file -> file.toString().endsWith("." + CaseFiles.EXTENSION))
        .map(Draft::new)
        .toList();
  }

  private static List<Path> list(Path folder) throws IOException {
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    try (Stream<Path> files = Files.list(folder)) {
      return files.sorted().toList();
    }
  }

  private Future<?> submit(FileWork work, int pauseMs) {
    Runnable guarded =
        () -> {
          try {
            work.run();
          } catch (IOException | RuntimeException e) {
            ILog.of(Recovery.class).warn("Cannot update the drafts in " + root, e);
          }
        };
    return writer.schedule(guarded, pauseMs, TimeUnit.MILLISECONDS);
  }

  private interface FileWork {
    void run() throws IOException;
  }

  /** The draft of one case. Edits within a pause share one write. */
  private final class Keeper {
    private final CaseDocument document;
    private final Draft draft =
        new Draft(own.resolve(UUID.randomUUID() + "." + CaseFiles.EXTENSION));
    private final Display display = Display.getCurrent();
    private final AtomicBoolean outdated = new AtomicBoolean();

    /** The origin to note in the draft, or nothing if there is to be no draft. */
    private volatile Optional<CaseOrigin> wanted = Optional.empty();

    Keeper(CaseDocument document) {
      this.document = document;
    }

    void update(int pauseMs) {
      want(
          document.session().isDirty() ? Optional.of(document.origin().get()) : Optional.empty(),
          pauseMs);
    }

    void want(Optional<CaseOrigin> origin, int pauseMs) {
      wanted = origin;
      if (!outdated.getAndSet(true) || pauseMs == 0) {
        submit(this::catchUp, pauseMs);
      }
    }

    private void catchUp() throws IOException {
      outdated.set(false);
      Optional<CaseOrigin> origin = wanted;
      boolean failed = origin.isPresent();
      try {
        if (origin.isEmpty()) {
          draft.delete();
        } else {
          lastWriteFailed = true;
          if (lock(own)) {
            draft.write(Saving.bytesOf(document.session()), origin.get());
            lastWriteFailed = false;
            failed = false;
          }
        }
      } finally {
        report(failed);
      }
    }

    private void report(boolean failed) {
      Background.later(display, () -> document.draftFailing().set(failed));
    }
  }
}
