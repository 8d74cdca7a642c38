/** Records what an edit did to the model, so that it can be undone. */
@NonNullByDefault
package org.flowgate.model.edit.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
