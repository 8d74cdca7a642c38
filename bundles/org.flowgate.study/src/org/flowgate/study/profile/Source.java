package org.flowgate.study.profile;

import java.io.IOException;
import java.util.BitSet;
import java.util.List;

/**
 * The profiles of one sheet. Its values lie in a {@link Spool}, row after row, with NaN where a
 * cell is empty.
 *
 * @param start the place of its first value in the spool
 * @param energies the columns that hold the MWh of a period, and not MW
 * @param zone the time zone that the headers name, or empty
 */
record Source(
    Origin origin, List<Target> targets, Times times, long start, BitSet energies, String zone) {
  double[] values(Spool spool, int index) throws IOException {
    return spool.read(start + (long) index * targets.size(), targets.size());
  }
}
