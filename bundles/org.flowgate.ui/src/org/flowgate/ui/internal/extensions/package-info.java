/** Reads the workbench's extension points, and serves their contributions. */
@NonNullByDefault
package org.flowgate.ui.internal.extensions;

import org.eclipse.jdt.annotation.NonNullByDefault;
