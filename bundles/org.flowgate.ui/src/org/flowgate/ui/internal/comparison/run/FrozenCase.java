package org.flowgate.ui.internal.comparison.run;

import java.util.Optional;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.flowgate.drawing.oneline.OneLine;
import org.flowgate.drawing.oneline.Shapes;
import org.flowgate.model.Case;
import org.flowgate.model.edit.EditingSession;

/** A private copy of a case, which jobs can read while the user goes on editing. */
public final class FrozenCase {
  private static final int MOST_TO_PLACE = 300;

  private final Case model;
  private final Optional<String> variant;
  private final Case stored;
  private final long revision;
  private final long electricalRevision;
  private Optional<OneLine> diagram = Optional.empty();

  private FrozenCase(Case original, EditingSession session) {
    model = EcoreUtil.copy(original);
    variant = session.activeVariant();
    stored = variant.isPresent() ? session.storedCopy() : model;
    revision = session.revision();
    electricalRevision = session.electricalRevision();
  }

  static FrozenCase of(EditingSession session) {
    return session.read(original -> new FrozenCase(original, session));
  }

  /** The copy. Never change it. */
  public Case model() {
    return model;
  }

  /** The variant that the copy shows; none for the base case. */
  Optional<String> variant() {
    return variant;
  }

  /** The base case with all its variants. Never change it. */
  public Case stored() {
    return stored;
  }

  /**
   * Its diagram; call it from a job. A large grid has none until the diagram editor has laid it
   * out, since a second layout would only slow that one down.
   */
  public synchronized Optional<OneLine> diagram() {
    if (diagram.isEmpty()
        && Shapes.read(model).unplaced(model.getBuses()).size() <= MOST_TO_PLACE) {
      diagram = Optional.of(OneLine.of(model));
    }
    return diagram;
  }

  boolean hasSameData(EditingSession session) {
    return electricalRevision == session.electricalRevision();
  }

  boolean hasSameDrawing(EditingSession session) {
    return revision == session.revision();
  }
}
