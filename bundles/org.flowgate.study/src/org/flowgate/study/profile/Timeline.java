package org.flowgate.study.profile;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.flowgate.market.Wording;
import org.flowgate.sheets.SheetException;

/**
 * Puts the rows of several sheets on one axis of minutes that never runs backwards: UTC if all
 * times have offsets, and otherwise the local clock, with room made for each repeated hour.
 */
final class Timeline {
  private final boolean universal;
  private final NavigableSet<Integer> repeatedHours = new TreeSet<>();

  /** Marks the repeated hours in the sources, and drops their offsets unless all have them. */
  Timeline(List<Source> sources, Consumer<String> notes) throws SheetException {
    List<Source> withOffsets = new ArrayList<>();
    for (Source source : sources) {
      if (hasOffsets(source)) {
        withOffsets.add(source);
      }
    }
    universal = withOffsets.size() == sources.size();
    if (universal) {
      return;
    }
    List<String> zones =
        sources.stream().map(Source::zone).filter(zone -> !zone.isEmpty()).distinct().toList();
    if (zones.size() > 1) {
      notes.accept(
          "The headers of the profiles name different time zones, "
              + Wording.list(zones)
              + ", but their rows were joined by the time that they show. Add the zone to each time.");
    }
    for (Source source : withOffsets) {
      Arrays.fill(source.times().offsets(), ClockTime.LOCAL);
      notes.accept(
          source.origin()
              + ": its UTC offsets were set aside, since other profiles have none."
              + " Check that all are on the same clock.");
    }
    sources.forEach(source -> findRepeatedHours(source.times()));
    Findings changes = new Findings();
    repeatedHours.forEach(hour -> changes.add(() -> ClockTime.dateTime(hour).toString()));
    changes.report("An hour that comes twice was taken as a clock change, and both count", notes);
  }

  /** The place of a time on the axis. */
  int position(ClockTime time) {
    if (universal) {
      return time.minute() - time.offset();
    }
    int earlier = repeatedHours.headSet(time.minute() - ClockTime.HOUR, true).size();
    return time.minute()
        + ClockTime.HOUR * (earlier + (time.offset() == ClockTime.REPEATED ? 1 : 0));
  }

  /** Whether a gap in the data is only the hour that the clocks skip in spring. */
  boolean isSkippedHour(ClockTime start, int minutes) {
    return !universal
        && minutes == ClockTime.HOUR
        && Math.floorMod(start.minute(), ClockTime.HOUR) == 0
        && ClockChanges.changesAt(start.minute(), true);
  }

  private static boolean hasOffsets(Source source) throws SheetException {
    Times times = source.times();
    for (int i = 1; i < times.size(); i++) {
      if (times.at(i).hasOffset() != times.at(0).hasOffset()) {
        throw source
            .origin()
            .error(times.rows()[i], "either all times must have a UTC offset, or none");
      }
    }
    return times.at(0).hasOffset();
  }

  private void findRepeatedHours(Times times) {
    int[] sorted = Arrays.stream(times.minutes()).sorted().toArray();
    Set<Integer> twice = new HashSet<>();
    for (int i = 1; i < sorted.length; i++) {
      if (sorted[i] == sorted[i - 1]) {
        twice.add(hourOf(sorted[i]));
      }
    }
    boolean newestFirst = times.minutes()[0] > times.minutes()[times.size() - 1];
    Set<Integer> seen = new HashSet<>();
    for (int n = 0; n < times.size(); n++) {
      int i = newestFirst ? times.size() - 1 - n : n;
      int hour = hourOf(times.minutes()[i]);
      // Among other hours that come twice, it is part of a block that was copied.
      boolean alone =
          twice.contains(hour)
              && !twice.contains(hour - ClockTime.HOUR)
              && !twice.contains(hour + ClockTime.HOUR);
      if (alone && !seen.add(times.minutes()[i]) && ClockChanges.changesAt(hour, false)) {
        times.offsets()[i] = ClockTime.REPEATED;
      }
      if (times.offsets()[i] == ClockTime.REPEATED) {
        repeatedHours.add(hour);
      }
    }
  }

  private static int hourOf(int minute) {
    return minute - Math.floorMod(minute, ClockTime.HOUR);
  }
}
