/** Chooses schemes and edits their options. */
@NonNullByDefault
package org.flowgate.ui.internal.comparison.setup;

import org.eclipse.jdt.annotation.NonNullByDefault;
