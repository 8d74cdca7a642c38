package org.flowgate.io;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.flowgate.io.internal.Inputs;
import org.flowgate.io.internal.tables.PartialTables;
import org.flowgate.model.change.Variant;
import org.flowgate.model.file.CaseException;
import org.flowgate.model.file.CaseFiles;
import org.flowgate.sheets.SheetException;

/** Reads variants that are kept apart from their case. */
public final class VariantFiles {
  private VariantFiles() {}

  /**
   * Reads a CSV or xlsx table with the columns variant, target, field, operation and value, or
   * takes the variants of a case file.
   *
   * @param notes takes one sentence for each thing that was assumed or ignored
   */
  public static List<Variant> read(Path file, Consumer<String> notes) throws CaseException {
    if (file.toString().toLowerCase(Locale.ROOT).endsWith("." + CaseFiles.EXTENSION)) {
      return Variant.of(CaseFiles.load(file).getVariants());
    }
    try {
      return Variant.of(PartialTables.variants(file, notes));
    } catch (SheetException e) {
      throw Inputs.failure(e);
    } catch (OutOfMemoryError e) {
      throw CaseException.outOfMemory(file.toString());
    }
  }
}
