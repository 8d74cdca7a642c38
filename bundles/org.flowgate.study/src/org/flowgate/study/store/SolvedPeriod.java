package org.flowgate.study.store;

import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A period as a worker hands it in, ready to be appended to the files.
 *
 * @param entry for the journal: the length and checksum of each of the rows, then the digest
 * @param rows its lines in each of the {@link PeriodTables}
 */
public record SolvedPeriod(byte[] entry, List<byte[]> rows) implements Serializable {
  private static final long serialVersionUID = 1;

  static SolvedPeriod of(PeriodDigest digest, List<byte[]> rows) {
    Bytes.Writer<PeriodDigest> writer =
        (period, out) -> {
          out.writeInt(rows.size());
          for (byte[] lines : rows) {
            out.writeInt(lines.length);
            out.writeInt(Bytes.checksum(lines));
          }
          period.write(out);
        };
    return new SolvedPeriod(Bytes.encode(digest, writer), rows);
  }

  static PeriodDigest digestOf(byte[] entry) throws IOException {
    DataInputStream in = Bytes.input(entry);
    in.skipNBytes(2L * Integer.BYTES * in.readInt());
    return PeriodDigest.read(in);
  }

  /** Reads the rows that belong to an entry; nothing if some table no longer has them. */
  static Optional<SolvedPeriod> verify(byte[] entry, List<InputStream> tables) throws IOException {
    DataInputStream in = Bytes.input(entry);
    List<byte[]> rows = new ArrayList<>();
    if (in.readInt() != tables.size()) {
      return Optional.empty();
    }
    for (InputStream table : tables) {
      int length = in.readInt();
      byte[] lines = table.readNBytes(length);
      if (lines.length != length || Bytes.checksum(lines) != in.readInt()) {
        return Optional.empty();
      }
      rows.add(lines);
    }
    return Optional.of(new SolvedPeriod(entry, rows));
  }

  /** The memory that it takes, near enough. */
  public long bytes() {
    return entry.length + rows.stream().mapToLong(lines -> lines.length).sum();
  }
}
