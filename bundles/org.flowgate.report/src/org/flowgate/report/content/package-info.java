/** The tables and charts of a comparison, whatever medium shows them. */
@NonNullByDefault
package org.flowgate.report.content;

import org.eclipse.jdt.annotation.NonNullByDefault;
