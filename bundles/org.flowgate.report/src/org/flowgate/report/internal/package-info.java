/** One writer for each report format. */
@NonNullByDefault
package org.flowgate.report.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
