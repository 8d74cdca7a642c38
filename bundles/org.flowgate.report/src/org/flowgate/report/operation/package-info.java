/** An operator's questions about one dispatch: contingency analysis and sensitivities. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.flowgate.report.operation;
