package org.flowgate.ui.internal.study;

import java.util.Properties;
import org.flowgate.market.Wording;
import org.flowgate.study.store.Windows;

/** Which periods a study covers and how it ties them together, as the user typed it. */
public record TimeChoices(
    String from, String to, boolean coupled, String window, String lookAhead, String gap) {
  static final TimeChoices DEFAULT =
      new TimeChoices("", "", true, "", "", "").with(Windows.DEFAULT);

  /** A copy with the windows of a study that has run. */
  TimeChoices with(Windows windows) {
    return !windows.areCoupled()
        ? new TimeChoices(from, to, false, window, lookAhead, gap)
        : new TimeChoices(
            from,
            to,
            true,
            windows.isWhole() ? "all" : Wording.number(windows.hours()),
            Wording.number(windows.lookAheadHours()),
            Wording.number(windows.gapPercent()));
  }

  /**
   * Throws an {@link IllegalArgumentException} with a sentence for the user if a text is refused.
   */
  Windows windows() {
    return coupled ? Windows.parse(window, lookAhead, gap) : Windows.INDEPENDENT;
  }

  static TimeChoices recall(Properties stored) {
    return new TimeChoices(
        stored.getProperty("from", ""),
        stored.getProperty("to", ""),
        !Boolean.parseBoolean(stored.getProperty("independent")),
        stored.getProperty("window", DEFAULT.window),
        stored.getProperty("lookAhead", DEFAULT.lookAhead),
        stored.getProperty("gap", DEFAULT.gap));
  }

  void remember(Properties stored) {
    stored.setProperty("from", from);
    stored.setProperty("to", to);
    stored.setProperty("independent", String.valueOf(!coupled));
    stored.setProperty("window", window);
    stored.setProperty("lookAhead", lookAhead);
    stored.setProperty("gap", gap);
  }
}
