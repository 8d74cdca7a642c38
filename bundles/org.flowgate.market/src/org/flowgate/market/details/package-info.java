/** A scheme's own figures, tables and charts, which views draw without knowing the scheme. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.flowgate.market.details;
