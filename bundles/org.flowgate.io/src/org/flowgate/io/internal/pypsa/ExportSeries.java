package org.flowgate.io.internal.pypsa;

import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.LongStream;
import org.flowgate.io.internal.Remarks;
import org.flowgate.model.Case;
import org.flowgate.model.Element;
import org.flowgate.model.Load;
import org.flowgate.model.Profile;
import org.flowgate.model.ProfileQuantity;
import org.flowgate.model.Zone;
import org.flowgate.model.internal.ModelWords;

/** A case's profiles on common snapshots. As in a study, those are the periods that all cover. */
final class ExportSeries {
  private static final String LEFT_OUT = "Profiles were left out that PyPSA has no series for";

  private final Remarks remarks;
  private final Map<Subject, List<Stretch>> stretches = new LinkedHashMap<>();
  private final Map<Load, Course> spread = new HashMap<>();
  private final long[] starts;
  private final int minutes;

  private record Subject(Element target, ProfileQuantity quantity) {}

  /** A profile, and the minute in which it starts. */
  private record Stretch(Profile profile, long start) {
    long end() {
      return start + (long) profile.getPeriodMinutes() * profile.getValues().size();
    }

    boolean covers(long minute) {
      return minute >= start && minute < end();
    }

    double at(long minute) {
      return profile.getValues().get((int) ((minute - start) / profile.getPeriodMinutes()));
    }
  }

  ExportSeries(Case model, Remarks remarks) {
    this.remarks = remarks;
    model.getProfiles().forEach(this::gather);
    minutes =
        stretches.values().stream()
            .flatMap(List::stream)
            .mapToInt(stretch -> stretch.profile().getPeriodMinutes())
            .min()
            .orElse(60);
    starts = commonStarts();
    if (starts.length == 0) {
      stretches
          .keySet()
          .forEach(
              subject ->
                  remarks.add(
                      "Profiles were left out, since they share no period",
                      ModelWords.describe(subject.target())));
      stretches.clear();
    }
    model.getZones().forEach(zone -> spread(model, zone));
  }

  private void gather(Profile profile) {
    String text = Objects.toString(profile.getStart(), "");
    Optional<LocalDateTime> start =
        text.isBlank() ? Optional.of(Snapshots.DEFAULT_START) : Snapshots.time(text);
    if (profile.getTarget() == null) {
      remarks.add(LEFT_OUT, "technology " + profile.getTechnology());
    } else if (start.isEmpty() || profile.getPeriodMinutes() <= 0) {
      remarks.add(
          "Profiles were left out whose start is not a local time such as 2020-07-01T14:00",
          ModelWords.describe(profile.getTarget()));
    } else if (!profile.getValues().isEmpty()) {
      stretches
          .computeIfAbsent(
              new Subject(profile.getTarget(), profile.getQuantity()), key -> new ArrayList<>())
          .add(new Stretch(profile, start.get().toEpochSecond(ZoneOffset.UTC) / 60));
    }
  }

  private long[] commonStarts() {
    return stretches.values().stream()
        .limit(1)
        .flatMap(List::stream)
        .flatMapToLong(
            first ->
                LongStream.iterate(
                    first.start(), minute -> minute < first.end(), minute -> minute + minutes))
        .filter(
            minute ->
                stretches.values().stream()
                    .allMatch(own -> own.stream().anyMatch(stretch -> stretch.covers(minute))))
        .sorted()
        .distinct()
        .toArray();
  }

  /** The loads of a zone that have no profile share what the others leave of the zone's. */
  private void spread(Case model, Zone zone) {
    Course rest = take(zone, ProfileQuantity.POWER, 0);
    List<Load> others = new ArrayList<>();
    for (Load load : rest.isSeries() ? model.getLoads() : List.<Load>of()) {
      if (load.isInService() && load.getBus().isInService() && load.getBus().getZone() == zone) {
        Course own = take(load, ProfileQuantity.POWER, 0);
        if (own.isSeries()) {
          spread.put(load, own);
          rest = rest.with(own, (total, part) -> total - part);
        } else {
          others.add(load);
        }
      }
    }
    double base = others.stream().mapToDouble(Load::getFixedMw).sum();
    for (Load load : base == 0 ? List.<Load>of() : others) {
      spread.put(load, rest.times(load.getFixedMw() / base));
    }
  }

  /** The fixed part of a load, from its own profile or that of its zone. */
  Course fixedMw(Load load) {
    return spread.getOrDefault(load, take(load, ProfileQuantity.POWER, load.getFixedMw()));
  }

  /** Takes a profile, or where there is none gives a constant. */
  Course take(Element target, ProfileQuantity quantity, double otherwise) {
    List<Stretch> own = stretches.remove(new Subject(target, quantity));
    if (own == null) {
      return Course.of(otherwise);
    }
    return new Course(
        Arrays.stream(starts)
            .mapToDouble(
                minute ->
                    own.stream()
                        .filter(stretch -> stretch.covers(minute))
                        .findFirst()
                        .orElseThrow()
                        .at(minute))
            .toArray(),
        true);
  }

  /** The start of each snapshot; none for a case without profiles. */
  List<LocalDateTime> times() {
    return Arrays.stream(starts)
        .mapToObj(minute -> LocalDateTime.ofEpochSecond(minute * 60, 0, ZoneOffset.UTC))
        .toList();
  }

  /** The length of a snapshot. */
  double hours() {
    return starts.length == 0 ? 1 : minutes / 60.0;
  }

  /** Lists the profiles that nothing has taken. */
  void listUntaken() {
    stretches
        .keySet()
        .forEach(
            subject ->
                remarks.add(
                    LEFT_OUT,
                    ModelWords.describe(subject.target())
                        + " ("
                        + subject.quantity().getLiteral()
                        + ")"));
  }
}
