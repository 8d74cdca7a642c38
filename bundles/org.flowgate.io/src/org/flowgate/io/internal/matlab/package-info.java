/** The small part of the MATLAB language in which MATPOWER cases are written. */
@NonNullByDefault
package org.flowgate.io.internal.matlab;

import org.eclipse.jdt.annotation.NonNullByDefault;
