/** The Power flow page of the case editor. */
@NonNullByDefault
package org.flowgate.ui.internal.powerflow;

import org.eclipse.jdt.annotation.NonNullByDefault;
