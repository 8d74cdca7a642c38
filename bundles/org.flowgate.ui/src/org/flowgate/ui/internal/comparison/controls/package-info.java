/** Small controls that the parts of the Compare page share. */
@NonNullByDefault
package org.flowgate.ui.internal.comparison.controls;

import org.eclipse.jdt.annotation.NonNullByDefault;
