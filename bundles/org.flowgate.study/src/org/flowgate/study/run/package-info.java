/** Runs a study from Java, as {@code flowgate study} does. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.flowgate.study.run;
