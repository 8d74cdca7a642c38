/** Charts, laid out on drawing primitives so that reports and the screen show the same. */
@NonNullByDefault
package org.flowgate.report.chart;

import org.eclipse.jdt.annotation.NonNullByDefault;
