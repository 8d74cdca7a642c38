/** Reads the source data of the Reliability Test System RTS-GMLC, and grids laid out like it. */
@NonNullByDefault
package org.flowgate.io.internal.rts;

import org.eclipse.jdt.annotation.NonNullByDefault;
