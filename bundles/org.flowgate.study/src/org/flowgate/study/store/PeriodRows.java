package org.flowgate.study.store;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.flowgate.study.StudyException;

/** A table of a study with one row of numbers for each period, any of which is read at once. */
public final class PeriodRows {
  private final Path file;
  private final int columns;

  /** Where the numbers of each period start and end in the file; 0 for a row that is not there. */
  private final long[] starts;

  private final long[] ends;

  /**
   * Reads through the file once. One that is missing, as its user may have left it out, has no
   * rows.
   *
   * @param periods the first cells of the rows, in order
   */
  public PeriodRows(Path file, List<String> periods, int columns) throws StudyException {
    this.file = file;
    this.columns = columns;
    starts = new long[periods.size()];
    ends = new long[periods.size()];
    if (Files.exists(file)) {
      // In this character set a character is a byte, and studies end their lines with one more.
      try (BufferedReader lines = Files.newBufferedReader(file, StandardCharsets.ISO_8859_1)) {
        long position = 0;
        int period = 0;
        for (String line = lines.readLine();
            line != null && period < periods.size();
            line = lines.readLine()) {
          if (line.startsWith(periods.get(period) + ",")) {
            starts[period] = position + periods.get(period).length() + 1;
            ends[period++] = position + line.length();
          }
          position += line.length() + 1;
        }
      } catch (IOException e) {
        throw StudyException.unreadable(file, e);
      }
    }
  }

  /** The numbers of a period; NaN where there is none. */
  public double[] row(int period) throws StudyException {
    if (starts[period] == 0) {
      return DoubleStream.generate(() -> Double.NaN).limit(columns).toArray();
    }
    try (RandomAccessFile in = new RandomAccessFile(file.toFile(), "r")) {
      byte[] bytes = new byte[(int) (ends[period] - starts[period])];
      in.seek(starts[period]);
      in.readFully(bytes);
      String[] cells = new String(bytes, StandardCharsets.ISO_8859_1).split(",", -1);
      if (cells.length != columns) {
        throw changed();
      }
      return Stream.of(cells)
          .mapToDouble(cell -> cell.isEmpty() ? Double.NaN : Double.parseDouble(cell))
          .toArray();
    } catch (IOException e) {
      throw StudyException.unreadable(file, e);
    } catch (NumberFormatException e) {
      throw changed();
    }
  }

  private StudyException changed() {
    return new StudyException(file + " has been changed since the study wrote it.");
  }
}
