/** The market of Milano, Cañizares and Conejo, which keeps a voltage stability margin. */
@NonNullByDefault
package org.flowgate.schemes.opf.internal.stability;

import org.eclipse.jdt.annotation.NonNullByDefault;
