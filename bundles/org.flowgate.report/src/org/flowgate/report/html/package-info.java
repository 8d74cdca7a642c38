/** Self-contained HTML pages of tables and drawings. */
@NonNullByDefault
package org.flowgate.report.html;

import org.eclipse.jdt.annotation.NonNullByDefault;
