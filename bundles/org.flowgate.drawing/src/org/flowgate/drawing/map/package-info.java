/** Grids on a geographic map. */
@NonNullByDefault
package org.flowgate.drawing.map;

import org.eclipse.jdt.annotation.NonNullByDefault;
