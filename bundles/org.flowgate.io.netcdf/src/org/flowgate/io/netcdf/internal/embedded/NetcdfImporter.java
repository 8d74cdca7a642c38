package org.flowgate.io.netcdf.internal.embedded;

import io.jhdf.HdfFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.flowgate.io.internal.FileHeads;
import org.flowgate.io.internal.LibraryFormat;
import org.flowgate.io.internal.pypsa.PypsaImport;
import org.flowgate.model.Case;
import org.flowgate.model.file.CaseException;

/** Opens a netCDF file and reads the PyPSA network in it. */
public final class NetcdfImporter implements LibraryFormat.Importer {
  @Override
  public Case read(Path file, Consumer<String> notes) throws CaseException, IOException {
    if (FileHeads.text(file).startsWith("CDF")) {
      throw new CaseException(
          file.toString(),
          "",
          "this is netCDF-3. Install the package netCDF4 beside PyPSA, and export the network again");
    }
    try (HdfFile hdf = new HdfFile(file)) {
      NetcdfDataset data = new NetcdfDataset(new NetcdfVariables(file.toString(), hdf));
      if (!data.tables().contains("buses")) {
        throw new CaseException(
            file.toString(),
            "",
            "holds no network as PyPSA's export_to_netcdf writes it: the variable buses_i is missing");
      }
      return PypsaImport.read(data, file, notes);
    } catch (RuntimeException e) {
      throw LibraryFormat.damaged(file, "a netCDF-4 file", e);
    }
  }
}
