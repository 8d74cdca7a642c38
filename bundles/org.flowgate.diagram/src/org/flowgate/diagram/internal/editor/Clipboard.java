package org.flowgate.diagram.internal.editor;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.eclipse.emf.ecore.EObject;
import org.flowgate.drawing.Point;
import org.flowgate.model.internal.Deletion;

/** Cut, copy, paste and delete for one editor. What is copied is shared by all open cases. */
record Clipboard(Board board) {
  private static final AtomicReference<Optional<Copies>> CONTENT =
      new AtomicReference<>(Optional.empty());

  boolean isFilled() {
    return CONTENT.get().isPresent();
  }

  void copy() {
    CONTENT.set(Optional.of(Copies.of(board)));
  }

  void cut() {
    copy();
    remove("Cut");
  }

  void delete() {
    remove("Delete");
  }

  /** Pastes about a point, or else beside the originals. */
  void paste(Optional<Point> centre) {
    CONTENT.get().ifPresent(copies -> copies.paste(board, centre));
  }

  private void remove(String label) {
    List<EObject> doomed = board.selection();
    if (!doomed.isEmpty()) {
      board.edit(label, arrangement -> Deletion.delete(board.model(), doomed));
    }
  }
}
