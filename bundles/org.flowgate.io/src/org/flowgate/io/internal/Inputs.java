package org.flowgate.io.internal;

import java.nio.file.Path;
import java.util.function.Consumer;
import org.flowgate.model.Case;
import org.flowgate.model.FlowgatePackage;
import org.flowgate.model.file.CaseException;
import org.flowgate.model.file.CaseFiles;
import org.flowgate.sheets.SheetException;
import org.flowgate.sheets.TextFiles;

/** The first steps of every import. */
public final class Inputs {
  private Inputs() {}

  /** The decoded text of a file. */
  public static String text(Path file, Consumer<String> notes) throws CaseException {
    try {
      return TextFiles.read(file, notes);
    } catch (SheetException e) {
      throw failure(e);
    }
  }

  public static CaseException failure(SheetException cause) {
    return new CaseException(cause.file(), cause.place(), cause.reason());
  }

  /** An empty case that is named after a file. */
  public static Case newCase(Path file) {
    Case model = FlowgatePackage.eINSTANCE.getFlowgateFactory().createCase();
    model.setFormatVersion(CaseFiles.FORMAT_VERSION);
    model.setName(stem(file));
    return model;
  }

  /** A file's name without its extension. */
  public static String stem(Path file) {
    String name = String.valueOf(file.getFileName());
    return name.lastIndexOf('.') > 0 ? name.substring(0, name.lastIndexOf('.')) : name;
  }
}
