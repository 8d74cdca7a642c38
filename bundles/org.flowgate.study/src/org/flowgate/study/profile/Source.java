package org.flowgate.study.profile;

import java.io.IOException;
import java.util.List;

/**
 * The profiles of one sheet. Its values lie in a {@link Spool}, row after row, with NaN where a
 * cell is empty.
 *
 * @param start the place of its first value in the spool
 */
record Source(Origin origin, List<Target> targets, Times times, long start) {
  double[] values(Spool spool, int index) throws IOException {
    return spool.read(start + (long) index * targets.size(), targets.size());
  }
}
