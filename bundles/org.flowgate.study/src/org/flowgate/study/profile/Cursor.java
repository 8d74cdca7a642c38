package org.flowgate.study.profile;

import java.io.IOException;
import java.util.Arrays;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.flowgate.sheets.SheetException;

/** Walks through the rows of one source in the order of time. */
final class Cursor {
  private final Source source;
  private final int[] positions;
  private final int[] indices;
  private int next;

  /** Of rows with the same time, it keeps the first. */
  Cursor(Source source, Timeline timeline, Consumer<String> notes) {
    this.source = source;
    Times times = source.times();
    long[] order = new long[times.size()];
    Arrays.setAll(order, i -> (long) timeline.position(times.at(i)) << Integer.SIZE | i);
    Arrays.sort(order);
    Findings duplicates = new Findings();
    int kept = 0;
    for (long entry : order) {
      if (kept > 0 && entry >> Integer.SIZE == order[kept - 1] >> Integer.SIZE) {
        int firstRow = times.rows()[(int) order[kept - 1]];
        duplicates.add(
            () ->
                times.at((int) entry).label()
                    + " in rows "
                    + firstRow
                    + " and "
                    + times.rows()[(int) entry]);
      } else {
        order[kept++] = entry;
      }
    }
    duplicates.report(
        source.origin() + ": of duplicate periods, only the first row was used", notes);
    positions =
        Arrays.stream(order, 0, kept).mapToInt(entry -> (int) (entry >> Integer.SIZE)).toArray();
    indices = Arrays.stream(order, 0, kept).mapToInt(entry -> (int) entry).toArray();
  }

  Source source() {
    return source;
  }

  /** The length of its periods in minutes; none if it has a single row and does not say. */
  OptionalInt step() throws SheetException {
    int stated = source.times().statedStep();
    if (stated > 0) {
      return OptionalInt.of(stated);
    }
    OptionalInt step = Spacing.periodLength(positions);
    for (int i = 1; i < positions.length; i++) {
      if ((positions[i] - positions[i - 1]) % step.getAsInt() != 0) {
        throw source
            .origin()
            .error(
                source.times().rows()[indices[i]],
                source.times().at(indices[i]).label()
                    + " is not a whole number of periods of "
                    + step.getAsInt()
                    + " minutes after the time before it; periods of another length need a file of their own");
      }
    }
    return step;
  }

  /** Passes over the rows that begin before a position. */
  void skipBefore(int position) {
    while (position() < position) {
      next++;
    }
  }

  /** Where the current row begins; the largest int after the last. */
  int position() {
    return next < positions.length ? positions[next] : Integer.MAX_VALUE;
  }

  ClockTime time() {
    return source.times().at(indices[next]);
  }

  double[] values(Spool spool) throws IOException {
    return source.values(spool, indices[next]);
  }
}
