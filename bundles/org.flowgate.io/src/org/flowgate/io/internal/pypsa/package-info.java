/** Reads and writes PyPSA networks. Attributes have the names and meanings of PyPSA 1.1. */
@NonNullByDefault
package org.flowgate.io.internal.pypsa;

import org.eclipse.jdt.annotation.NonNullByDefault;
