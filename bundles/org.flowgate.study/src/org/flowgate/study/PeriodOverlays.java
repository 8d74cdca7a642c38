package org.flowgate.study;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.flowgate.drawing.ColourScale;
import org.flowgate.drawing.oneline.Overlay;
import org.flowgate.drawing.overlay.PeriodOverlay;
import org.flowgate.grid.Grid;
import org.flowgate.study.profile.Profiles;
import org.flowgate.study.results.StudyResults;
import org.flowgate.study.store.PeriodRows;
import org.flowgate.study.store.PeriodTables;

/**
 * One scheme's outcome in any period of a study, for the diagram, on one colour scale throughout.
 */
public final class PeriodOverlays {
  /** The colour scale is taken from so many periods. */
  private static final int SAMPLES = 97;

  /**
   * This share of the prices at each end is left beyond the scale, so that spikes do not flatten
   * it.
   */
  private static final double OUTLIERS = 0.02;

  private final StudyResults results;
  private final PeriodGrids grids;
  private final PeriodRows prices;
  private final PeriodRows flows;
  private final PeriodRows generation;
  private final PeriodRows consumption;
  private final ColourScale scale;

  /** Reads through the scheme's tables, which may take seconds. After that any period is quick. */
  public PeriodOverlays(StudyResults results, List<String> periods, int scheme)
      throws StudyException {
    this.results = results;
    grids = new PeriodGrids(results.plan());
    Grid base = grids.base();
    Path folder = results.folder().path().resolve(PeriodTables.folders(results.plan()).get(scheme));
    prices = new PeriodRows(folder.resolve("prices.csv"), periods, base.network().buses().size());
    flows = new PeriodRows(folder.resolve("flows.csv"), periods, base.network().branches().size());
    generation =
        new PeriodRows(folder.resolve("generation.csv"), periods, base.generators().size());
    consumption = new PeriodRows(folder.resolve("consumption.csv"), periods, base.loads().size());
    scale = scaleOf(prices, periods.size());
  }

  private static ColourScale scaleOf(PeriodRows prices, int periods) throws StudyException {
    DoubleStream.Builder sample = DoubleStream.builder();
    int count = Math.min(SAMPLES, periods);
    for (int i = 0; i < count; i++) {
      Arrays.stream(prices.row((int) ((long) i * periods / count)))
          .filter(Double::isFinite)
          .forEach(sample);
    }
    double[] sorted = sample.build().sorted().toArray();
    int cut = (int) (OUTLIERS * sorted.length);
    ColourScale inner =
        sorted.length == 0
            ? new ColourScale(0, 0)
            : new ColourScale(sorted[cut], sorted[sorted.length - 1 - cut], true);
    return inner.isFlat() ? ColourScale.spanning(Arrays.stream(sorted)) : inner;
  }

  /** Empty if the scheme did not solve the period, or the study keeps no tables by element. */
  public synchronized Optional<Overlay> of(int period) throws StudyException {
    double[] busPrices = prices.row(period);
    double[] unitMw =
        DoubleStream.concat(
                Arrays.stream(generation.row(period)), Arrays.stream(consumption.row(period)))
            .toArray();
    if (Arrays.stream(busPrices).allMatch(Double::isNaN)
        && Arrays.stream(unitMw).allMatch(Double::isNaN)) {
      return Optional.empty();
    }
    return Optional.of(
        PeriodOverlay.of(
            grids.base(), busPrices, flows.row(period), limits(period), unitMw, scale));
  }

  /** Profiles may change a rating, or take a branch out of service. */
  private double[] limits(int period) throws StudyException {
    try (Profiles profiles = results.folder().profiles(results.plan())) {
      Map<String, Double> byId = new HashMap<>();
      grids
          .grid(profiles.period(period))
          .network()
          .branches()
          .forEach(branch -> byId.put(branch.id(), branch.limitMw()));
      return grids.base().network().branches().stream()
          .mapToDouble(branch -> byId.getOrDefault(branch.id(), Double.NaN))
          .toArray();
    }
  }
}
