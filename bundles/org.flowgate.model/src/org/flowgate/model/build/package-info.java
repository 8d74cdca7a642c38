/** Builds small cases in code, for tests and examples. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.flowgate.model.build;
