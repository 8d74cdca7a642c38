/** The variants of a case beside its base case, for one period or a study. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.flowgate.report.variants;
