package org.flowgate.study.profile;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.Nullable;
import org.flowgate.market.Wording;
import org.flowgate.sheets.SheetException;

/**
 * Joins sources into one table with a value for every target in every period. Periods are as short
 * as those of the finest source, and a coarser one holds its value. A period for which some target
 * has no value is left out: nothing is made up.
 */
final class Merger {
  private final Spool input;
  private final Consumer<String> notes;
  private final Timeline timeline;
  private final List<Target> targets;
  private final List<Feed> feeds = new ArrayList<>();
  private final int step;
  private final Findings gaps = new Findings();
  private final Findings skippedHours = new Findings();
  private final Findings overlaps = new Findings();
  private int missing;
  private @Nullable Gap gap;

  /** A source, the length of its periods, and the place of each of its columns in the table. */
  private record Feed(Cursor cursor, int step, int[] places) {}

  /** Periods in a row that are left out for the same reason. */
  private record Gap(ClockTime start, int periods, String reason) {}

  Merger(List<Source> sources, Spool input, Consumer<String> notes)
      throws SheetException, IOException {
    this.input = input;
    this.notes = notes;
    timeline = new Timeline(sources, notes);
    // Sorted, so that the order of files and columns makes no difference to a study.
    targets =
        sources.stream()
            .flatMap(source -> source.targets().stream())
            .distinct()
            .sorted(
                Comparator.comparing(Target::kind)
                    .thenComparing(Target::id)
                    .thenComparing(Target::quantity))
            .toList();
    Map<Target, Integer> places = new HashMap<>();
    targets.forEach(target -> places.put(target, places.size()));
    Map<Cursor, OptionalInt> steps = new LinkedHashMap<>();
    for (Source source : sources) {
      Cursor cursor = new Cursor(source, timeline, input, notes);
      steps.put(cursor, cursor.step());
    }
    int finest =
        steps.values().stream().flatMapToInt(OptionalInt::stream).min().orElse(ClockTime.HOUR);
    steps.forEach(
        (cursor, own) ->
            feeds.add(
                new Feed(
                    cursor,
                    own.orElse(finest),
                    cursor.source().targets().stream()
                        .mapToInt(target -> places.getOrDefault(target, -1))
                        .toArray())));
    int start = earliest();
    step =
        feeds.stream()
            .mapToInt(feed -> Spacing.divisor(feed.step(), feed.cursor().position() - start))
            .reduce(0, Spacing::divisor);
    for (Feed feed : feeds) {
      if (feed.step() > step) {
        notes.accept(
            feed.cursor().source().origin()
                + ": each value holds for "
                + feed.step()
                + " minutes, over several of the study's periods of "
                + step
                + ".");
      }
    }
  }

  List<Target> targets() {
    return targets;
  }

  int periodMinutes() {
    return step;
  }

  /** Writes each whole period: its minute, its offset and its values. */
  void writeTo(Spool output) throws IOException {
    for (int position = earliest(); position < Integer.MAX_VALUE; ) {
      ClockTime time = writePeriod(position, output);
      int end = position + step;
      feeds.forEach(feed -> feed.cursor().skipBefore(end - feed.step() + 1));
      position = Math.max(end, earliest());
      if (position > end && position < Integer.MAX_VALUE) {
        if (timeline.isSkippedHour(time.plus(step), position - end)) {
          skippedHours.add(time.plus(step)::label);
        } else {
          leaveOut(time.plus(step), (position - end) / step, "no row");
        }
      }
    }
    closeGap();
    skippedHours.report("A missing hour was taken as a clock change", notes);
    overlaps.report(
        "Of duplicate values in different files or sheets, only the first was used", notes);
    gaps.report("Gaps in the profiles leave out " + Wording.count(missing, "period"), notes);
  }

  private int earliest() {
    return feeds.stream()
        .mapToInt(feed -> feed.cursor().position())
        .min()
        .orElse(Integer.MAX_VALUE);
  }

  private ClockTime writePeriod(int position, Spool output) throws IOException {
    List<Feed> current =
        feeds.stream().filter(feed -> feed.cursor().position() <= position).toList();
    Cursor latest =
        Collections.max(current, Comparator.comparingInt(feed -> feed.cursor().position()))
            .cursor();
    ClockTime time = latest.time().plus(position - latest.position());
    double[] values = new double[targets.size()];
    Arrays.fill(values, Double.NaN);
    for (Feed feed : current) {
      if (fill(values, feed)) {
        overlaps.add(() -> time.label() + " in " + feed.cursor().source().origin());
      }
    }
    for (int place = 0; place < values.length; place++) {
      if (Double.isNaN(values[place])) {
        leaveOut(time, 1, "no value for " + targets.get(place).describe());
        return time;
      }
    }
    closeGap();
    output.add(time.minute());
    output.add(time.offset());
    for (double value : values) {
      output.add(value);
    }
    return time;
  }

  /** Returns whether another source had already given one of the values. */
  private boolean fill(double[] values, Feed feed) throws IOException {
    double[] own = feed.cursor().values(input);
    feed.cursor().source().energies().stream()
        .forEach(column -> own[column] *= (double) ClockTime.HOUR / feed.step());
    boolean overlap = false;
    for (int column = 0; column < own.length; column++) {
      int place = feed.places()[column];
      if (Double.isNaN(values[place])) {
        values[place] = own[column];
      } else {
        overlap |= !Double.isNaN(own[column]);
      }
    }
    return overlap;
  }

  private void leaveOut(ClockTime start, int periods, String reason) {
    missing += periods;
    Gap open = gap;
    if (open != null && open.reason().equals(reason)) {
      gap = new Gap(open.start(), open.periods() + periods, reason);
    } else {
      closeGap();
      gap = new Gap(start, periods, reason);
    }
  }

  private void closeGap() {
    Gap open = gap;
    if (open != null) {
      String extent = open.periods() == 1 ? "" : open.periods() + " from ";
      gaps.add(() -> extent + open.start().label() + " (" + open.reason() + ")");
    }
    gap = null;
  }
}
