package org.flowgate.study;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.flowgate.grid.GridBus;
import org.flowgate.grid.Unit;
import org.flowgate.grid.UnitTraits;
import org.flowgate.market.Progress;
import org.flowgate.market.Wording;
import org.flowgate.model.internal.Numbers;
import org.flowgate.study.profile.Period;
import org.flowgate.study.profile.Profiles;

/**
 * What the profiles show before anything is solved.
 *
 * @param oversupplied the periods in which minimum outputs alone exceed all that can be consumed
 * @param undersupplied the periods in which load that must be served exceeds all that is available
 * @param inconsistent the periods in which single loads exceed the total of their zone
 * @param overrated the generators that a profile lets give more than their capacity, each with the
 *     most
 */
record Preflight(
    int periods,
    int oversupplied,
    int undersupplied,
    int inconsistent,
    Map<Unit, Double> overrated) {
  static final double TOLERANCE_MW = 1e-3;

  static Preflight of(PeriodGrids grids, Profiles profiles, boolean coupled, Progress progress)
      throws StudyException {
    double shuntMw = grids.base().network().buses().stream().mapToDouble(GridBus::shuntMw).sum();
    int over = 0;
    int under = 0;
    int inconsistent = 0;
    Map<Unit, Double> overrated = new TreeMap<>(Comparator.comparingInt(Unit::index));
    for (int i = 0; i < profiles.size(); i++) {
      progress.checkCancelled();
      Period period = profiles.period(i);
      List<String> unspread = grids.unspreadZones(period);
      if (!unspread.isEmpty()) {
        throw new StudyException(
            "The profile of zone "
                + unspread.get(0)
                + " cannot be spread in "
                + period.label()
                + ": the zone has no fixed load in the case, other than loads with profiles of their own.");
      }
      double least = -shuntMw;
      double most = -shuntMw;
      boolean minimums = false;
      for (Unit unit : grids.units(period)) {
        Optional<UnitTraits.Store> store = unit.traits().store().filter(any -> coupled);
        double min = coupled && unit.traits().commitment().isPresent() ? 0 : unit.minMw();
        least += unit.isGenerator() ? store.map(s -> -s.chargeMw()).orElse(min) : -unit.maxMw();
        most +=
            unit.isGenerator()
                ? store.map(s -> s.dischargeMw()).orElse(unit.maxMw())
                : -unit.minMw();
        minimums |= PeriodGrids.hasMinimum(unit);
        Unit rated = unit.isGenerator() ? grids.rated(unit) : unit;
        if (unit.isGenerator()
            && rated.isFlexible()
            && unit.maxMw() > rated.maxMw() + TOLERANCE_MW) {
          overrated.merge(rated, unit.maxMw(), Math::max);
        }
      }
      over += minimums && least > TOLERANCE_MW ? 1 : 0;
      under += most < -TOLERANCE_MW ? 1 : 0;
      inconsistent += grids.exceedsAZone(period) ? 1 : 0;
    }
    return new Preflight(profiles.size(), over, under, inconsistent, overrated);
  }

  List<String> notes() {
    List<String> notes = new ArrayList<>();
    if (undersupplied > 0) {
      notes.add(
          share(undersupplied)
              + ", the load exceeds all available generation. Those periods fail"
              + " unless a scheme may shed load.");
    }
    if (inconsistent > 0) {
      notes.add(
          share(inconsistent)
              + ", loads with profiles of their own exceed the total of their zone,"
              + " so that its other loads are negative.");
    }
    if (!overrated.isEmpty()) {
      List<String> units = new ArrayList<>();
      overrated.forEach(
          (unit, mw) ->
              units.add(
                  unit.id()
                      + " (up to "
                      + Wording.mw(mw)
                      + " of "
                      + Wording.mw(unit.maxMw())
                      + ")"));
      notes.add(
          "The profiles exceed the capacity of "
              + Wording.count(units.size(), "generator")
              + ", and are used as they are: "
              + Wording.list(units)
              + ".");
    }
    oversupply().ifPresent(note -> notes.add(note + " The option for that is --run-down-to-zero."));
    return notes;
  }

  Optional<String> oversupply() {
    return oversupplied == 0
        ? Optional.empty()
        : Optional.of(
            share(oversupplied)
                + ", the generators' minimum outputs exceed the load. A study switches only"
                + " committable units off, and only over windows, so unless units may run down to zero, those periods fail and prices in"
                + " others are held down.");
  }

  private String share(int count) {
    return "In " + Numbers.fixed(count, 0) + " of " + Wording.count(periods, "period");
  }
}
