package org.flowgate.market.clearing;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.flowgate.grid.Grid;
import org.flowgate.grid.GridBranch;
import org.flowgate.market.Progress;
import org.flowgate.market.Remedies;
import org.flowgate.market.SchemeException;

/**
 * A market cleared with some branches open, and with its phase shifters on their taps.
 *
 * @param grid with those branches open, and any shifter that is held at a tap set to it
 * @param opened in the order in which they were chosen
 * @param heldDeg those taps, by branch
 * @param offTaps whether the shifters were left between taps, for want of an outcome on them
 */
record NetworkSetting(
    Grid grid,
    List<Integer> opened,
    Map<Integer, Double> heldDeg,
    boolean offTaps,
    ClearingResult result) {

  /** Clears with free angles, rounds each to its nearest tap, and clears again with those held. */
  static NetworkSetting clear(Grid stored, List<Integer> opened, Request asked, Progress progress)
      throws SchemeException {
    Grid grid = Remedies.NONE.withOpened(opened).applyTo(stored);
    List<Integer> shifters =
        asked.freedoms().shifters().stream().filter(branch -> !opened.contains(branch)).toList();
    Request request = asked.withFreedoms(asked.freedoms().withShifters(shifters));
    ClearingResult free = SharedClearings.of(grid).clear(request, progress);
    Map<Integer, Double> taps =
        free instanceof ClearedMarket market
            ? nearestTaps(grid, market.network.remedies)
            : Map.of();
    if (taps.isEmpty()) {
      return new NetworkSetting(grid, opened, Map.of(), false, free);
    }
    Grid held = Remedies.NONE.withShiftDeg(taps).applyTo(grid);
    Freedoms rest =
        request
            .freedoms()
            .withShifters(shifters.stream().filter(branch -> !taps.containsKey(branch)).toList());
    ClearingResult onTaps = SharedClearings.of(held).clear(request.withFreedoms(rest), progress);
    return onTaps instanceof ClearedMarket
        ? new NetworkSetting(held, opened, taps, false, onTaps)
        : new NetworkSetting(grid, opened, Map.of(), true, free);
  }

  /** Taps count from the stored angle. A shifter whose range holds none stays free. */
  static Map<Integer, Double> nearestTaps(Grid grid, Remedies free) {
    Map<Integer, Double> taps = new TreeMap<>();
    free.shiftDeg()
        .forEach(
            (index, deg) -> {
              GridBranch branch = grid.network().branches().get(index);
              double step = branch.control().tapStepDeg();
              if (step > 0) {
                double lowest =
                    Math.ceil((branch.control().minShiftDeg() - branch.shiftDeg()) / step - 1e-9);
                double highest =
                    Math.floor((branch.control().maxShiftDeg() - branch.shiftDeg()) / step + 1e-9);
                double nearest = Math.round((deg - branch.shiftDeg()) / step);
                if (lowest <= highest) {
                  taps.put(
                      index,
                      branch.shiftDeg() + step * Math.max(lowest, Math.min(highest, nearest)));
                }
              }
            });
    return taps;
  }

  Optional<ClearedMarket> outcome() {
    return result instanceof ClearedMarket market ? Optional.of(market) : Optional.empty();
  }

  /** The remedies of its outcome, together with the openings and the taps. */
  Remedies remedies(ClearedMarket outcome) {
    Map<Integer, Double> shiftDeg = new TreeMap<>(outcome.network.remedies.shiftDeg());
    shiftDeg.putAll(heldDeg);
    return outcome.network.remedies.withShiftDeg(shiftDeg).withOpened(opened);
  }
}
