/** Analyses of a case and of the outcomes of its schemes, which plug-ins can add. */
@NonNullByDefault
package org.flowgate.market.analysis;

import org.eclipse.jdt.annotation.NonNullByDefault;
