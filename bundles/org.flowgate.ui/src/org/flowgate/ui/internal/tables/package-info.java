/** The table pages of the case editor. */
@NonNullByDefault
package org.flowgate.ui.internal.tables;

import org.eclipse.jdt.annotation.NonNullByDefault;
