package org.flowgate.io.output;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.flowgate.io.Cases;
import org.flowgate.io.DecimalMark;
import org.flowgate.io.Imported;
import org.flowgate.io.internal.Inputs;
import org.flowgate.io.internal.tables.CaseFolder;
import org.flowgate.io.internal.tables.TableReader;
import org.flowgate.model.Case;
import org.flowgate.model.file.CaseException;
import org.flowgate.model.file.CaseFiles;

/** Writes a case over the file that it was read from, unless that would lose something. */
final class Rewriting {
  private static final Pattern WORD =
      Pattern.compile("(-?\\d*\\.?\\d+(?:[eE][-+]?\\d+)?)|\\p{L}[\\p{L}\\w]*");

  private Rewriting() {}

  static List<String> write(Case model, Path file, DecimalMark mark) throws CaseException {
    String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
    boolean folder = Files.isDirectory(file);
    if (folder && !CaseFolder.isOwn(file)) {
      refuseIfAny(file, List.of("whatever the import leaves out"));
    } else if (folder || name.endsWith(".xlsx")) {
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

  /** Tries the conversion on a copy, and looks for what does not come through it. */
  private static List<String> lostInOtherFormat(Case model, Path file) throws CaseException {
    try {
      Path scratch = Files.createTempDirectory("flowgate");
      Path copy = scratch.resolve(String.valueOf(file.getFileName()));
      try {
        Imported read = Cases.read(file);
        List<String> known = Cases.write(read.model(), copy);
        if (Files.mismatch(file, copy) >= 0
            && !(read.notes().isEmpty() && words(copy).containsAll(words(file)))) {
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

  /** The words and numbers of a file, however it is laid out. */
  private static Set<String> words(Path file) throws CaseException {
    // A function is named after its file.
    String text = Inputs.text(file, note -> {}).replaceFirst("\\Afunction .*", "");
    return WORD.matcher(text)
        .results()
        .map(
            word ->
                word.group(1) == null
                    ? word.group()
                    : String.valueOf(Double.parseDouble(word.group())))
        .collect(Collectors.toSet());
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
