/**
 * The one-line diagram on the screen: an editor page, a read-only viewer, and a canvas for
 * drawings.
 */
@NonNullByDefault
package org.flowgate.diagram;

import org.eclipse.jdt.annotation.NonNullByDefault;
