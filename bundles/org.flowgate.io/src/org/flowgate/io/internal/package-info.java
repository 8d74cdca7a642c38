/** What the built-in formats have in common. */
@NonNullByDefault
package org.flowgate.io.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
