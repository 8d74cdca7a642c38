/** Keeps what a command writes from destroying what it reads. */
@NonNullByDefault
package org.flowgate.io.output;

import org.eclipse.jdt.annotation.NonNullByDefault;
