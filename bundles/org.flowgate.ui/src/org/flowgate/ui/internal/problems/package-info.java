/** Live validation, and the list of problems and remarks. */
@NonNullByDefault
package org.flowgate.ui.internal.problems;

import org.eclipse.jdt.annotation.NonNullByDefault;
