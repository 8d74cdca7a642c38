package org.flowgate.io.internal.matpower;

import static org.flowgate.io.internal.Exports.printable;

import java.util.List;
import org.flowgate.model.internal.Numbers;

/** Builds the text of a case file. Nothing that a user typed can become a statement. */
final class ScriptText {
  private final StringBuilder text = new StringBuilder();

  void line(String line) {
    text.append(line).append('\n');
  }

  void comment(String comment) {
    for (String line : comment.split("\\R")) {
      line(("% " + printable(line)).strip());
    }
  }

  /** Writes a table under its column names; short rows are padded with zeros. */
  void matrix(String field, String columns, List<double[]> rows) {
    int width = rows.stream().mapToInt(row -> row.length).max().orElse(0);
    line("\n%\t" + columns.replace(' ', '\t'));
    line("mpc." + field + " = [");
    for (double[] row : rows) {
      for (int column = 0; column < width; column++) {
        text.append('\t')
            .append(column < row.length ? Numbers.format(row[column]).replace("inf", "Inf") : "0");
      }
      line(";");
    }
    line("];");
  }

  void names(String field, List<String> names) {
    line("\nmpc." + field + " = {");
    for (String name : names) {
      line("\t'" + printable(name).replace("'", "''") + "';");
    }
    line("};");
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
