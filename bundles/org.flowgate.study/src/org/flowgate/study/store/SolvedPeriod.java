package org.flowgate.study.store;

import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * A period as a worker hands it in, ready to be appended to the files.
 *
 * @param entry for the journal: the length and checksum of each of the rows, then the digest. In a
 *     window these follow a mark, and in its last period the closing state
 * @param rows its lines in each of the {@link PeriodTables}
 */
public record SolvedPeriod(byte[] entry, List<byte[]> rows) implements Serializable {
  private static final long serialVersionUID = 1;

  /** Stands where another entry has its number of tables. */
  private static final int IN_WINDOW = -1;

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

  /** The same as a period of a window, which closes with a state unless that is empty. */
  public SolvedPeriod inWindow(byte[] closing) {
    return new SolvedPeriod(
        Bytes.encode(
            entry,
            (rest, out) -> {
              out.writeInt(IN_WINDOW);
              Bytes.writeBlock(closing, out);
              out.write(rest);
            }),
        rows);
  }

  private static boolean isInWindow(byte[] entry) {
    return ByteBuffer.wrap(entry).getInt() == IN_WINDOW;
  }

  /** Empty unless it is the last period of a window. */
  public byte[] closingState() {
    int start = 2 * Integer.BYTES;
    return isInWindow(entry)
        ? Arrays.copyOfRange(entry, start, start + ByteBuffer.wrap(entry).getInt(Integer.BYTES))
        : new byte[0];
  }

  /** Whether a study can go on from here. */
  boolean isResumable() {
    return !isInWindow(entry) || closingState().length > 0;
  }

  private static DataInputStream afterMark(byte[] entry) throws IOException {
    DataInputStream in = Bytes.input(entry);
    if (isInWindow(entry)) {
      in.skipNBytes(Integer.BYTES);
      in.skipNBytes(in.readInt());
    }
    return in;
  }

  static PeriodDigest digestOf(byte[] entry) throws IOException {
    DataInputStream in = afterMark(entry);
    in.skipNBytes(2L * Integer.BYTES * in.readInt());
    return PeriodDigest.read(in);
  }

  /** Reads the rows that belong to an entry; nothing if some table no longer has them. */
  static Optional<SolvedPeriod> verify(byte[] entry, List<InputStream> tables) throws IOException {
    DataInputStream in = afterMark(entry);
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
