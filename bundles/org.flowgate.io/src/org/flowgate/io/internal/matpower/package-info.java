/** MATPOWER case files, versions 1 and 2. */
@NonNullByDefault
package org.flowgate.io.internal.matpower;

import org.eclipse.jdt.annotation.NonNullByDefault;
