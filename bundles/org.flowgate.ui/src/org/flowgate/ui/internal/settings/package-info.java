/** The user's preferences. */
@NonNullByDefault
package org.flowgate.ui.internal.settings;

import org.eclipse.jdt.annotation.NonNullByDefault;
