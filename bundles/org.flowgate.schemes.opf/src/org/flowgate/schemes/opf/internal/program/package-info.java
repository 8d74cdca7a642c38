/** The AC market as a nonlinear program. Everything inside a program is per unit. */
@NonNullByDefault
package org.flowgate.schemes.opf.internal.program;

import org.eclipse.jdt.annotation.NonNullByDefault;
