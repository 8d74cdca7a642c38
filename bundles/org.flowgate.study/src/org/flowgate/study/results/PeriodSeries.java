package org.flowgate.study.results;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.flowgate.market.result.Metric;
import org.flowgate.report.answers.Breakdown;
import org.flowgate.report.answers.BusTally;
import org.flowgate.report.answers.Indicator;
import org.flowgate.report.answers.Sum;
import org.flowgate.report.answers.Tally;
import org.flowgate.study.StudyException;
import org.flowgate.study.store.PeriodDigest;
import org.flowgate.study.store.PeriodTables;
import org.flowgate.study.store.StudyFolder;

/**
 * The figures of a study's schemes period by period. Those of zones, technologies and storage are
 * read at once; those of single buses, lines and units when asked for, which reads a file.
 */
final class PeriodSeries {
  private final StudyResults results;
  private final List<String> starts = new ArrayList<>();
  private final Map<Key, float[]> kept = new LinkedHashMap<>();

  /** The name is that of a row of the breakdown, or for the whole case the id of a metric. */
  private record Key(int scheme, Breakdown by, String name) {}

  PeriodSeries(StudyResults results) throws StudyException {
    this.results = results;
    visit(this::add);
  }

  List<String> starts() {
    return starts;
  }

  /** The names that have a series under a scheme. */
  List<String> names(int scheme, Breakdown by) {
    return kept.keySet().stream()
        .filter(key -> key.scheme() == scheme && key.by() == by)
        .map(Key::name)
        .toList();
  }

  /** The price of a zone, the output of a technology or the level of a store. */
  double[] of(int scheme, Breakdown by, String name) {
    float[] values = kept.get(new Key(scheme, by, name));
    return IntStream.range(0, starts.size())
        .mapToDouble(i -> values == null ? Double.NaN : values[i])
        .toArray();
  }

  double[] of(int scheme, Metric metric) {
    return of(scheme, Breakdown.WHOLE, metric.id());
  }

  /** The prices paid at some buses; NaN if the study kept no element tables. */
  double[][] busPrices(int scheme, int[] buses) throws StudyException {
    double[][] prices = unknown(buses.length);
    int[] period = {0};
    visit(
        digest -> {
          BusTally tally = digest.schemes().get(scheme).tally().buses();
          for (int i = 0; tally.size() > 0 && i < buses.length; i++) {
            prices[i][period[0]] = tally.get(buses[i], Sum.MEAN_PRICE);
          }
          period[0]++;
        });
    return prices;
  }

  /** Columns, counted from 0 after the period, of one of a scheme's tables of all elements. */
  double[][] columns(int scheme, String file, int[] columns) throws StudyException {
    double[][] values = unknown(columns.length);
    Path table =
        results
            .folder()
            .path()
            .resolve(PeriodTables.folders(results.plan()).get(scheme))
            .resolve(file);
    // They are large, so users may have left them out or deleted them.
    if (!Files.exists(table)) {
      return values;
    }
    try (BufferedReader lines = Files.newBufferedReader(table)) {
      int period = 0;
      for (String line = lines.readLine();
          line != null && period < starts.size();
          line = lines.readLine()) {
        if (line.startsWith(starts.get(period) + ",")) {
          for (int i = 0; i < columns.length; i++) {
            values[i][period] = cell(line, columns[i]);
          }
          period++;
        }
      }
    } catch (IOException e) {
      throw StudyException.unreadable(table, e);
    } catch (NumberFormatException e) {
      throw new StudyException(table + " has been changed since the study wrote it.");
    }
    return values;
  }

  private static double cell(String line, int column) {
    int comma = line.indexOf(',');
    for (int skipped = 0; skipped < column && comma >= 0; skipped++) {
      comma = line.indexOf(',', comma + 1);
    }
    int end = line.indexOf(',', comma + 1);
    String text = comma < 0 ? "" : line.substring(comma + 1, end < 0 ? line.length() : end);
    return text.isEmpty() ? Double.NaN : Double.parseDouble(text);
  }

  private void add(PeriodDigest period) {
    for (int scheme = 0; scheme < period.schemes().size(); scheme++) {
      Tally tally = period.schemes().get(scheme).tally();
      for (Metric metric : OverTime.METRICS) {
        put(new Key(scheme, Breakdown.WHOLE, metric.id()), tally.metric(metric));
      }
      for (String zone : tally.names(Breakdown.ZONE)) {
        put(
            new Key(scheme, Breakdown.ZONE, zone),
            Indicator.PRICE.value(tally, Breakdown.ZONE, zone));
      }
      for (String kind : tally.names(Breakdown.TECHNOLOGY)) {
        put(
            new Key(scheme, Breakdown.TECHNOLOGY, kind),
            tally.get(Breakdown.TECHNOLOGY, kind, Sum.GENERATION));
      }
      for (String store : tally.names(Breakdown.STORAGE)) {
        put(
            new Key(scheme, Breakdown.STORAGE, store),
            tally.get(Breakdown.STORAGE, store, Sum.LEVEL));
      }
    }
    starts.add(period.label());
  }

  private void put(Key key, double value) {
    kept.computeIfAbsent(
                key,
                absent -> {
                  float[] values = new float[results.donePeriods()];
                  Arrays.fill(values, Float.NaN);
                  return values;
                })[starts.size()] =
        (float) value;
  }

  private double[][] unknown(int count) {
    double[][] values = new double[count][starts.size()];
    Arrays.stream(values).forEach(row -> Arrays.fill(row, Double.NaN));
    return values;
  }

  private void visit(StudyFolder.Visitor visitor) throws StudyException {
    try {
      results.folder().forEachPeriod(results.donePeriods(), visitor);
    } catch (IOException e) {
      throw StudyException.unreadable(results.folder().path(), e);
    }
  }
}
