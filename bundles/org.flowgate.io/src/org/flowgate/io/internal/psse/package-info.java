/** PSS/E RAW files, versions 30 to 35. Fields have the names that the format gives them. */
@NonNullByDefault
package org.flowgate.io.internal.psse;

import org.eclipse.jdt.annotation.NonNullByDefault;
