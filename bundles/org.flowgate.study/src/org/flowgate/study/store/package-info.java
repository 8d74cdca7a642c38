/** The folder of a study: its plan, its journal and its per-period tables. */
@NonNullByDefault
package org.flowgate.study.store;

import org.eclipse.jdt.annotation.NonNullByDefault;
