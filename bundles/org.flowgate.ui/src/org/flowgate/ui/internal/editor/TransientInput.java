package org.flowgate.ui.internal.editor;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IPersistableElement;
import org.flowgate.ui.internal.widgets.Icons;

/** An editor input that is no workspace resource, and is not restored at the next start. */
@NonNullByDefault({})
public interface TransientInput extends IEditorInput {
  @Override
  default boolean exists() {
    return false;
  }

  @Override
  default ImageDescriptor getImageDescriptor() {
    return Icons.descriptor("case");
  }

  @Override
  default IPersistableElement getPersistable() {
    return null;
  }

  @Override
  default <T> T getAdapter(Class<T> type) {
    return null;
  }
}
