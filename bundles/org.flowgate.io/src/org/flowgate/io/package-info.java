/** Reads and writes cases in every known format. Start at {@link org.flowgate.io.Cases}. */
@NonNullByDefault
package org.flowgate.io;

import org.eclipse.jdt.annotation.NonNullByDefault;
