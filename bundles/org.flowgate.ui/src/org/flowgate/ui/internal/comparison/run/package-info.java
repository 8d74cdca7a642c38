/** Runs comparisons in the background and knows when they are stale. */
@NonNullByDefault
package org.flowgate.ui.internal.comparison.run;

import org.eclipse.jdt.annotation.NonNullByDefault;
