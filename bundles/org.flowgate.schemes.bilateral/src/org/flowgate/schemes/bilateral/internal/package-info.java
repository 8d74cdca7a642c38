/**
 * Bilateral trades that the operator steers with penalties, after Ruiz Monroy, Kita, Tanaka and
 * Hasegawa.
 */
@NonNullByDefault
package org.flowgate.schemes.bilateral.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
