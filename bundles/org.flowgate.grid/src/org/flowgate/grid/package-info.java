/**
 * The immutable snapshot of a case on which everything is calculated. It holds only what is in
 * service, and refers to elements by their index. Clients read its records and do not construct
 * them: components may be added.
 */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.flowgate.grid;
