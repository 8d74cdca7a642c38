/** What Flowgate's own bundles share about cases. It is not API. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.flowgate.model.internal;
