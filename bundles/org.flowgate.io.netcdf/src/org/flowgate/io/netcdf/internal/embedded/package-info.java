/** The code that uses jHDF. It is loaded with the bundle's libraries, when a file is read. */
@NonNullByDefault
package org.flowgate.io.netcdf.internal.embedded;

import org.eclipse.jdt.annotation.NonNullByDefault;
