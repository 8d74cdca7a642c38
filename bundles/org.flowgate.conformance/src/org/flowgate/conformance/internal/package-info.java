/** The cases of the conformance kit, which may change in any release. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.flowgate.conformance.internal;
