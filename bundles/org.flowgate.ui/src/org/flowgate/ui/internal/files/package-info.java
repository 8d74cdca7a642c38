/** Opening, saving, importing, exporting and recovering cases. */
@NonNullByDefault
package org.flowgate.ui.internal.files;

import org.eclipse.jdt.annotation.NonNullByDefault;
