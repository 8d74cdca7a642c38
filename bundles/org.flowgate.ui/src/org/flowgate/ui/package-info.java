/**
 * What a plug-in implements to add a page, a view of results or a diagram overlay to the window.
 */
@NonNullByDefault
package org.flowgate.ui;

import org.eclipse.jdt.annotation.NonNullByDefault;
