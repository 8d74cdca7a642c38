package org.flowgate.study.profile;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.flowgate.model.Case;
import org.flowgate.sheets.SheetException;
import org.flowgate.study.StudyException;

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
    double[] row = read(index, TIME_FIELDS + targets.size());
    return new Period(
        new ClockTime((int) row[0], (int) row[1]).label(),
        Arrays.copyOfRange(row, TIME_FIELDS, row.length));
  }

  /** Whether a period begins where the one before it ends, be it across a change of the clocks. */
  public boolean follows(int index) throws StudyException {
    ClockTime end = time(index - 1).plus(periodMinutes);
    ClockTime start = time(index);
    int skipped = start.minute() - end.minute();
    if (start.hasOffset() && end.hasOffset()) {
      return skipped == start.offset() - end.offset();
    }
    return skipped == 0
        || skipped == -ClockTime.HOUR && start.offset() == ClockTime.REPEATED
        || skipped == ClockTime.HOUR && ClockChanges.changesAt(end.minute(), true);
  }

  /** The number of the calendar day in which a period begins, on its own clock. */
  public int day(int index) throws StudyException {
    return Math.floorDiv(time(index).minute(), ClockTime.DAY);
  }

  private ClockTime time(int index) throws StudyException {
    double[] fields = read(index, TIME_FIELDS);
    return new ClockTime((int) fields[0], (int) fields[1]);
  }

  private double[] read(int index, int fields) throws StudyException {
    try {
      return spool.read((long) index * (TIME_FIELDS + targets.size()), fields);
    } catch (IOException e) {
      throw new StudyException("The stored profiles cannot be read: " + e.getMessage() + ".");
    }
  }

  /**
   * Returns the periods that begin from one time and before another, and closes these profiles.
   *
   * @param from a date, or a date and a time on the profiles' own clock; blank for no limit, as is
   *     the other
   */
  public Profiles between(String from, String to) throws StudyException {
    if (from.isBlank() && to.isBlank()) {
      return this;
    }
    try (Profiles all = this) {
      int first = from.isBlank() ? Integer.MIN_VALUE : minute(from);
      int end = to.isBlank() ? Integer.MAX_VALUE : minute(to);
      List<Integer> chosen = new ArrayList<>();
      for (int index = 0; index < size(); index++) {
        if (time(index).minute() >= first && time(index).minute() < end) {
          chosen.add(index);
        }
      }
      if (chosen.isEmpty()) {
        throw new StudyException(
            "No period lies in the chosen time. The profiles run from "
                + time(0).label()
                + " to "
                + time(size() - 1).label()
                + ".");
      }
      return all.copyOf(chosen, targets, values -> values);
    }
  }

  /** Profiles of the same periods, whose values are worked out from these. Close them too. */
  Profiles derive(List<Target> others, UnaryOperator<double[]> values) throws StudyException {
    return copyOf(IntStream.range(0, size()).boxed().toList(), others, values);
  }

  private Profiles copyOf(
      List<Integer> periods, List<Target> others, UnaryOperator<double[]> values)
      throws StudyException {
    try {
      Spool part = Spool.temporary();
      for (int index : periods) {
        double[] row = read(index, TIME_FIELDS + targets.size());
        part.add(row[0]);
        part.add(row[1]);
        for (double value : values.apply(Arrays.copyOfRange(row, TIME_FIELDS, row.length))) {
          part.add(value);
        }
      }
      return new Profiles(part, others, periodMinutes, notes, files);
    } catch (IOException e) {
      throw StudyException.unwritable(Path.of(System.getProperty("java.io.tmpdir")), e);
    }
  }

  private static int minute(String text) throws StudyException {
    DateText date =
        DateText.parse(text.strip())
            .filter(read -> read.dayFirst() == read.monthFirst())
            .orElseThrow(
                () ->
                    new StudyException(
                        "'"
                            + text
                            + "' is not a time. Write a date such as 2020-07-05, or 2020-07-05T14:00."));
    return date.dayFirst() * ClockTime.DAY + date.clock().map(TimeOfDay::minute).orElse(0);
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
