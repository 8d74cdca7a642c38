package org.flowgate.io.internal.matpower;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.flowgate.io.internal.matlab.NumberMatrix;
import org.flowgate.io.internal.matlab.Script;
import org.flowgate.io.internal.matlab.Value;
import org.flowgate.model.file.CaseException;
import org.flowgate.model.internal.Numbers;
import org.flowgate.model.internal.SizeLimits;

/** The fields of the case that a script has built. Each can be taken once; the rest are dropped. */
final class Fields {
  private static final List<String> VERSION_1_RESULTS =
      List.of("baseMVA", "bus", "gen", "branch", "areas", "gencost");

  private final String file;
  private final Map<String, Value> left = new LinkedHashMap<>();
  private final Map<String, Value> named = new LinkedHashMap<>();
  private boolean version1;

  private Fields(String file) {
    this.file = file;
  }

  static Fields of(String file, Script script) throws CaseException {
    return of(file, script.variables(), script.outputs());
  }

  /** Finds the case among variables, of which a function may have named some as its outputs. */
  static Fields of(String file, Map<String, Value> variables, List<String> outputs)
      throws CaseException {
    Fields fields = new Fields(file);
    Value.Struct struct = null;
    for (String name : outputs.isEmpty() ? variables.keySet() : outputs) {
      if (variables.get(name) instanceof Value.Struct found && found.fields().containsKey("bus")) {
        if (struct != null) {
          throw fields.error(
              "several structs hold a case; start the file with 'function "
                  + name
                  + " = ...' to choose one");
        }
        struct = found;
      }
    }
    if (struct != null) {
      fields.flatten("", struct);
    } else {
      fields.takeResults(variables, outputs.size() >= 4 ? outputs : VERSION_1_RESULTS);
    }
    if (!fields.left.containsKey("bus")) {
      for (Value value : variables.values()) {
        if (value instanceof Value.Unknown unknown) {
          throw unknown.cause();
        }
      }
      throw fields.error(
          "not a MATPOWER case: "
              + (outputs.size() == 1 ? outputs.get(0) : "mpc")
              + ".bus is never set");
    }
    fields.readVersion();
    return fields;
  }

  private void takeResults(Map<String, Value> variables, List<String> names) {
    version1 = true;
    for (int i = 0; i < Math.min(names.size(), VERSION_1_RESULTS.size()); i++) {
      Value value = variables.get(names.get(i));
      if (value != null) {
        left.put(i == 4 && names.size() == 5 ? names.get(i) : VERSION_1_RESULTS.get(i), value);
      }
    }
  }

  private void flatten(String prefix, Value.Struct struct) {
    for (Map.Entry<String, Value> field : struct.fields().entrySet()) {
      if (field.getValue() instanceof Value.Struct inner) {
        flatten(prefix + field.getKey() + ".", inner);
      } else {
        left.put(prefix + field.getKey(), field.getValue());
      }
    }
  }

  private void readVersion() throws CaseException {
    Value given = left.remove("version");
    if (given == null) {
      // Version 1 has 11 branch columns, or 15 or 17 with results, and fewer than 21 for units.
      version1 |=
          left.get("gen") instanceof NumberMatrix gen
              && gen.columns() < 21
              && left.get("branch") instanceof NumberMatrix branch
              && branch.columns() != 13;
      return;
    }
    String version = text(given);
    if (!version.equals("1") && !version.equals("2")) {
      throw error(
          "case format version '"
              + version
              + "' is not supported; Flowgate reads versions 1 and 2");
    }
    version1 = version.equals("1");
  }

  /** In version 1 the columns after the 10th of gen and the 11th of branch are results. */
  boolean isVersion1() {
    return version1;
  }

  /** Takes a table that every case has, though it may be empty. */
  Data required(String name, int columns) throws CaseException {
    if (!left.containsKey(name)) {
      throw error("the case has no '" + name + "'; is the file cut short?");
    }
    return optional(name, columns);
  }

  /** Takes a table of at least so many columns; it has no rows if the case lacks it. */
  Data optional(String name, int columns) throws CaseException {
    Value value = left.remove(name);
    NumberMatrix matrix = NumberMatrix.empty();
    if (value instanceof NumberMatrix given) {
      matrix = given.size() > 0 ? given : matrix;
    } else if (value instanceof Value.Unknown unknown) {
      throw unknown.cause();
    } else if (value != null) {
      throw error("'" + name + "' must be a matrix of numbers");
    }
    Data data = new Data(file, name, matrix);
    if (matrix.rows() > 0 && matrix.columns() < columns) {
      throw data.error(0, "it has " + matrix.columns() + " columns but needs " + columns);
    }
    if (matrix.rows() > SizeLimits.ELEMENTS) {
      throw data.error(0, "more than the limit of " + SizeLimits.ELEMENTS + " rows");
    }
    return data;
  }

  /** Takes a name table, whose first column counts; a table of the wrong length is left. */
  List<String> names(String name, int count) {
    List<String> names = new ArrayList<>();
    if (left.get(name) instanceof Value.Cells cells) {
      if (cells.rows().size() == count) {
        for (List<Value> row : cells.rows()) {
          names.add(text(row.get(0)));
        }
      } else if (cells.rows().size() == 1 && cells.rows().get(0).size() == count) {
        for (Value cell : cells.rows().get(0)) {
          names.add(text(cell));
        }
      }
    }
    if (!names.isEmpty()) {
      named.put(name, Objects.requireNonNull(left.remove(name)));
    }
    return names;
  }

  /** One column of a name table that was taken; empty if it has no such column. */
  List<String> cells(String name, int count, int column) {
    return named.get(name) instanceof Value.Cells cells
            && cells.rows().size() == count
            && cells.rows().stream().allMatch(row -> row.size() > column)
        ? cells.rows().stream().map(row -> text(row.get(column))).toList()
        : List.of();
  }

  /** The fields that nobody has taken. */
  List<String> left() {
    return List.copyOf(left.keySet());
  }

  CaseException error(String cause) {
    return new CaseException(file, "", cause);
  }

  private static String text(Value value) {
    if (value instanceof NumberMatrix number && number.size() == 1) {
      return Numbers.format(number.get(0, 0));
    }
    return value instanceof Value.Text text ? text.text().strip() : "";
  }
}
