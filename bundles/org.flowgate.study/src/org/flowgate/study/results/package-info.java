/** Sums a study's periods, and shows the sums as tables, charts, JSON and HTML. */
@NonNullByDefault
package org.flowgate.study.results;

import org.eclipse.jdt.annotation.NonNullByDefault;
