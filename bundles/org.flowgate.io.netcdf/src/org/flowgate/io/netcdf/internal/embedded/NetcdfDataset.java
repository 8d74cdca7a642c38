package org.flowgate.io.netcdf.internal.embedded;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.flowgate.io.internal.pypsa.Dataset;
import org.flowgate.io.internal.pypsa.Frame;
import org.flowgate.io.internal.pypsa.Snapshots;
import org.flowgate.model.file.CaseException;
import org.flowgate.model.internal.SizeLimits;

/**
 * A network as netCDF variables: {@code loads_i} names the loads, {@code loads_bus} is a column,
 * and {@code loads_t_p_set} a series whose columns {@code loads_t_p_set_i} names.
 */
final class NetcdfDataset implements Dataset {
  private static final String INDEX = "_i";
  private static final String IN_TIME = "_t_";
  private static final String SNAPSHOTS = "snapshots";

  private final NetcdfVariables variables;

  NetcdfDataset(NetcdfVariables variables) {
    this.variables = variables;
  }

  @Override
  public String attribute(String name) {
    return variables.attribute("network_" + name);
  }

  @Override
  public List<String> tables() {
    List<String> tables = new ArrayList<>();
    for (String name : variables.names()) {
      if (name.endsWith(INDEX) && !name.contains(IN_TIME)) {
        tables.add(name.substring(0, name.length() - INDEX.length()));
      }
    }
    if (variables.has("scenario_weight")) {
      tables.add("scenarios");
    }
    return tables;
  }

  @Override
  public Optional<Frame> table(String name) throws CaseException {
    String index = name.equals(SNAPSHOTS) ? name : name + INDEX;
    if (!variables.has(index)) {
      return Optional.empty();
    }
    int[] shape = variables.shape(index);
    if (shape.length != 1 || shape[0] > SizeLimits.ELEMENTS) {
      throw variables.error(
          index, "it must be one list of at most " + SizeLimits.ELEMENTS + " names");
    }
    Map<String, List<String>> columns = new LinkedHashMap<>();
    for (String variable : variables.names()) {
      if (variable.startsWith(name + "_")
          && !variable.equals(index)
          && !variable.startsWith(name + IN_TIME)) {
        requireShape(variable, shape);
        columns.put(variable.substring(name.length() + 1), variables.texts(variable));
      }
    }
    return Optional.of(new VariableFrame(variables, name, variables.texts(index), columns));
  }

  private void requireShape(String variable, int... shape) throws CaseException {
    int[] found = variables.shape(variable);
    if (!Arrays.equals(found, shape)) {
      throw variables.error(
          variable,
          "its size is " + Arrays.toString(found) + " but should be " + Arrays.toString(shape));
    }
  }

  @Override
  public List<String> varying(String table) {
    String start = table + IN_TIME;
    return variables.names().stream()
        .filter(name -> name.startsWith(start) && variables.has(name + INDEX))
        .map(name -> name.substring(start.length()))
        .toList();
  }

  @Override
  public Map<String, double[]> series(String table, String attribute, Snapshots snapshots)
      throws CaseException {
    String variable = table + IN_TIME + attribute;
    List<String> names = variables.texts(variable + INDEX);
    int[] shape = variables.shape(variable);
    int rows = shape.length == 0 ? 0 : shape[0];
    snapshots.requireCount(rows, variables.file(), "variable " + variable);
    requireShape(variable, rows, names.size());
    double[] values = variables.numbers(variable);
    int[] order = snapshots.rowsAmong(List.of());
    Map<String, double[]> series = new LinkedHashMap<>();
    for (int column = 0; column < names.size(); column++) {
      int at = column;
      series.put(
          names.get(column),
          Arrays.stream(order).mapToDouble(row -> values[row * names.size() + at]).toArray());
    }
    return series;
  }

  /** Cells are kept as text, since a column of names may be stored as numbers. */
  private record VariableFrame(
      NetcdfVariables variables, String table, List<String> labels, Map<String, List<String>> cells)
      implements Frame {
    @Override
    public List<String> columns() {
      return List.copyOf(cells.keySet());
    }

    @Override
    public String text(int row, String column) {
      List<String> texts = cells.get(column);
      return texts == null ? "" : texts.get(row);
    }

    @Override
    public double number(int row, String column) throws CaseException {
      String text = text(row, column);
      try {
        return switch (text) {
          case "", "nan" -> Double.NaN;
          case "True" -> 1;
          case "False" -> 0;
          default -> Double.parseDouble(text.replace("inf", "Infinity"));
        };
      } catch (NumberFormatException e) {
        throw error(row, column, "'" + text + "' is not a number");
      }
    }

    @Override
    public CaseException error(int row, String column, String cause) {
      String variable = table + (column.isEmpty() ? INDEX : "_" + column);
      return variables.error(variable + ", entry " + (row + 1), cause);
    }
  }
}
