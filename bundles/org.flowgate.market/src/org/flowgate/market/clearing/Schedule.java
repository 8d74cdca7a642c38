package org.flowgate.market.clearing;

import java.util.Arrays;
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
