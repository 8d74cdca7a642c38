/** Shows drawings and one-line diagrams on SWT canvases, and lets the user move about in them. */
@NonNullByDefault
package org.flowgate.diagram.internal.canvas;

import org.eclipse.jdt.annotation.NonNullByDefault;
