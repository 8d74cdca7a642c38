/** The values of elements as text that can be shown, checked and set, in forms and tables. */
@NonNullByDefault
package org.flowgate.model.edit.fields;

import org.eclipse.jdt.annotation.NonNullByDefault;
