/** Building blocks that the AC security schemes share. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.flowgate.market.ac;
