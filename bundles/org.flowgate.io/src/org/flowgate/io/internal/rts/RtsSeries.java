package org.flowgate.io.internal.rts;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.flowgate.io.internal.CsvRows;
import org.flowgate.io.internal.Remarks;
import org.flowgate.io.internal.SeriesProfiles;
import org.flowgate.model.Element;
import org.flowgate.model.ProfileQuantity;
import org.flowgate.model.file.CaseException;

/**
 * The day-ahead series that {@code timeseries_pointers.csv} names. Their values are in MW; the
 * pointers' scaling factors only give their peaks.
 */
final class RtsSeries {
  private static final String DAY_AHEAD = "DAY_AHEAD";
  private static final String FILE = "Data File";
  private static final int DAY = 24 * 60;

  private final RtsImport source;
  private final int minutes;
  private final Map<Subject, Pointer> pointers = new LinkedHashMap<>();
  private final Map<Path, SeriesFile> files = new HashMap<>();

  private record Subject(String object, String parameter) {}

  /** A file, and the name that the pointer gives to the series in it. */
  private record Pointer(Path file, String object) {}

  /** Where a period's value is: the column is empty if each object has its own. */
  private record Cell(int row, String column) {}

  private record SeriesFile(CsvRows rows, List<Cell> cells, SeriesProfiles profiles) {}

  RtsSeries(RtsImport source) throws CaseException {
    this.source = source;
    minutes = resolution();
    Optional<CsvRows> table =
        source.optionalTable("timeseries_pointers.csv", "Simulation", "Object", "Parameter", FILE);
    for (int row = 0; table.isPresent() && row < table.get().size(); row++) {
      CsvRows rows = table.get();
      if (rows.text(row, "Simulation").equalsIgnoreCase(DAY_AHEAD)) {
        String object = rows.text(row, "Object");
        pointers.put(
            new Subject(object, rows.text(row, "Parameter")),
            new Pointer(locate(rows, row), object));
      } else {
        source.remarks().add(Remarks.UNUSED, "series other than the day-ahead ones");
      }
    }
  }

  private int resolution() throws CaseException {
    Optional<CsvRows> table =
        source.optionalTable("simulation_objects.csv", "Simulation_Parameters", DAY_AHEAD);
    int row =
        table
            .map(rows -> rows.texts("Simulation_Parameters").indexOf("Period_Resolution"))
            .orElse(-1);
    if (row < 0) {
      return 60;
    }
    double seconds = table.get().required(row, DAY_AHEAD);
    if (seconds < 60 || seconds % 60 != 0 || DAY % (seconds / 60) != 0) {
      throw table.get().error(row, DAY_AHEAD, "a period must be whole minutes that divide a day");
    }
    return (int) (seconds / 60);
  }

  /** The pointers were written where letter case does not count. None may leave the data set. */
  private Path locate(CsvRows rows, int row) throws CaseException {
    String written = rows.text(row, FILE);
    try {
      Path folder = source.folder().toRealPath();
      Path top = folder.resolve("..").normalize();
      Path wanted = folder.resolve(written.replace('\\', '/')).normalize();
      if (!wanted.startsWith(top)) {
        throw rows.error(row, FILE, "'" + written + "' is not within " + top);
      }
      Path found = top;
      for (Path name : top.relativize(wanted)) {
        found = Files.exists(found.resolve(name)) ? found.resolve(name) : inAnyCase(found, name);
      }
      if (!Files.isRegularFile(found)) {
        throw rows.error(row, FILE, "the file " + wanted + " does not exist");
      }
      return found;
    } catch (IOException e) {
      throw CaseException.unreadable(source.folder().resolve(written).toString(), e);
    }
  }

  private static Path inAnyCase(Path folder, Path name) throws IOException {
    try (Stream<Path> entries = Files.isDirectory(folder) ? Files.list(folder) : Stream.empty()) {
      return entries
          .filter(entry -> name.toString().equalsIgnoreCase(String.valueOf(entry.getFileName())))
          .sorted()
          .findFirst()
          .orElse(folder.resolve(name));
    }
  }

  /** Whether there is such a series that has not been taken yet. */
  boolean has(String object, String parameter) {
    return pointers.containsKey(new Subject(object, parameter));
  }

  /** Whether two parameters of an object have the same values throughout. */
  boolean areEqual(String object, String one, String other) throws CaseException {
    Optional<Pointer> first = Optional.ofNullable(pointers.get(new Subject(object, one)));
    Optional<Pointer> second = Optional.ofNullable(pointers.get(new Subject(object, other)));
    return first.isPresent()
        && second.isPresent()
        && Arrays.equals(values(first.get(), object), values(second.get(), object));
  }

  /** Takes a series that is not needed. */
  void pass(String object, String parameter) {
    pointers.remove(new Subject(object, parameter));
  }

  /** Lets the series of a reservoir count as those of its plant. */
  void alias(String reservoir, String plant) {
    for (Subject subject : List.copyOf(pointers.keySet())) {
      if (subject.object().equals(reservoir)) {
        Optional.ofNullable(pointers.remove(subject))
            .ifPresent(pointer -> pointers.put(new Subject(plant, subject.parameter()), pointer));
      }
    }
  }

  /** Takes the series of an element, if it has one, and makes it a profile. */
  void add(Element target, String parameter, ProfileQuantity quantity) throws CaseException {
    Pointer pointer = pointers.remove(new Subject(target.getId(), parameter));
    if (pointer != null) {
      double[] values = values(pointer, target.getId());
      file(pointer.file()).profiles().add(source.model(), target, quantity, values);
    }
  }

  /** Adds the series that belong to no unit, and lists those that are left. */
  void addLoadsAndReserves() throws CaseException {
    for (Element zone : source.model().getZones()) {
      add(zone, "MW Load", ProfileQuantity.POWER);
    }
    for (Element reserve : source.model().getReserves()) {
      add(reserve, "Requirement", ProfileQuantity.POWER);
    }
    for (Subject left : pointers.keySet()) {
      source
          .remarks()
          .add(
              "Series were ignored that Flowgate cannot place",
              left.parameter() + " of " + left.object());
    }
  }

  private double[] values(Pointer pointer, String id) throws CaseException {
    SeriesFile file = file(pointer.file());
    String own = file.rows().has(pointer.object()) ? pointer.object() : id;
    double[] values = new double[file.cells().size()];
    for (int period = 0; period < values.length; period++) {
      Cell cell = file.cells().get(period);
      values[period] =
          file.rows().required(cell.row(), cell.column().isEmpty() ? own : cell.column());
    }
    return values;
  }

  /** A file has a row for each period, or else a row for each day and a column for each period. */
  private SeriesFile file(Path path) throws CaseException {
    SeriesFile known = files.get(path);
    if (known != null) {
      return known;
    }
    CsvRows rows = source.table(path, "Year", "Month", "Day");
    Map<LocalDateTime, Cell> cells = new TreeMap<>();
    boolean byDay = !rows.has("Period");
    for (int row = 0; row < rows.size(); row++) {
      int first = byDay ? 1 : (int) rows.required(row, "Period");
      for (int period = first; period <= (byDay ? DAY / minutes : first); period++) {
        Cell cell = new Cell(row, byDay ? String.valueOf(period) : "");
        if (cells.put(time(rows, row, period), cell) != null) {
          throw rows.error(row, "", "an earlier row has the same time");
        }
      }
    }
    SeriesFile file =
        new SeriesFile(
            rows,
            new ArrayList<>(cells.values()),
            new SeriesProfiles(new ArrayList<>(cells.keySet()), minutes));
    files.put(path, file);
    return file;
  }

  private LocalDateTime time(CsvRows rows, int row, int period) throws CaseException {
    if (period < 1 || period > DAY / minutes) {
      throw rows.error(row, "Period", "a day has the periods 1 to " + DAY / minutes);
    }
    try {
      return LocalDateTime.of(
              (int) rows.required(row, "Year"),
              (int) rows.required(row, "Month"),
              (int) rows.required(row, "Day"),
              0,
              0)
          .plusMinutes((period - 1L) * minutes);
    } catch (DateTimeException e) {
      throw rows.error(row, "Day", "there is no such date");
    }
  }
}
