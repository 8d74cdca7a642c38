/** Solves the periods of a study on Apache Spark. */
@NonNullByDefault
package org.flowgate.spark;

import org.eclipse.jdt.annotation.NonNullByDefault;
