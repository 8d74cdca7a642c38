package org.flowgate.market.window;

import java.util.List;
import java.util.stream.IntStream;
import org.flowgate.grid.Grid;
import org.flowgate.grid.Unit;
import org.flowgate.grid.UnitTraits;

/**
 * Consecutive periods that are cleared together: a window, whose results are kept, and then a
 * look-ahead. Their grids have the same units in the same order. It is immutable.
 */
public final class Horizon {
  /** The share of the cost within which a commitment is good enough, unless another is set. */
  public static final double DEFAULT_GAP = 0.01;

  private final List<Slot> slots;
  private final double hours;
  private int kept;
  private int periodsAfter;
  private boolean wholeStudy = true;
  private List<Double> laterInflowMw = List.of();
  private double gap = DEFAULT_GAP;

  /**
   * One period.
   *
   * @param label names it in messages
   * @param endsDay whether units are made whole in it for the periods since the last such one
   */
  public record Slot(String label, Grid grid, boolean endsDay) {}

  private Horizon(List<Slot> slots, double hours) {
    this.slots = slots;
    this.hours = hours;
    kept = slots.size();
  }

  /** A whole study as one window, of periods that each last so many hours. Storage is set free. */
  public static Horizon of(List<Slot> slots, double hours) {
    if (slots.isEmpty() || !(hours > 0)) {
      throw new IllegalArgumentException("A horizon needs a period, of a length above zero");
    }
    return new Horizon(
        slots.stream()
            .map(s -> new Slot(s.label(), withStorageFree(s.grid()), s.endsDay()))
            .toList(),
        hours);
  }

  /** Whether a grid has anything that ties one period to the next, or reserves. */
  public static boolean isNeededFor(Grid grid) {
    return !grid.marketData().reserves().isEmpty()
        || grid.generators().stream()
            .map(Unit::traits)
            .anyMatch(
                t -> t.store().isPresent() || t.commitment().isPresent() || t.ramps().isLimited());
  }

  private static Grid withStorageFree(Grid grid) {
    return grid.withUnits(
        grid.units().stream()
            .map(unit -> unit.traits().store().map(store -> free(unit, store)).orElse(unit))
            .toList());
  }

  private static Unit free(Unit unit, UnitTraits.Store store) {
    return unit.withRange(-store.chargeMw(), store.dischargeMw());
  }

  /**
   * A copy that is one of the windows of a study: its first periods are kept, and the rest look
   * ahead.
   */
  public Horizon keeping(int periods) {
    if (periods < 1 || periods > size()) {
      throw new IllegalArgumentException("A window has from 1 to " + size() + " periods");
    }
    Horizon copy = first(size());
    copy.kept = periods;
    copy.wholeStudy = false;
    return copy;
  }

  /**
   * A copy after which the study goes on, so that storage need not be at its final level yet.
   *
   * @param inflowMw the mean over those periods for each of {@link Grid#storage}
   */
  public Horizon followedBy(int periods, List<Double> inflowMw) {
    Horizon copy = first(size());
    copy.periodsAfter = periods;
    copy.wholeStudy = false;
    copy.laterInflowMw = List.copyOf(inflowMw);
    return copy;
  }

  /** A copy with another gap, as a share of the cost. */
  public Horizon withGap(double share) {
    Horizon copy = first(size());
    copy.gap = share;
    return copy;
  }

  /** The window alone. */
  public Horizon withoutLookAhead() {
    int after = periodsAfter + size() - kept;
    List<Double> inflows =
        grid(0).storage().stream()
            .map(
                unit ->
                    (periodsAfter * laterInflowMw(unit)
                            + IntStream.range(kept, size())
                                .mapToDouble(t -> inflowMw(unit, t))
                                .sum())
                        / Math.max(1, after))
            .toList();
    return first(kept).followedBy(after, inflows);
  }

  private double inflowMw(Unit storage, int period) {
    return grid(period).units().get(storage.index()).traits().store().orElseThrow().inflowMw();
  }

  private double laterInflowMw(Unit storage) {
    return laterInflowMw.isEmpty()
        ? 0
        : laterInflowMw.get(storage.index() - grid(0).storage().get(0).index());
  }

  private Horizon first(int count) {
    Horizon copy = new Horizon(slots.subList(0, count), hours);
    copy.kept = kept;
    copy.periodsAfter = periodsAfter;
    copy.laterInflowMw = laterInflowMw;
    copy.gap = gap;
    copy.wholeStudy = wholeStudy;
    return copy;
  }

  /** The number of periods, look-ahead included. */
  public int size() {
    return slots.size();
  }

  /** The number of periods in the window. */
  public int kept() {
    return kept;
  }

  /** The length of one period. */
  public double hours() {
    return hours;
  }

  public double gap() {
    return gap;
  }

  public Grid grid(int period) {
    return slots.get(period).grid();
  }

  public String label(int period) {
    return slots.get(period).label();
  }

  public boolean endsDay(int period) {
    return slots.get(period).endsDay();
  }

  /** Whether it is all of a study, so that cyclic storage may begin at any level. */
  public boolean isWholeStudy() {
    return wholeStudy;
  }

  /** Whether the study ends with a period. */
  public boolean endsStudy(int period) {
    return periodsAfter == 0 && period == size() - 1;
  }

  /**
   * The least level at the end from which a storage unit can still reach a level when the study
   * ends.
   */
  public double levelToReach(Unit storage, double finalMwh) {
    UnitTraits.Store store = storage.traits().store().orElseThrow();
    double gain = hours * (store.chargeEfficiency() * store.chargeMw() + laterInflowMw(storage));
    double retained = Math.pow(1 - store.lossPerHour(), hours);
    double level = finalMwh;
    for (int left = periodsAfter; left > 0 && level > 0; left--) {
      level = Math.min(store.energyMwh(), (level - gain) / retained);
    }
    return Math.max(0, level);
  }
}
