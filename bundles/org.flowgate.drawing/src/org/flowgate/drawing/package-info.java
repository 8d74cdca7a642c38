/**
 * Drawing primitives that need no display, so that one piece of code serves SVG, PNG and the
 * screen.
 */
@NonNullByDefault
package org.flowgate.drawing;

import org.eclipse.jdt.annotation.NonNullByDefault;
