/** The AC optimal power flow market, and how its outcomes are reported. */
@NonNullByDefault
package org.flowgate.schemes.opf.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
