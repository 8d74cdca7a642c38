/** The one-line diagram of a case: where everything stands and how it is painted. */
@NonNullByDefault
package org.flowgate.drawing.oneline;

import org.eclipse.jdt.annotation.NonNullByDefault;
