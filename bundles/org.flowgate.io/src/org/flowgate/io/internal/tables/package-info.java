/** A case as tables, whose sheets and columns follow from the Ecore model. */
@NonNullByDefault
package org.flowgate.io.internal.tables;

import org.eclipse.jdt.annotation.NonNullByDefault;
