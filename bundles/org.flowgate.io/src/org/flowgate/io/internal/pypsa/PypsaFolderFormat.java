package org.flowgate.io.internal.pypsa;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.flowgate.io.CaseFormat;
import org.flowgate.io.DecimalMark;
import org.flowgate.io.Recognition;
import org.flowgate.io.internal.Exports;
import org.flowgate.io.internal.FileHeads;
import org.flowgate.model.Case;
import org.flowgate.model.file.CaseException;

/** A PyPSA network as a folder of CSV files. A new one is written if its name ends in .pypsa. */
public final class PypsaFolderFormat implements CaseFormat {
  /** Headers that a folder of Flowgate's own tables, some of which have the same name, lacks. */
  private static final List<String[]> MARKS =
      List.of(
          new String[] {"network.csv", "pypsa_version"},
          new String[] {"lines.csv", "bus0"},
          new String[] {"links.csv", "bus0"},
          new String[] {"transformers.csv", "bus0"},
          new String[] {"generators.csv", "p_nom"});

  @Override
  public String name() {
    return "PyPSA CSV folder";
  }

  @Override
  public List<String> extensions() {
    return List.of("pypsa");
  }

  @Override
  public Recognition recognise(Path file) throws IOException {
    Optional<Path> folder = FileHeads.tableFolder(file);
    if (folder.isPresent() && !Files.exists(folder.get().resolve("branches.csv"))) {
      for (String[] mark : MARKS) {
        String header = "(?i)\\b" + mark[1] + "\\b";
        if (FileHeads.match(folder.get().resolve(mark[0]), header) == Recognition.YES) {
          return Recognition.YES;
        }
      }
    }
    return Recognition.NO;
  }

  @Override
  public Case read(Path file, Consumer<String> notes) throws CaseException {
    return read(file, DecimalMark.DETECTED, notes);
  }

  @Override
  public Case read(Path file, DecimalMark mark, Consumer<String> notes) throws CaseException {
    Path folder =
        FileHeads.tableFolder(file)
            .orElseThrow(
                () -> new CaseException(file.toString(), "", "a PyPSA network in CSV is a folder"));
    return PypsaImport.read(new CsvDataset(folder, mark, notes), folder, notes);
  }

  @Override
  public boolean canWrite() {
    return true;
  }

  @Override
  public void write(Case model, Path folder, Consumer<String> notes) throws CaseException {
    Exports.requireValid(model, folder);
    PypsaExport export = new PypsaExport(model);
    export.tables().writeTo(folder);
    export.remarks().report(notes);
  }
}
