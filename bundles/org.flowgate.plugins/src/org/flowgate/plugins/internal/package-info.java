/** The two hosts of plug-ins: Equinox, and a flat classpath. */
@NonNullByDefault
package org.flowgate.plugins.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
