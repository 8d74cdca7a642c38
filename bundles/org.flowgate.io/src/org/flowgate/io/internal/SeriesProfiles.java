package org.flowgate.io.internal;

import java.time.Duration;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.flowgate.model.Case;
import org.flowgate.model.Element;
import org.flowgate.model.FlowgateFactory;
import org.flowgate.model.Profile;
import org.flowgate.model.ProfileQuantity;

/** Stores series that share their times as profiles: one for each stretch without a gap. */
public final class SeriesProfiles {
  private final List<LocalDateTime> times;
  private final int minutes;
  private final List<Integer> stretchEnds = new ArrayList<>();

  /** The times must rise. */
  public SeriesProfiles(List<LocalDateTime> times, int minutes) {
    this.times = List.copyOf(times);
    this.minutes = minutes;
    for (int next = 1; next <= times.size(); next++) {
      if (next == times.size()
          || Duration.between(times.get(next - 1), times.get(next)).toMinutes() != minutes) {
        stretchEnds.add(next);
      }
    }
  }

  /** The length of a period in hours. */
  public double hours() {
    return minutes / 60.0;
  }

  /** Adds a series, which has a value for each time, to the case. */
  public void add(Case model, Element target, ProfileQuantity quantity, double[] values) {
    int from = 0;
    for (int end : stretchEnds) {
      Profile profile = FlowgateFactory.eINSTANCE.createProfile();
      profile.setTarget(target);
      profile.setQuantity(quantity);
      profile.setStart(times.get(from).toString());
      profile.setPeriodMinutes(minutes);
      profile.getValues().addAll(Arrays.stream(values, from, end).boxed().toList());
      model.getProfiles().add(profile);
      from = end;
    }
  }
}
