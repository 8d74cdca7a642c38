/** Controls, colours and dialogs that know nothing of power systems. */
@NonNullByDefault
package org.flowgate.ui.internal.widgets;

import org.eclipse.jdt.annotation.NonNullByDefault;
