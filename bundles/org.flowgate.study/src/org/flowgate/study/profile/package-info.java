/** Reads time series of load and availability, and lines them up period by period. */
@NonNullByDefault
package org.flowgate.study.profile;

import org.eclipse.jdt.annotation.NonNullByDefault;
