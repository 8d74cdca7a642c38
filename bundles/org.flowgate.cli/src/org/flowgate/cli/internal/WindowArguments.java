package org.flowgate.cli.internal;

import java.util.Objects;
import org.eclipse.jdt.annotation.Nullable;
import org.flowgate.market.Wording;
import org.flowgate.study.StudyException;
import org.flowgate.study.profile.Profiles;
import org.flowgate.study.store.Windows;
import picocli.CommandLine.Option;

/** Which periods a study covers, and how it ties them together. */
final class WindowArguments {
  @Option(
      names = "--from",
      paramLabel = "TIME",
      description = "Leaves out the periods before a time, such as 2020-07-05 or 2020-07-05T14:00.")
  private String from = "";

  @Option(
      names = "--to",
      paramLabel = "TIME",
      description = "Leaves out the periods from this time on.")
  private String to = "";

  @Option(
      names = "--window",
      paramLabel = "HOURS|all",
      description =
          "How many hours are cleared together, if the case has storage, ramps, committable units or reserves. Default: 24.")
  private @Nullable String window;

  @Option(
      names = "--look-ahead",
      paramLabel = "HOURS",
      description =
          "Further hours that each window is cleared with, and then discards. Default: 24.")
  private @Nullable String lookAhead;

  @Option(
      names = "--gap",
      paramLabel = "PERCENT",
      description = "How close to the least cost the commitment of a window must be. Default: 1.")
  private @Nullable String gap;

  @Option(
      names = "--independent",
      description =
          "Solves each period by itself: every unit is on, storage stays at its schedule, and ramps and reserves are ignored.")
  private boolean independent;

  Windows windows() throws BadInput {
    if (independent) {
      if (window != null || lookAhead != null || gap != null) {
        throw new BadInput(
            "--independent has no windows, so it cannot go with --window, --look-ahead or --gap.");
      }
      return Windows.INDEPENDENT;
    }
    try {
      return Windows.parse(
          Objects.toString(window, Wording.number(Windows.DEFAULT.hours())),
          Objects.toString(lookAhead, Wording.number(Windows.DEFAULT.lookAheadHours())),
          Objects.toString(gap, Wording.number(Windows.DEFAULT.gapPercent())));
    } catch (IllegalArgumentException e) {
      throw new BadInput(String.valueOf(e.getMessage()));
    }
  }

  /** The chosen part of some profiles, which takes their place. */
  Profiles part(Profiles all) throws StudyException {
    return all.between(from, to);
  }
}
