/** What the pages of one open case share: selection, problems and the verbs of the Edit menu. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.flowgate.ui.internal.context;
