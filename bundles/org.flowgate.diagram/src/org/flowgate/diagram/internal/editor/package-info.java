/** The GEF editor: its viewer, edit parts, tools and actions. */
@NonNullByDefault
package org.flowgate.diagram.internal.editor;

import org.eclipse.jdt.annotation.NonNullByDefault;
