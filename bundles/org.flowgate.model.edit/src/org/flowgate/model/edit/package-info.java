/** Undoable editing of a case, and what the pages of an editor share. Free of SWT. */
@NonNullByDefault
package org.flowgate.model.edit;

import org.eclipse.jdt.annotation.NonNullByDefault;
