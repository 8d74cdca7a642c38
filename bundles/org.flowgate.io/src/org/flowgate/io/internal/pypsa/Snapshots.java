package org.flowgate.io.internal.pypsa;

import java.time.Duration;
import java.time.LocalDateTime;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.flowgate.io.internal.SeriesProfiles;
import org.flowgate.model.file.CaseException;
import org.flowgate.model.internal.Numbers;

/** The snapshots that are read: all, or those of the first investment period, by their time. */
public final class Snapshots {
  static final LocalDateTime DEFAULT_START = LocalDateTime.of(2001, 1, 1, 0, 0);

  private static final int HOUR = 60;
  private static final int YEAR = 8784 * HOUR;
  private static final Pattern TIME =
      Pattern.compile("(\\d{4}-\\d\\d-\\d\\d)(?:[ T](\\d\\d:\\d\\d)(?::00(?:\\.0+)?)?)?");

  private final Consumer<String> notes;
  private final List<String> labels = new ArrayList<>();
  private final List<String> stamps = new ArrayList<>();
  private final List<Integer> kept = new ArrayList<>();
  private final SeriesProfiles profiles;
  private OptionalDouble year = OptionalDouble.empty();

  Snapshots(Dataset data, Consumer<String> notes) throws CaseException {
    this.notes = notes;
    Optional<Frame> table = data.table("snapshots").filter(frame -> !frame.labels().isEmpty());
    if (table.isEmpty()) {
      labels.add("now");
      stamps.add("now");
      kept.add(0);
      profiles = new SeriesProfiles(List.of(DEFAULT_START), HOUR);
    } else {
      select(table.get());
      profiles = timed(table.get());
    }
  }

  private void select(Frame table) throws CaseException {
    labels.addAll(table.labels());
    for (int row = 0; row < labels.size(); row++) {
      String stamp = table.text(row, "snapshot") + table.text(row, "timestep");
      stamps.add(stamp.isEmpty() ? labels.get(row) : stamp);
      if (table.text(row, "period").equals(table.text(0, "period"))) {
        kept.add(row);
      }
    }
    if (!table.text(0, "period").isEmpty()) {
      year = OptionalDouble.of(table.number(0, "period"));
      notes.accept(
          "Of the investment periods, only the first was read: "
              + Numbers.format(year.getAsDouble())
              + ". What is not active then is out of service.");
    }
  }

  private SeriesProfiles timed(Frame table) throws CaseException {
    List<LocalDateTime> times =
        kept.stream().flatMap(row -> time(stamps.get(row)).stream()).sorted().distinct().toList();
    double[] weights = weights(table, "objective");
    long weighted = Math.round(weights[0] * HOUR);
    int minutes = weighted > 0 && weighted <= YEAR ? (int) weighted : HOUR;
    if (times.size() == kept.size()) {
      kept.sort(Comparator.comparing(row -> time(stamps.get(row)).orElseThrow()));
      long closest = times.size() > 1 ? YEAR : minutes;
      for (int next = 1; next < times.size(); next++) {
        closest =
            Math.min(closest, Duration.between(times.get(next - 1), times.get(next)).toMinutes());
      }
      // Snapshots that weigh less than their spacing are samples with gaps between them.
      minutes = (int) (isUniform(weights, minutes) ? Math.min(minutes, closest) : closest);
    } else {
      minutes = isUniform(weights, minutes) && minutes <= 24 * HOUR ? minutes : HOUR;
      long step = minutes;
      times =
          IntStream.range(0, kept.size())
              .mapToObj(index -> DEFAULT_START.plusMinutes(index * step))
              .toList();
      if (kept.size() > 1) {
        notes.accept(
            "The snapshots are not distinct times such as 2020-07-01 14:00, so they follow one"
                + " another from 2001-01-01, "
                + minutes
                + " minutes apart.");
      }
    }
    listWeights(table, minutes);
    return new SeriesProfiles(times, minutes);
  }

  private void listWeights(Frame table, int minutes) throws CaseException {
    for (String kind : List.of("objective", "stores", "generators")) {
      double[] weights = weights(table, kind);
      if (!isUniform(weights, minutes)) {
        double sum = Arrays.stream(weights).sum();
        notes.accept(
            "The snapshots' weightings cannot be held, so totals differ from PyPSA's. Each snapshot"
                + " counts for "
                + minutes
                + " minutes, whereas the "
                + kept.size()
                + " weightings for '"
                + kind
                + "' add up to "
                + Numbers.format(Math.round(sum * 100) / 100.0)
                + " hours.");
        return;
      }
    }
  }

  /** Before version 0.18 there was one column of weightings for all purposes. */
  private double[] weights(Frame table, String kind) throws CaseException {
    String column = table.columns().contains(kind) ? kind : "weightings";
    double[] weights = new double[kept.size()];
    for (int index = 0; index < weights.length; index++) {
      double weight = table.number(kept.get(index), column);
      weights[index] = Double.isNaN(weight) ? 1 : weight;
    }
    return weights;
  }

  private static boolean isUniform(double[] weights, int minutes) {
    return Arrays.stream(weights).allMatch(hours -> Math.abs(hours * HOUR - minutes) < 1e-3);
  }

  /** A time as pandas writes it. An offset, which PyPSA does not allow, is not understood. */
  static Optional<LocalDateTime> time(String text) {
    Matcher parts = TIME.matcher(text.strip());
    if (!parts.matches()) {
      return Optional.empty();
    }
    try {
      String clock = parts.group(2) == null ? "00:00" : parts.group(2);
      return Optional.of(LocalDateTime.parse(parts.group(1) + "T" + clock));
    } catch (DateTimeParseException e) {
      return Optional.empty();
    }
  }

  /** Refuses a series that has more or fewer rows than the network has snapshots. */
  public void requireCount(int rows, String file, String place) throws CaseException {
    if (rows != labels.size()) {
      throw new CaseException(
          file,
          place,
          "has " + rows + " rows of values, but the number of snapshots is " + labels.size());
    }
  }

  /** For each snapshot that is read, its row in a series: by its label, or else by its place. */
  public int[] rowsAmong(List<String> rowLabels) {
    Map<String, Integer> rows = new HashMap<>();
    rowLabels.forEach(label -> rows.putIfAbsent(label, rows.size()));
    for (List<String> names : List.of(labels, stamps)) {
      if (rows.size() == names.size() && rows.keySet().equals(new HashSet<>(names))) {
        return kept.stream().mapToInt(row -> rows.getOrDefault(names.get(row), row)).toArray();
      }
    }
    return kept.stream().mapToInt(Integer::intValue).toArray();
  }

  int size() {
    return kept.size();
  }

  /** The first one's name in the source. */
  String first() {
    return stamps.get(kept.get(0)).replace('T', ' ').replaceFirst("(\\d\\d:\\d\\d):00$", "$1");
  }

  /** The investment period that is read, if the network has such periods. */
  OptionalDouble year() {
    return year;
  }

  SeriesProfiles profiles() {
    return profiles;
  }
}
