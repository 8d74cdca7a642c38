/** The views that dock around the editors, and follow the case in front. */
@NonNullByDefault
package org.flowgate.ui.internal.views;

import org.eclipse.jdt.annotation.NonNullByDefault;
