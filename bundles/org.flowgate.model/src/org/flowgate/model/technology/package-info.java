/** What kind of unit a name of a fuel or carrier stands for. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.flowgate.model.technology;
