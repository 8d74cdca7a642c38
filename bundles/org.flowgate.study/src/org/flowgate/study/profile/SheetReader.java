package org.flowgate.study.profile;

import java.io.IOException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.flowgate.market.Wording;
import org.flowgate.sheets.Row;
import org.flowgate.sheets.Sheet;
import org.flowgate.sheets.SheetException;
import org.flowgate.sheets.Table;

/** Reads the profiles of one CSV file or worksheet. */
final class SheetReader {
  private static final Map<String, Double> MW_PER_UNIT =
      Map.of("", 1.0, "mw", 1.0, "kw", 1e-3, "gw", 1e3);
  private static final Set<String> NO_VALUE =
      Set.of("nan", "na", "n/a", "#n/a", "n/e", "null", "none", "-");
  private static final double LARGEST_MW = 1e9;

  private final Origin origin;
  private final TargetNames names;
  private final Spool spool;
  private final Consumer<String> notes;
  private final Map<Integer, Series> series = new LinkedHashMap<>();
  private final Findings negative = new Findings();

  private record Series(Target target, double mwPerUnit) {}

  SheetReader(Origin origin, TargetNames names, Spool spool, Consumer<String> notes) {
    this.origin = origin;
    this.names = names;
    this.spool = spool;
    this.notes = notes;
  }

  /** Returns nothing for a sheet that is not about the case, after saying so. */
  Optional<Source> read(Sheet sheet) throws SheetException, IOException {
    try (Table table =
        sheet.table(h -> TimeColumns.isUsualHeader(h) || !names.match(h).targets().isEmpty())) {
      List<TargetNames.Match> matches = table.headers().stream().map(names::match).toList();
      if (!origin.sheet().isEmpty()
          && matches.stream().allMatch(match -> match.targets().isEmpty())) {
        notes.accept(origin + ": ignored, since no column names a zone, load or generator.");
        return Optional.empty();
      }
      if (!table.hasNext()) {
        throw sheet.error("holds no period");
      }
      Row first = table.next();
      TimeColumns times =
          new TimeColumns(table.headers(), first, c -> !matches.get(c).targets().isEmpty());
      if (!times.arePresent()) {
        throw table.error(
            "no column gives the time; add one with times such as 2020-07-01 14:00, or the"
                + " columns Year, Month, Day and Period");
      }
      bind(table, matches, times);
      if (series.isEmpty()) {
        return Optional.empty();
      }
      long start = spool.size();
      store(first, times);
      while (table.hasNext()) {
        store(table.next(), times);
      }
      negative.report(origin + ": a negative availability was taken as 0 MW", notes);
      List<Target> targets = series.values().stream().map(Series::target).toList();
      return Optional.of(new Source(origin, targets, times.finish(origin, notes), start));
    }
  }

  private void bind(Table table, List<TargetNames.Match> matches, TimeColumns times)
      throws SheetException {
    Findings unknown = new Findings();
    Findings idle = new Findings();
    Map<Target, String> given = new HashMap<>();
    for (int column = 0; column < matches.size(); column++) {
      String header = "'" + table.headers().get(column) + "'";
      List<Target> meant = matches.get(column).targets();
      if (meant.isEmpty()) {
        if (!times.includes(column)) {
          unknown.add(() -> header);
        }
        continue;
      }
      Target target = meant.get(0);
      if (meant.size() > 1) {
        throw table.error(
            column,
            header
                + " could mean any of "
                + Wording.list(meant.stream().map(Target::describe).toList())
                + "; write its kind and id, as in '"
                + target.describe()
                + "'");
      }
      String earlier = given.put(target, header);
      if (earlier != null) {
        throw table.error(column, "the column " + earlier + " already gives " + target.describe());
      }
      Double scale = MW_PER_UNIT.get(matches.get(column).unit().toLowerCase(Locale.ROOT));
      if (scale == null) {
        throw table.error(column, "the unit of " + header + " must be MW, kW or GW");
      }
      Optional<String> flaw = names.flaw(target);
      if (flaw.isPresent()) {
        idle.add(flaw::get);
      } else {
        series.put(column, new Series(target, scale));
      }
    }
    unknown.report(
        origin + ": unknown columns, which name no zone, load or generator, were ignored", notes);
    idle.report(origin + ": columns without effect were ignored", notes);
  }

  private void store(Row row, TimeColumns times) throws SheetException, IOException {
    times.read(row);
    for (Map.Entry<Integer, Series> column : series.entrySet()) {
      spool.add(megawatts(row, column.getKey(), column.getValue()));
    }
  }

  private double megawatts(Row row, int column, Series of) throws SheetException {
    if (row.isEmpty(column) || NO_VALUE.contains(row.text(column).toLowerCase(Locale.ROOT))) {
      return Double.NaN;
    }
    double mw = row.number(column) * of.mwPerUnit();
    if (Math.abs(mw) > LARGEST_MW) {
      throw row.error(column, "this is too large to be a number of MW");
    }
    if (mw < 0 && of.target().kind() == Target.Kind.GENERATOR) {
      negative.add(() -> of.target().id() + " in row " + row.rowNumber());
      return 0;
    }
    return mw + 0.0;
  }
}
