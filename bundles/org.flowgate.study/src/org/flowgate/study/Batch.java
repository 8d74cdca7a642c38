package org.flowgate.study;

import java.io.Serializable;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.flowgate.study.profile.Period;

/** What a worker is given to solve: periods that stand alone, or a window with its look-ahead. */
public final class Batch implements Serializable {
  private static final long serialVersionUID = 1;

  private final Period[] periods;
  private final @Nullable Place place;

  /**
   * Where a window lies in its study.
   *
   * @param endsDay for each period that is kept
   * @param periodsAfter until the study ends or its profiles have a gap
   * @param laterMeans of each profile over those periods
   * @param opening what the window before closed with; empty to begin as the case says
   */
  record Place(boolean[] endsDay, int periodsAfter, double[] laterMeans, byte[] opening)
      implements Serializable {}

  Batch(List<Period> periods, @Nullable Place place) {
    this.periods = periods.toArray(Period[]::new);
    this.place = place;
  }

  public List<Period> periods() {
    return List.of(periods);
  }

  /** Null for periods that stand alone. */
  @Nullable
  Place place() {
    return place;
  }
}
