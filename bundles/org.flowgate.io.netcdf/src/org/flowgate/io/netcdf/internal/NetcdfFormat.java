package org.flowgate.io.netcdf.internal;

import java.io.IOException;
import java.nio.file.Path;
import org.flowgate.io.Recognition;
import org.flowgate.io.internal.FileHeads;
import org.flowgate.io.internal.LibraryFormat;

/** A PyPSA network in netCDF-4, which is an HDF5 file. */
public final class NetcdfFormat extends LibraryFormat {
  public NetcdfFormat() {
    super("PyPSA netCDF", "NetcdfImporter", "nc");
  }

  @Override
  public Recognition recognise(Path file) throws IOException {
    return FileHeads.match(file, "\\A(\\x89HDF\\r\\n|CDF[\\x01\\x02\\x05])");
  }
}
