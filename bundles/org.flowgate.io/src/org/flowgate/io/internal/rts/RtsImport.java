package org.flowgate.io.internal.rts;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.flowgate.io.DecimalMark;
import org.flowgate.io.internal.CsvRows;
import org.flowgate.io.internal.Inputs;
import org.flowgate.io.internal.Remarks;
import org.flowgate.model.Bus;
import org.flowgate.model.Case;
import org.flowgate.model.file.CaseException;

/** What the readers of the source data share. */
final class RtsImport {
  private final Path folder;
  private final DecimalMark mark;
  private final Consumer<String> notes;
  private final Case model;
  private final Remarks remarks = new Remarks();
  private final Map<String, Bus> buses = new HashMap<>();

  RtsImport(Path folder, DecimalMark mark, Consumer<String> notes) {
    this.folder = folder;
    this.mark = mark;
    this.notes = notes;
    model = Inputs.newCase(folder.toAbsolutePath().normalize());
    if (model.getName().equals("SourceData")) {
      model.setName("RTS-GMLC");
    }
  }

  Path folder() {
    return folder;
  }

  Case model() {
    return model;
  }

  Remarks remarks() {
    return remarks;
  }

  void note(String sentence) {
    notes.accept(sentence);
  }

  /** Reads a table that must have the given columns. */
  CsvRows table(Path file, String... columns) throws CaseException {
    CsvRows rows = CsvRows.read(file, List.of(columns), mark, notes);
    for (String column : columns) {
      if (!rows.has(column)) {
        throw rows.error(0, column, "");
      }
    }
    return rows;
  }

  CsvRows table(String name, String... columns) throws CaseException {
    return table(folder.resolve(name), columns);
  }

  Optional<CsvRows> optionalTable(String name, String... columns) throws CaseException {
    return Files.exists(folder.resolve(name))
        ? Optional.of(table(name, columns))
        : Optional.empty();
  }

  void addBus(Bus bus) {
    buses.put(bus.getId(), bus);
    model.getBuses().add(bus);
  }

  Bus bus(CsvRows rows, int row, String column) throws CaseException {
    String id = rows.text(row, column);
    return Optional.ofNullable(buses.get(id))
        .orElseThrow(() -> rows.error(row, column, "bus.csv has no bus '" + id + "'"));
  }
}
