package org.flowgate.ui.internal.comparison.run;

import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.flowgate.drawing.oneline.OneLine;
import org.flowgate.model.Case;
import org.flowgate.model.edit.EditingSession;

/** A private copy of a case, which jobs can read while the user goes on editing. */
public final class FrozenCase {
  private final Case model;
  private final long revision;
  private final long electricalRevision;
  private @Nullable OneLine diagram;

  private FrozenCase(Case original, EditingSession session) {
    model = EcoreUtil.copy(original);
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

  /** Its diagram. The first call may take seconds, so make it from a job. */
  public synchronized OneLine diagram() {
    OneLine known = diagram;
    if (known == null) {
      known = OneLine.of(model);
      diagram = known;
    }
    return known;
  }

  boolean hasSameData(EditingSession session) {
    return electricalRevision == session.electricalRevision();
  }

  boolean hasSameDrawing(EditingSession session) {
    return revision == session.revision();
  }
}
