/** Writes a comparison as text, CSV, JSON, HTML or a workbook. */
@NonNullByDefault
package org.flowgate.report;

import org.eclipse.jdt.annotation.NonNullByDefault;
