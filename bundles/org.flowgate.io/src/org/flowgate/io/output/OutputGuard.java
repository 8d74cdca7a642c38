package org.flowgate.io.output;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.flowgate.io.Cases;
import org.flowgate.io.DecimalMark;
import org.flowgate.io.internal.tables.CaseFolder;
import org.flowgate.model.Case;
import org.flowgate.model.file.CaseException;
import org.flowgate.sheets.Workbook;

/**
 * Knows the inputs of a command, and refuses an output that is one of them, by whatever path or
 * link. Whoever fills a folder asks it about each file that would be replaced or removed.
 */
public final class OutputGuard {
  private final List<Path> cases = new ArrayList<>();

  /** Each file, and what it is to the command. */
  private final Map<Path, String> inputs = new LinkedHashMap<>();

  /** Adds a case: its file, or its folder with the tables in it. */
  public OutputGuard readingCase(Path file) {
    Path whole = CaseFolder.standsFor(file).orElse(file);
    cases.add(whole);
    inputs.put(whole, "the case itself");
    CaseFolder.inputs(whole).forEach(table -> inputs.put(table, "a table of the case"));
    return this;
  }

  /** Adds a table, or a folder with the tables in it. */
  public OutputGuard reading(Path file) {
    inputs.putIfAbsent(
        file, Files.isDirectory(file) ? "a folder of input tables" : "an input table");
    Workbook.csvFiles(file).forEach(table -> inputs.putIfAbsent(table, "an input table"));
    return this;
  }

  /** Adds the files of a study whose results are read. */
  public OutputGuard readingStudy(List<Path> files) {
    files.forEach(file -> inputs.putIfAbsent(file, "a file of the study"));
    return this;
  }

  /** Refuses a file or folder that is an input, or that would become a table of an input. */
  public void check(Path output) throws CaseException {
    for (Map.Entry<Path, String> input : inputs.entrySet()) {
      if (isSame(output, input.getKey())) {
        String alias = output.equals(input.getKey()) ? "" : " (" + input.getKey() + ")";
        throw new CaseException(
            output.toString(),
            "",
            "this is " + input.getValue() + alias + ". Name another place for the output.");
      }
    }
    Optional<Path> folder = CaseFolder.standsFor(output).filter(parent -> !Files.exists(output));
    if (folder.isPresent()
        && cases.stream().anyMatch(file -> isSame(folder.get(), file) && CaseFolder.isOwn(file))) {
      throw new CaseException(
          output.toString(),
          "",
          "a file of this name would be read as a table of the case. Name another place for the output.");
    }
  }

  /** Writes a case that is no longer the one that was read, and so must not replace it. */
  public List<String> writeCase(Case model, Path output) throws CaseException {
    check(output);
    for (Path table : CaseFolder.tables(output)) {
      check(table);
    }
    return Cases.write(model, output);
  }

  /**
   * Writes the case that was read. It may replace its own file, if nothing in that is lost.
   *
   * @param mark as it was stated for reading
   * @return what the format could not hold
   */
  public List<String> convert(Case model, Path output, DecimalMark mark) throws CaseException {
    boolean ontoItself = cases.stream().anyMatch(file -> isSame(output, file));
    return ontoItself ? Rewriting.write(model, output, mark) : writeCase(model, output);
  }

  private static boolean isSame(Path one, Path other) {
    try {
      // A device, such as a terminal, may be read and written.
      return (Files.isRegularFile(one) || Files.isDirectory(one)) && Files.isSameFile(one, other);
    } catch (IOException e) {
      // One of the two does not exist, so there is nothing to lose.
      return false;
    }
  }
}
