/** Loads and saves {@code .flowgate} files. Start at {@link org.flowgate.model.file.CaseFiles}. */
@NonNullByDefault
package org.flowgate.model.file;

import org.eclipse.jdt.annotation.NonNullByDefault;
