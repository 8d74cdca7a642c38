package org.flowgate.ui.internal.files;

import java.nio.file.Path;
import org.flowgate.model.Case;
import org.flowgate.model.edit.CaseContext;
import org.flowgate.model.edit.EditingSession;

/** An open case, and the file that it came from or goes to. Use it from the UI thread. */
public final class CaseDocument {
  private final CaseContext context;
  private final Path origin;

  public CaseDocument(Case model, Path origin) {
    context = new CaseContext(new EditingSession(model));
    this.origin = origin;
  }

  public CaseContext context() {
    return context;
  }

  public Path origin() {
    return origin;
  }

  public String name() {
    return String.valueOf(origin.getFileName());
  }
}
