/** PyPSA's netCDF files. */
@NonNullByDefault
package org.flowgate.io.netcdf.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
