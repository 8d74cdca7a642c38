/** The Compare page of the case editor. */
@NonNullByDefault
package org.flowgate.ui.internal.comparison;

import org.eclipse.jdt.annotation.NonNullByDefault;
