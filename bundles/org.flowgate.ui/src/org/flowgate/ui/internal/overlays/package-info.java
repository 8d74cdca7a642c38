/** Shows results and other overlays on the diagram editor. */
@NonNullByDefault
package org.flowgate.ui.internal.overlays;

import org.eclipse.jdt.annotation.NonNullByDefault;
