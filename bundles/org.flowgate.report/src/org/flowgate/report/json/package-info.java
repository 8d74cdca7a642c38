/** A streaming JSON writer. */
@NonNullByDefault
package org.flowgate.report.json;

import org.eclipse.jdt.annotation.NonNullByDefault;
