package org.flowgate.ui.internal.editor;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IPersistableElement;
import org.flowgate.ui.internal.files.CaseDocument;
import org.flowgate.ui.internal.widgets.Icons;

/** Hands a case that has been read to its editor. The product has no workspace resources. */
@NonNullByDefault({})
record CaseInput(CaseDocument document) implements IEditorInput {
  @Override
  public boolean exists() {
    return false;
  }

  @Override
  public ImageDescriptor getImageDescriptor() {
    return Icons.descriptor("case");
  }

  @Override
  public String getName() {
    return document.name();
  }

  @Override
  public IPersistableElement getPersistable() {
    return null;
  }

  @Override
  public String getToolTipText() {
    return document.origin().toString();
  }

  @Override
  public <T> T getAdapter(Class<T> type) {
    return null;
  }
}
