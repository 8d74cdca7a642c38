/** Checks a case, and names its elements and features in the words that users see. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.flowgate.model.validation;
