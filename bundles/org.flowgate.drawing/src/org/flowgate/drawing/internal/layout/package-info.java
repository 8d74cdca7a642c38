/** Automatic placement of busbars. It works on plain graphs and always gives the same answer. */
@NonNullByDefault
package org.flowgate.drawing.internal.layout;

import org.eclipse.jdt.annotation.NonNullByDefault;
