package org.flowgate.model.edit;

import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import java.util.function.Consumer;
import java.util.function.Function;
import org.flowgate.model.Case;
import org.flowgate.model.edit.internal.Recorder;
import org.flowgate.model.edit.internal.Step;

/**
 * A case being edited, with its one undo stack.
 *
 * <p>One thread edits, and may read the model freely. Other threads go through {@link #read}.
 */
public final class EditingSession {
  private final Case model;
  private final History history = new History();
  private final Recorder recorder = new Recorder();
  private final ReentrantReadWriteLock lock = new ReentrantReadWriteLock();
  private final Listeners<Change> listeners = new Listeners<>();
  private final Watched<Boolean> dirty = new Watched<>(false);
  private final AtomicLong revision = new AtomicLong();
  private final AtomicLong electricalRevision = new AtomicLong();

  /** Starts editing. From now on the model must change only inside {@link #execute}. */
  public EditingSession(Case model) {
    this.model = model;
    recorder.follow(model);
  }

  /** Returns the case. */
  public Case model() {
    return model;
  }

  /**
   * Runs an edit as one undo step. An edit that throws is rolled back, and the exception passed on.
   * A call from inside another edit becomes part of that one.
   *
   * @return false if the edit changed nothing, and so made no step
   */
  public boolean execute(String label, Runnable edit) {
    if (lock.isWriteLockedByCurrentThread()) {
      edit.run();
      return true;
    }
    Step step = record(label, edit);
    if (step.entries().isEmpty()) {
      return false;
    }
    history.push(step);
    announce(step);
    return true;
  }

  /**
   * Runs an edit that belongs to opening the case, such as its first layout: it makes no undo step
   * and leaves the dirty state alone. Once the user has edited, the recorded steps depend on the
   * present state, so it becomes an ordinary step.
   */
  public void prepare(String label, Runnable edit) {
    if (!history.isEmpty() || lock.isWriteLockedByCurrentThread()) {
      execute(label, edit);
      return;
    }
    Step step = record(label, edit);
    if (!step.entries().isEmpty()) {
      announce(step);
    }
  }

  private Step record(String label, Runnable edit) {
    lock.writeLock().lock();
    boolean completed = false;
    try {
      recorder.begin();
      edit.run();
      completed = true;
      return recorder.end(label);
    } finally {
      try {
        if (!completed) {
          recorder.end(label).reversed().apply();
        }
      } finally {
        lock.writeLock().unlock();
      }
    }
  }

  /** Tells whether there is a step to undo. */
  public boolean canUndo() {
    return history.lastDone().isPresent();
  }

  /** Tells whether there is a step to redo. */
  public boolean canRedo() {
    return history.lastUndone().isPresent();
  }

  /** Returns the name of the step that {@link #undo} would take back, or "". */
  public String undoLabel() {
    return history.lastDone().map(Step::label).orElse("");
  }

  /** Returns the name of the step that {@link #redo} would repeat, or "". */
  public String redoLabel() {
    return history.lastUndone().map(Step::label).orElse("");
  }

  /** Takes the last step back, if there is one. */
  public void undo() {
    if (canUndo()) {
      replay(history.back());
    }
  }

  /** Repeats the last undone step from its stored values, if there is one. */
  public void redo() {
    if (canRedo()) {
      replay(history.forward());
    }
  }

  private void replay(Step step) {
    lock.writeLock().lock();
    try {
      step.apply();
    } finally {
      lock.writeLock().unlock();
    }
    announce(step);
  }

  private void announce(Step step) {
    Change change = new Change(step);
    revision.incrementAndGet();
    if (!change.diagramOnly()) {
      electricalRevision.incrementAndGet();
    }
    dirty.set(!history.isSaved());
    listeners.tell(change);
  }

  /** Reads the model from any thread. Edits wait meanwhile, so take what you need and return. */
  public <T> T read(Function<Case, T> reader) {
    lock.readLock().lock();
    try {
      return reader.apply(model);
    } finally {
      lock.readLock().unlock();
    }
  }

  /** Returns a number that grows with every edit, undo and redo. */
  public long revision() {
    return revision.get();
  }

  /** Like {@link #revision}, but steps that change only the diagram do not count. */
  public long electricalRevision() {
    return electricalRevision.get();
  }

  /** Tells whether the case differs from what was last saved. */
  public boolean isDirty() {
    return dirty.get();
  }

  /** Notes that the present state is the one on disk. */
  public void markSaved() {
    history.setSaved(true);
    dirty.set(false);
  }

  /** Notes that no state on the undo stack is on disk, as after an import or a recovery. */
  public void markUnsaved() {
    history.setSaved(false);
    dirty.set(true);
  }

  /** Calls the listener whenever {@link #isDirty} changes. */
  public Subscription watchDirty(Consumer<Boolean> listener) {
    return dirty.watch(listener);
  }

  /** Calls the listener once after each edit, undo and redo. */
  public Subscription addListener(Consumer<Change> listener) {
    return listeners.add(listener);
  }
}
