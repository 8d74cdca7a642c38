/** The result of a power flow as tables, sentences and files. */
@NonNullByDefault
package org.flowgate.report.powerflow;

import org.eclipse.jdt.annotation.NonNullByDefault;
