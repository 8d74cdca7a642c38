/** The formats that are read with PowSyBl's libraries. Nothing here loads those. */
@NonNullByDefault
package org.flowgate.io.powsybl.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
