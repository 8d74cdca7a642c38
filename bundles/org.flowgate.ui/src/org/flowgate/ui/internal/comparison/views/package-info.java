/** The tabs that show a comparison. */
@NonNullByDefault
package org.flowgate.ui.internal.comparison.views;

import org.eclipse.jdt.annotation.NonNullByDefault;
