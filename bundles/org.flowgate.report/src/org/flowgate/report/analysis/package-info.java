/** What the analyses of plug-ins have found, as sentences, tables and JSON. */
@NonNullByDefault
package org.flowgate.report.analysis;

import org.eclipse.jdt.annotation.NonNullByDefault;
