package org.flowgate.model.edit;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.flowgate.model.Case;
import org.flowgate.model.change.ChangeException;
import org.flowgate.model.change.Variant;
import org.flowgate.model.edit.internal.Recorder;
import org.flowgate.model.edit.internal.UndoStep;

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
  private volatile Optional<ActiveVariant> active = Optional.empty();

  /** Starts editing. From now on the model must change only inside {@link #execute}. */
  public EditingSession(Case model) {
    this.model = model;
    recorder.follow(model);
  }

  /** Returns the case, with the changes of the active variant if there is one. */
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
    return perform(label, edit, false);
  }

  private boolean perform(String label, Runnable edit, boolean viewOnly) {
    Optional<ActiveVariant> before = active;
    UndoStep step = record(label, edit);
    if (step.entries().isEmpty() && active.equals(before)) {
      return false;
    }
    history.push(new History.Turn(step, before, active, viewOnly));
    announce(step, !active.equals(before));
    return true;
  }

  /**
   * Returns the name of the variant that the model shows and that edits go to; none for the base.
   */
  public Optional<String> activeVariant() {
    return active.map(ActiveVariant::name);
  }

  /**
   * Makes the model show a saved variant, or the base case. It is a step that can be undone, but
   * leaves nothing to save. A call from inside an edit becomes part of that one.
   *
   * @throws BadValueException if a change of the variant does not fit the case
   */
  public void activate(Optional<String> variant) {
    if (lock.isWriteLockedByCurrentThread()) {
      switchTo(variant);
    } else if (!variant.equals(activeVariant())) {
      perform("Show " + variant.orElse("Base Case"), () -> switchTo(variant), true);
    }
  }

  /**
   * Returns the names of the edits that {@link #moveRecentEditsTo} would move, oldest first: those
   * of the base case since it was last saved or a variant was shown.
   */
  public List<String> recentEdits() {
    return history.recentOnBase().stream()
        .filter(ActiveVariant::varies)
        .map(UndoStep::label)
        .toList();
  }

  /** Takes the {@link #recentEdits} out of the base case into a new variant, and shows that. */
  public void moveRecentEditsTo(String variant) {
    List<UndoStep> recent = history.recentOnBase();
    execute(
        "Variant from Edits",
        () -> {
          switchTo(Optional.empty());
          SavedVariants.add(model, new Variant(variant, List.of()));
          switchTo(Optional.of(variant));
          // The model shows the edits already. What they replaced becomes the base case.
          recent.forEach(active.orElseThrow()::remember);
        });
  }

  private void switchTo(Optional<String> name) {
    try {
      keepBaseValues();
      active.ifPresent(shown -> shown.leave(model));
      active = Optional.empty();
      keepBaseValues();
      Optional<Variant> variant = name.flatMap(wanted -> SavedVariants.find(model, wanted));
      active = variant.map(ActiveVariant::new);
      variant.ifPresent(changes -> changes.applyTo(model));
      keepBaseValues();
    } catch (ChangeException e) {
      throw new BadValueException("The variant cannot be shown: " + e.reason());
    }
  }

  /** Hands what the edit has replaced so far to the active variant. */
  private void keepBaseValues() {
    UndoStep part = recorder.part();
    active.ifPresent(shown -> shown.remember(part));
  }

  /** Returns a copy of the case as it is saved, whichever variant is active. Any thread may ask. */
  public Case storedCopy() {
    return read(
        live -> active.map(shown -> shown.stored(live)).orElseGet(() -> EcoreUtil.copy(live)));
  }

  /** Like {@link #read}, on the case as it is saved: the base case with all its variants. */
  public <T> T readStored(Function<Case, T> reader) {
    return read(live -> reader.apply(active.isPresent() ? storedCopy() : live));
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
    UndoStep step = record(label, edit);
    if (!step.entries().isEmpty()) {
      announce(step, false);
    }
  }

  private UndoStep record(String label, Runnable edit) {
    lock.writeLock().lock();
    boolean completed = false;
    Optional<ActiveVariant> before = active;
    try {
      recorder.begin();
      edit.run();
      if (active.filter(shown -> shown.isOutdated(model)).isPresent()) {
        switchTo(activeVariant());
      }
      keepBaseValues();
      completed = true;
      return recorder.end(label);
    } finally {
      try {
        if (!completed) {
          active = before;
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
    return history.lastDone().map(History.Turn::label).orElse("");
  }

  /** Returns the name of the step that {@link #redo} would repeat, or "". */
  public String redoLabel() {
    return history.lastUndone().map(History.Turn::label).orElse("");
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

  private void replay(History.Turn turn) {
    lock.writeLock().lock();
    try {
      turn.step().apply();
      active = turn.after();
    } finally {
      lock.writeLock().unlock();
    }
    announce(turn.step(), !turn.after().equals(turn.before()));
  }

  private void announce(UndoStep step, boolean switchesVariant) {
    Change change = new Change(step, switchesVariant);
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
