/** The properties panel and the bid editor. */
@NonNullByDefault
package org.flowgate.ui.internal.properties;

import org.eclipse.jdt.annotation.NonNullByDefault;
