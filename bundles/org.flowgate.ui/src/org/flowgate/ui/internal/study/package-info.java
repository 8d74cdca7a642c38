/** The Study page: runs schemes over the periods of profiles, and shows the sums. */
@NonNullByDefault
package org.flowgate.ui.internal.study;

import org.eclipse.jdt.annotation.NonNullByDefault;
