/** Making, editing and showing the variants of an open case. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.flowgate.ui.internal.variants;
