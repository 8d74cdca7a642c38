package org.flowgate.io.internal.tables;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.flowgate.io.CaseFormat;
import org.flowgate.io.DecimalMark;
import org.flowgate.model.Case;
import org.flowgate.model.file.CaseException;

/** A whole case as a folder with one CSV file for each table. */
public final class CsvFolderFormat implements CaseFormat {
  private static final String SUFFIX = ".csv";

  @Override
  public String name() {
    return "Folder of CSV files";
  }

  @Override
  public List<String> extensions() {
    return List.of("", "csv");
  }

  /** Any table of a folder stands for the folder, since a file dialog can only pick a file. */
  @Override
  public Case read(Path file, Consumer<String> notes) throws CaseException {
    return read(file, DecimalMark.DETECTED, notes);
  }

  @Override
  public Case read(Path file, DecimalMark mark, Consumer<String> notes) throws CaseException {
    if (Files.isDirectory(file)) {
      return TableReader.read(file, mark, notes);
    }
    Optional<Path> folder = CaseFolder.standsFor(file);
    if (folder.isEmpty()) {
      throw new CaseException(
          file.toString(),
          "",
          "unknown format; a case in CSV is a folder with buses.csv, branches.csv and so on");
    }
    return TableReader.read(folder.get(), mark, notes);
  }

  @Override
  public boolean canWrite() {
    return true;
  }

  @Override
  public void write(Case model, Path folder, Consumer<String> notes) throws CaseException {
    if (Files.exists(folder) && !Files.isDirectory(folder)) {
      throw new CaseException(
          folder.toString(),
          "",
          "cannot be written: a case in CSV is a folder, and this is a file");
    }
    CaseFolder.export(model, folder);
    if (String.valueOf(folder.getFileName()).endsWith(SUFFIX)) {
      notes.accept(folder + " is a folder with one CSV file for each table.");
    }
  }
}
