/** The code that uses PowSyBl. It is loaded with the bundle's libraries, when a file is read. */
@NonNullByDefault
package org.flowgate.io.powsybl.internal.embedded;

import org.eclipse.jdt.annotation.NonNullByDefault;
