package org.flowgate.io.powsybl.internal.embedded;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.flowgate.io.internal.FileHeads;
import org.flowgate.io.internal.LibraryFormat;
import org.flowgate.io.internal.matlab.NumberMatrix;
import org.flowgate.io.internal.matlab.Value;
import org.flowgate.io.internal.matpower.MatpowerFormat;
import org.flowgate.model.Case;
import org.flowgate.model.file.CaseException;
import org.flowgate.sheets.SheetLimits;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.types.Array;
import us.hebi.matlab.mat.types.Cell;
import us.hebi.matlab.mat.types.Char;
import us.hebi.matlab.mat.types.MatFile;
import us.hebi.matlab.mat.types.Source;
import us.hebi.matlab.mat.types.Sources;
import us.hebi.matlab.mat.types.Struct;

/**
 * Reads a MAT-file with the library that PowSyBl uses. Its variables go to the reader of {@code .m}
 * files, because PowSyBl's network has no place for the costs.
 */
public final class MatSource implements LibraryFormat.Importer {
  private double cells;

  @Override
  public Case read(Path file, Consumer<String> notes) throws CaseException, IOException {
    if (FileHeads.text(file).matches("(?s)MATLAB ([6-9]|\\d\\d).*")) {
      throw new CaseException(
          file.toString(),
          "",
          "MAT-files of version 7.3 and later cannot be read. Save the case with the option -v7");
    }
    byte[] content = Files.readAllBytes(file);
    Map<String, Value> variables = new LinkedHashMap<>();
    try (Source source = Sources.wrap(content);
        MatFile mat = Mat5.newReader(source).readMat()) {
      for (MatFile.Entry entry : mat.getEntries()) {
        variables.put(entry.getName(), value(entry.getValue()));
      }
    } catch (IOException | RuntimeException e) {
      throw LibraryFormat.damaged(file, "a MAT-file of version 5 to 7", e);
    }
    return MatpowerFormat.read(file, variables, notes);
  }

  /** What no case has, such as a function handle, becomes an empty matrix. */
  private Value value(Array array) {
    int rows = array.getNumRows();
    int columns = array.getNumCols();
    cells += (double) rows * columns;
    if (cells * Double.BYTES > SheetLimits.UNPACKED_BYTES) {
      throw new IllegalArgumentException(
          "it unpacks to more than the limit of " + (SheetLimits.UNPACKED_BYTES >> 20) + " MB");
    }
    if (array instanceof Char text) {
      return new Value.Text(rows == 1 ? text.getString() : "");
    }
    if (array instanceof Struct struct && struct.getNumElements() == 1) {
      Map<String, Value> fields = new LinkedHashMap<>();
      struct.getFieldNames().forEach(name -> fields.put(name, value(struct.get(name))));
      return new Value.Struct(fields);
    }
    if (array instanceof Cell cell && columns > 0) {
      List<List<Value>> values = new ArrayList<>();
      for (int row = 0; row < rows; row++) {
        values.add(new ArrayList<>());
        for (int column = 0; column < columns; column++) {
          values.get(row).add(value(cell.get(row, column)));
        }
      }
      return new Value.Cells(values);
    }
    if (array instanceof us.hebi.matlab.mat.types.Matrix matrix) {
      double[] numbers = new double[rows * columns];
      for (int index = 0; index < numbers.length; index++) {
        numbers[index] = matrix.getDouble(index / columns, index % columns);
      }
      return NumberMatrix.of(rows, columns, numbers);
    }
    return NumberMatrix.empty();
  }
}
