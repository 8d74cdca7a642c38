/** Tables and number formats that text, CSV, workbooks, HTML and the workbench share. */
@NonNullByDefault
package org.flowgate.report.table;

import org.eclipse.jdt.annotation.NonNullByDefault;
