/** Shows the manual that is installed beside the launcher. */
@NonNullByDefault
package org.flowgate.ui.internal.help;

import org.eclipse.jdt.annotation.NonNullByDefault;
