package org.flowgate.io.internal.psse;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.flowgate.io.internal.Complex;
import org.flowgate.model.file.CaseException;

/** The tables that scale a winding's impedance with its ratio or its phase shift. */
final class Corrections {
  private final Map<Integer, NavigableMap<Double, Complex>> tables = new HashMap<>();

  /** Factors have been complex since version 34. A factor of 0 ends a table. */
  Corrections(RawFile raw) throws CaseException {
    int step = raw.version() >= 34 ? 3 : 2;
    for (List<Line> record : raw.records(Section.CORRECTION)) {
      NavigableMap<Double, Complex> table = new TreeMap<>();
      int first = 1;
      for (Line line : record) {
        for (int field = first; field < line.size(); field += step) {
          Complex factor =
              new Complex(
                  line.number(field + 1, "F", 0),
                  step == 3 ? line.number(field + 2, "Im(F)", 0) : 0);
          if (factor.re() != 0 || factor.im() != 0) {
            table.put(line.number(field, "T", 0), factor);
          }
        }
        first = 0;
      }
      if (!table.isEmpty()) {
        tables.put(record.get(0).whole(0, "I"), table);
      }
    }
  }

  boolean has(int number) {
    return tables.containsKey(number);
  }

  /** Interpolates, and holds the end values beyond the ends. Without the table the factor is 1. */
  Complex factor(int number, boolean shiftsPhase, double ratio, double angle) {
    NavigableMap<Double, Complex> table = tables.get(number);
    if (table == null) {
      return Complex.ONE;
    }
    boolean byAngle = shiftsPhase || table.firstKey() < 0.5 || table.lastKey() > 1.5;
    double at = Math.max(table.firstKey(), Math.min(table.lastKey(), byAngle ? angle : ratio));
    Map.Entry<Double, Complex> below = table.floorEntry(at);
    Map.Entry<Double, Complex> above = table.higherEntry(at);
    if (above == null) {
      return below.getValue();
    }
    double share = (at - below.getKey()) / (above.getKey() - below.getKey());
    return below.getValue().plus(above.getValue().minus(below.getValue()).times(share));
  }
}
