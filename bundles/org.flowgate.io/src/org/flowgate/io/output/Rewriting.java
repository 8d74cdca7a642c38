package org.flowgate.io.output;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.flowgate.io.Cases;
import org.flowgate.io.DecimalMark;
import org.flowgate.io.internal.tables.CaseFolder;
import org.flowgate.io.internal.tables.TableReader;
import org.flowgate.model.Case;
import org.flowgate.model.file.CaseException;
import org.flowgate.model.file.CaseFiles;

/** Writes a case over the file that it was read from, unless that would lose something. */
final class Rewriting {
  private Rewriting() {}

  static List<String> write(Case model, Path file, DecimalMark mark) throws CaseException {
    String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
    boolean folder = Files.isDirectory(file);
    if (folder || name.endsWith(".xlsx")) {
      refuseIfAny(file, TableReader.unread(file, mark));
    } else if (!name.endsWith("." + CaseFiles.EXTENSION)) {
      refuseIfAny(file, lostInOtherFormat(model, file));
    }
    if (folder) {
      CaseFolder.rewrite(model, file);
      return List.of();
    }
    return Cases.write(model, file);
  }

  /** Only a file that comes out of a conversion unchanged is known to hold nothing else. */
  private static List<String> lostInOtherFormat(Case model, Path file) throws CaseException {
    try {
      Path scratch = Files.createTempDirectory("flowgate");
      Path copy = scratch.resolve(String.valueOf(file.getFileName()));
      try {
        List<String> known = Cases.write(Cases.read(file).model(), copy);
        if (Files.mismatch(file, copy) >= 0) {
          return List.of("comments, and whatever else the import leaves out");
        }
        List<String> lost = new ArrayList<>(Cases.write(model, copy));
        lost.removeAll(known);
        return lost.isEmpty() ? lost : List.of("changes for which its format has no place");
      } finally {
        Files.deleteIfExists(copy);
        Files.delete(scratch);
      }
    } catch (IOException e) {
      throw CaseException.unreadable(file.toString(), e);
    }
  }

  private static void refuseIfAny(Path file, List<String> lost) throws CaseException {
    if (!lost.isEmpty()) {
      throw new CaseException(
          file.toString(),
          "",
          "this is the case itself, and writing over it would lose "
              + String.join("; ", lost)
              + ". Name another place for the output.");
    }
  }
}
