package org.flowgate.market.clearing;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.flowgate.market.Stage;

/** The quantities that a redispatch starts from, compared by value. */
final class Schedule {
  final double[] mw;
  final double[] linkMw;

  private Schedule(double[] mw, double[] linkMw) {
    this.mw = mw;
    this.linkMw = linkMw;
  }

  static Schedule of(Stage stage) {
    return new Schedule(stage.mw(), stage.linkMw());
  }

  /** Whether a dispatch moves no unit. */
  boolean isMetBy(Dispatch dispatch) {
    return IntStream.range(0, mw.length)
        .allMatch(unit -> Math.abs(dispatch.mw[unit] - mw[unit]) <= MarketRows.TOLERANCE_MW);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Schedule schedule
        && Arrays.equals(mw, schedule.mw)
        && Arrays.equals(linkMw, schedule.linkMw);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(mw);
  }
}
