package org.flowgate.ui.internal.editor;

import org.flowgate.ui.internal.files.CaseDocument;

/** Hands a case that has been read to its editor. */
record CaseInput(CaseDocument document) implements TransientInput {
  @Override
  public String getName() {
    return document.name();
  }

  @Override
  public String getToolTipText() {
    return document.origin().get().path().toString();
  }
}
