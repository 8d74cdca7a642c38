package org.flowgate.io.internal.pypsa;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.flowgate.io.DecimalMark;
import org.flowgate.io.internal.CsvRows;
import org.flowgate.io.internal.Inputs;
import org.flowgate.model.file.CaseException;
import org.flowgate.sheets.HeadedTable;
import org.flowgate.sheets.Row;
import org.flowgate.sheets.SheetException;
import org.flowgate.sheets.Workbook;

/** A network as a folder: {@code generators.csv} is a table, {@code loads-p_set.csv} a series. */
final class CsvDataset implements Dataset {
  static final String SUFFIX = ".csv";

  private final Path folder;
  private final DecimalMark mark;
  private final Consumer<String> notes;
  private final List<String> stems;

  CsvDataset(Path folder, DecimalMark mark, Consumer<String> notes) throws CaseException {
    this.folder = folder;
    this.mark = mark;
    this.notes = notes;
    try (Stream<Path> files = Files.list(folder)) {
      stems =
          files
              .filter(file -> String.valueOf(file.getFileName()).matches("\\w.*\\.csv"))
              .map(Inputs::stem)
              .sorted()
              .toList();
    } catch (IOException e) {
      throw CaseException.unreadable(folder.toString(), e);
    }
  }

  @Override
  public String attribute(String name) throws CaseException {
    if (!stems.contains("network")) {
      return "";
    }
    CsvRows network = rows("network");
    return network.size() == 0 ? "" : network.text(0, name);
  }

  @Override
  public List<String> tables() {
    return stems.stream().filter(stem -> !stem.contains("-") && !stem.equals("network")).toList();
  }

  @Override
  public Optional<Frame> table(String name) throws CaseException {
    return stems.contains(name) ? Optional.of(new CsvFrame(rows(name))) : Optional.empty();
  }

  private CsvRows rows(String name) throws CaseException {
    List<String> known = List.of("name", "bus", "bus0", "bus1", "v_nom", "snapshot", "objective");
    return CsvRows.read(folder.resolve(name + SUFFIX), known, mark, notes);
  }

  @Override
  public List<String> varying(String table) {
    return stems.stream()
        .filter(stem -> stem.startsWith(table + "-"))
        .map(stem -> stem.substring(table.length() + 1))
        .toList();
  }

  @Override
  public Map<String, double[]> series(String table, String attribute, Snapshots snapshots)
      throws CaseException {
    Path file = folder.resolve(table + "-" + attribute + SUFFIX);
    try (Workbook book = Workbook.open(file);
        HeadedTable rows = book.sheets().get(0).tableFromFirstRow()) {
      book.readNumbers(mark.symbol(), header -> false);
      List<String> headers = rows.headers();
      int first = headers.indexOf("timestep") == 1 ? 2 : 1;
      List<String> labels = new ArrayList<>();
      List<double[]> values = new ArrayList<>();
      while (rows.hasNext()) {
        Row row = rows.next();
        if (row.size() < headers.size()) {
          throw row.error("the row has " + row.size() + " cells but the header " + headers.size());
        }
        double[] numbers = new double[headers.size()];
        for (int column = first; column < numbers.length; column++) {
          numbers[column] = CsvRows.number(row, column);
        }
        labels.add(row.text(0));
        values.add(numbers);
      }
      snapshots.requireCount(values.size(), file.toString(), "");
      int[] order = snapshots.rowsAmong(labels);
      Map<String, double[]> series = new LinkedHashMap<>();
      for (int column = first; column < headers.size(); column++) {
        int at = column;
        double[] own = Arrays.stream(order).mapToDouble(row -> values.get(row)[at]).toArray();
        if (series.put(headers.get(column), own) != null) {
          throw rows.error(column, "'" + headers.get(column) + "' has two columns");
        }
      }
      book.notes().forEach(notes);
      return series;
    } catch (SheetException e) {
      throw Inputs.failure(e);
    }
  }

  /** The labels are in the column {@code name}, or else in the first. */
  private record CsvFrame(CsvRows rows) implements Frame {
    private String labelColumn() {
      return rows.has("name") || rows.columns().isEmpty() ? "name" : rows.columns().get(0);
    }

    @Override
    public List<String> labels() {
      return rows.texts(labelColumn());
    }

    @Override
    public List<String> columns() {
      return rows.columns().stream().filter(column -> !column.equals(labelColumn())).toList();
    }

    @Override
    public String text(int row, String column) {
      return rows.text(row, column);
    }

    @Override
    public double number(int row, String column) throws CaseException {
      return rows.number(row, column);
    }

    @Override
    public CaseException error(int row, String column, String cause) {
      return rows.error(row, column, cause);
    }
  }
}
