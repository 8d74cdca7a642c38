package org.flowgate.study.profile;

import java.io.IOException;
import java.util.Arrays;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.flowgate.sheets.SheetException;

/** Walks through the rows of one source in the order of time. */
final class Cursor {
  /** Up to a fifth of the rows, but no more than these, may be dropped with a warning. */
  private static final int TOLERATED_DUPLICATES = 48;

  /** So many equal gaps in a row are longer periods, and not missing rows. */
  private static final int EQUAL_GAPS = 5;

  private final Source source;
  private final int[] positions;
  private final int[] indices;
  private int next;

  /** Of rows with the same time, it keeps the first, unless that would drop many. */
  Cursor(Source source, Timeline timeline, Spool spool, Consumer<String> notes)
      throws SheetException, IOException {
    this.source = source;
    Times times = source.times();
    long[] order = new long[times.size()];
    Arrays.setAll(order, i -> (long) timeline.position(times.at(i)) << Integer.SIZE | i);
    Arrays.sort(order);
    Findings duplicates = new Findings();
    int kept = 0;
    int lost = 0;
    for (long entry : order) {
      if (kept > 0 && entry >> Integer.SIZE == order[kept - 1] >> Integer.SIZE) {
        int firstRow = times.rows()[(int) order[kept - 1]];
        // A block of rows that was pasted twice loses nothing.
        int first = (int) order[kept - 1];
        boolean copy =
            times.minutes()[(int) entry - 1] != times.minutes()[first]
                && Arrays.equals(source.values(spool, first), source.values(spool, (int) entry));
        lost += copy ? 0 : 1;
        if (lost > Math.max(1, Math.min(order.length / 5, TOLERATED_DUPLICATES))) {
          throw source
              .origin()
              .error(
                  times.rows()[(int) entry],
                  "row "
                      + firstRow
                      + " has the same time, "
                      + times.at(first).label()
                      + ", and many other rows would be dropped as duplicates too. If a column tells them apart, "
                      + ProfileOptions.ADVICE);
        }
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
    OptionalInt step = stated > 0 ? OptionalInt.of(stated) : Spacing.periodLength(positions);
    int equalGaps = 0;
    for (int i = 1; i < positions.length; i++) {
      int gap = positions[i] - positions[i - 1];
      boolean longer = stated == 0 && gap > step.getAsInt() && gap <= ClockTime.HOUR;
      equalGaps =
          !longer ? 0 : i > 1 && gap == positions[i - 1] - positions[i - 2] ? equalGaps + 1 : 1;
      if (gap % step.getAsInt() != 0 && stated <= ClockTime.HOUR || equalGaps == EQUAL_GAPS) {
        throw source
            .origin()
            .error(
                source.times().rows()[indices[i]],
                source.times().at(indices[i]).label()
                    + " is "
                    + gap
                    + " minutes after the time before it, but most periods last "
                    + step.getAsInt()
                    + "; periods of another length need a file of their own");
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
