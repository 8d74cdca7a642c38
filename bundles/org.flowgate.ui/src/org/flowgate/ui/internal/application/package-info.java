/** The window, its menus and the welcome page. */
@NonNullByDefault
package org.flowgate.ui.internal.application;

import org.eclipse.jdt.annotation.NonNullByDefault;
