/** Transmission rights: their feasibility, their auction and their settlement. */
@NonNullByDefault
package org.flowgate.rights.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
