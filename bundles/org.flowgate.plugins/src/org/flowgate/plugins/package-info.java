/** Finds extensions and drop-in jars, with or without OSGi. */
@NonNullByDefault
package org.flowgate.plugins;

import org.eclipse.jdt.annotation.NonNullByDefault;
