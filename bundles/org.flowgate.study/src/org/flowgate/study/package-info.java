/** Runs schemes over many periods, on this machine or on a cluster. */
@NonNullByDefault
package org.flowgate.study;

import org.eclipse.jdt.annotation.NonNullByDefault;
