/** The lossless, linear (DC) model of a network: flows, sensitivities and outages. */
@NonNullByDefault
package org.flowgate.grid.dc;

import org.eclipse.jdt.annotation.NonNullByDefault;
