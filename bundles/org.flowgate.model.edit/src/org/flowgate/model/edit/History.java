package org.flowgate.model.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.flowgate.model.edit.internal.UndoStep;

/** The undo stack, and the place on it that is on disk. */
final class History {
  private static final int LIMIT = 1000;
  private static final int NEVER_SAVED = -1;

  /**
   * A step, and the variant that is active before and after it.
   *
   * @param viewOnly whether it only shows another variant, which changes nothing that is saved
   */
  record Turn(
      UndoStep step,
      Optional<ActiveVariant> before,
      Optional<ActiveVariant> after,
      boolean viewOnly) {
    String label() {
      return step.label();
    }

    Turn reversed() {
      return new Turn(step.reversed(), after, before, viewOnly);
    }
  }

  /** The steps below {@code position} are done, the others undone. */
  private final List<Turn> steps = new ArrayList<>();

  private int position;
  private int savedPosition;

  boolean isEmpty() {
    return steps.isEmpty();
  }

  /** Adds a step that has been done, in place of those that were undone. */
  void push(Turn step) {
    steps.subList(position, steps.size()).clear();
    if (savedPosition > position) {
      savedPosition = NEVER_SAVED;
    }
    steps.add(step);
    if (steps.size() > LIMIT) {
      steps.remove(0);
      savedPosition = Math.max(NEVER_SAVED, savedPosition - 1);
    }
    position = steps.size();
  }

  Optional<Turn> lastDone() {
    return position > 0 ? Optional.of(steps.get(position - 1)) : Optional.empty();
  }

  Optional<Turn> lastUndone() {
    return position < steps.size() ? Optional.of(steps.get(position)) : Optional.empty();
  }

  /** Moves back by a step, and returns what takes that step back. */
  Turn back() {
    return steps.get(--position).reversed();
  }

  /** Moves forward by a step, and returns it. */
  Turn forward() {
    return steps.get(position++);
  }

  /** The latest steps on the base case, oldest first, back to the last save or variant. */
  List<UndoStep> recentOnBase() {
    int first = position;
    while (first > 0
        && first != savedPosition
        && steps.get(first - 1).before().isEmpty()
        && steps.get(first - 1).after().isEmpty()) {
      first--;
    }
    return steps.subList(first, position).stream().map(Turn::step).toList();
  }

  boolean isSaved() {
    return savedPosition != NEVER_SAVED
        && steps
            .subList(Math.min(position, savedPosition), Math.max(position, savedPosition))
            .stream()
            .allMatch(Turn::viewOnly);
  }

  void setSaved(boolean saved) {
    savedPosition = saved ? position : NEVER_SAVED;
  }
}
