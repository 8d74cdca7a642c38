package org.flowgate.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.flowgate.grid.Grid;
import org.flowgate.grid.Unit;
import org.flowgate.grid.UnitTraits;
import org.flowgate.market.Wording;
import org.flowgate.model.ProfileQuantity;
import org.flowgate.study.profile.Period;
import org.flowgate.study.profile.Profiles;
import org.flowgate.study.store.Windows;

/**
 * Cuts a coupled study into blocks of windows that can be solved side by side. A block begins at a
 * gap in the profiles, or else with a lead-in whose results are discarded. The cuts depend on the
 * input alone, so that every machine gives the same results.
 */
final class Blocks {
  private static final double BLOCK_HOURS = 28 * 24;
  private static final double LEAD_IN_HOURS = 48;

  final List<Block> list = new ArrayList<>();

  private final Profiles profiles;
  private final int window;
  private final int lookAhead;
  private final List<String> notes = new ArrayList<>();

  /**
   * Periods from a start up to an end, which is not one of them.
   *
   * @param leadIn where solving begins
   * @param stretchEnd the end of the study, or its next gap
   * @param laterSums of each profile, from the lead-in to that end
   */
  record Block(int leadIn, int start, int end, int stretchEnd, double[] laterSums) {}

  Blocks(Profiles profiles, Windows windows, Grid grid) throws StudyException {
    this.profiles = profiles;
    window = windows.isWhole() ? profiles.size() : periods(windows.hours(), "window");
    lookAhead = windows.isWhole() ? 0 : periods(windows.lookAheadHours(), "look-ahead");
    List<String> slow =
        grid.storage().stream().filter(Blocks::outlastsLeadIn).map(Unit::id).toList();
    List<String> gaps = new ArrayList<>();
    List<String> seams = new ArrayList<>();
    for (int start = 0, end = 1; start < profiles.size(); end++) {
      if (end == profiles.size() || !profiles.follows(end)) {
        if (start > 0) {
          gaps.add(profiles.period(start).label());
        }
        cut(start, end, slow, seams);
        start = end;
      }
    }
    if (!gaps.isEmpty()) {
      notes.add(
          "After a gap in the profiles, storage and units start anew from the case's initial state: at "
              + Wording.list(gaps)
              + ".");
    }
    if (!seams.isEmpty()) {
      notes.add(
          "The study runs in "
              + list.size()
              + " blocks side by side, each after a lead-in that is discarded."
              + " Levels, ramps and minimum times are not carried over the seams at "
              + String.join(", ", seams)
              + ".");
    }
  }

  private int periods(double hours, String what) throws StudyException {
    double count = hours * 60 / profiles.periodMinutes();
    if (Math.abs(count - Math.rint(count)) > 1e-6 || hours > 0 && count < 0.5) {
      throw new StudyException(
          "The "
              + what
              + " of "
              + Wording.number(hours)
              + " h is not a whole number of periods of "
              + profiles.periodMinutes()
              + " minutes.");
    }
    return (int) Math.min(profiles.size(), Math.rint(count));
  }

  /** Such storage would bring energy from nowhere into every block. */
  private static boolean outlastsLeadIn(Unit unit) {
    UnitTraits.Store store = unit.traits().store().orElseThrow();
    return store.energyMwh() * store.dischargeEfficiency() > LEAD_IN_HOURS * store.dischargeMw();
  }

  private int inWindows(double hours) {
    return window * (int) Math.ceil(hours * 60 / profiles.periodMinutes() / window);
  }

  private void cut(int start, int end, List<String> slow, List<String> seams)
      throws StudyException {
    int length = inWindows(BLOCK_HOURS);
    int count = Math.max(1, Math.round((float) (end - start) / length));
    if (window > length / 4) {
      count = 1;
    } else if (count > 1 && !slow.isEmpty()) {
      count = 1;
      notes.add(
          "The windows are solved one after another, since storage holds more than "
              + Wording.number(LEAD_IN_HOURS)
              + " hours of discharge: "
              + Wording.list(slow)
              + ".");
    }
    double[] sums = new double[profiles.targets().size()];
    add(sums, start, end, 1);
    for (int i = 0, summedFrom = start; i < count; i++) {
      int first = start + i * length;
      int leadIn = i == 0 ? first : first - inWindows(LEAD_IN_HOURS);
      add(sums, summedFrom, leadIn, -1);
      summedFrom = leadIn;
      list.add(new Block(leadIn, first, i == count - 1 ? end : first + length, end, sums.clone()));
      if (i > 0) {
        seams.add(profiles.period(first).label());
      }
    }
  }

  private void add(double[] sums, int from, int to, int sign) throws StudyException {
    for (int index = from; index < to; index++) {
      double[] values = profiles.period(index).mw();
      Arrays.setAll(sums, column -> sums[column] + sign * values[column]);
    }
  }

  List<String> notes() {
    return notes.stream().distinct().toList();
  }

  /**
   * The window of a block that begins at a period, in a state that is empty at the block's lead-in.
   */
  Batch window(Block block, int first, byte[] opening) throws StudyException {
    int kept = Math.min(window, block.end() - first);
    int end = Math.min(block.stretchEnd(), first + kept + lookAhead);
    List<Period> periods = new ArrayList<>();
    for (int index = first; index < end; index++) {
      periods.add(profiles.period(index));
    }
    boolean[] endsDay = new boolean[kept];
    for (int t = 0; t < kept; t++) {
      int next = first + t + 1;
      endsDay[t] =
          next == block.start()
              || next == block.end()
              || profiles.day(next) != profiles.day(next - 1);
    }
    int after = block.stretchEnd() - end;
    double[] means = block.laterSums().clone();
    add(means, block.leadIn(), after > 0 && hasInflows() ? end : 0, -1);
    Arrays.setAll(means, column -> Math.max(0, means[column]) / Math.max(1, after));
    return new Batch(periods, new Batch.Place(endsDay, after, means, opening));
  }

  private boolean hasInflows() {
    return profiles.targets().stream()
        .anyMatch(target -> target.quantity() == ProfileQuantity.INFLOW);
  }
}
