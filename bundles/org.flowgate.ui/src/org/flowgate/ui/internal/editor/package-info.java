/** The case editor: its pages and the panels around them. */
@NonNullByDefault
package org.flowgate.ui.internal.editor;

import org.eclipse.jdt.annotation.NonNullByDefault;
