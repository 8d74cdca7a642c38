/** Turns market results and power flows into overlays for the one-line diagram. */
@NonNullByDefault
package org.flowgate.drawing.overlay;

import org.eclipse.jdt.annotation.NonNullByDefault;
