package org.flowgate.study.profile;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.flowgate.model.Case;
import org.flowgate.sheets.SheetException;

/**
 * A value for each of some zones, loads and generators in each period, in the order of time. The
 * values stay on disk. Not safe for use by several threads.
 */
public final class Profiles implements AutoCloseable {
  /** The minute and the offset that lead each period. */
  private static final int TIME_FIELDS = 2;

  private final Spool spool;
  private final List<Target> targets;
  private final int periodMinutes;
  private final List<String> notes;
  private final List<Path> files;

  Profiles(
      Spool spool, List<Target> targets, int periodMinutes, List<String> notes, List<Path> files) {
    this.files = List.copyOf(files);
    this.spool = spool;
    this.targets = List.copyOf(targets);
    this.periodMinutes = periodMinutes;
    this.notes = List.copyOf(notes);
  }

  /** Reads CSV and xlsx files about a valid case; or, given none, the case's own profiles. */
  public static Profiles read(Case model, List<Path> files) throws StudyException {
    return read(model, files, ProfileOptions.DETECTED);
  }

  /** Reads files about which the user has stated what they leave ambiguous. */
  public static Profiles read(Case model, List<Path> files, ProfileOptions options)
      throws StudyException {
    try (Spool unsorted = Spool.temporary()) {
      return new ProfileReader(model, unsorted, options).read(files);
    } catch (SheetException e) {
      throw new StudyException(String.valueOf(e.getMessage()));
    } catch (IOException e) {
      throw StudyException.unwritable(Path.of(System.getProperty("java.io.tmpdir")), e);
    }
  }

  /** Opens what {@link #writeTo} has written. */
  public static Profiles open(Path file, List<Target> targets, int periodMinutes)
      throws StudyException {
    try {
      return new Profiles(Spool.open(file), targets, periodMinutes, List.of(), List.of());
    } catch (IOException e) {
      throw StudyException.unreadable(file, e);
    }
  }

  public List<Target> targets() {
    return targets;
  }

  public int periodMinutes() {
    return periodMinutes;
  }

  /** The number of periods. */
  public int size() {
    return (int) (spool.size() / (TIME_FIELDS + targets.size()));
  }

  /** What reading had to assume or leave out, in sentences for the user. */
  public List<String> notes() {
    return notes;
  }

  /** The files and folders that were read. */
  public List<Path> files() {
    return files;
  }

  public Period period(int index) throws StudyException {
    int width = TIME_FIELDS + targets.size();
    try {
      double[] row = spool.read((long) index * width, width);
      return new Period(
          new ClockTime((int) row[0], (int) row[1]).label(),
          Arrays.copyOfRange(row, TIME_FIELDS, width));
    } catch (IOException e) {
      throw new StudyException("The stored profiles cannot be read: " + e.getMessage() + ".");
    }
  }

  /** Writes the times and values; equal profiles give equal bytes. */
  public void writeTo(OutputStream out) throws IOException {
    spool.copyTo(out);
  }

  @Override
  public void close() throws StudyException {
    try {
      spool.close();
    } catch (IOException e) {
      throw new StudyException("The stored profiles cannot be closed: " + e.getMessage() + ".");
    }
  }
}
