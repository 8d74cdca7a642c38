/** Tries a scheme on ordinary and awkward networks, and reports which promises it breaks. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.flowgate.conformance;
