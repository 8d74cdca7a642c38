package org.flowgate.study.profile;

import java.io.IOException;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flowgate.market.Wording;
import org.flowgate.model.ProfileQuantity;
import org.flowgate.sheets.HeadedTable;
import org.flowgate.sheets.Row;
import org.flowgate.sheets.Sheet;
import org.flowgate.sheets.SheetException;

/** Reads the profiles of one CSV file or worksheet. */
final class SheetReader {
  private static final Map<String, Double> MW_PER_UNIT =
      Map.of("", 1.0, "mw", 1.0, "kw", 1e-3, "gw", 1e3);
  private static final Pattern ENERGY = Pattern.compile("[kmg]wh");
  private static final Set<String> NO_VALUE =
      Set.of("nan", "na", "n/a", "#n/a", "n/e", "null", "none", "-");
  private static final double LARGEST_MW = 1e9;

  private final Origin origin;
  private final TargetNames names;
  private final Spool spool;
  private final Consumer<String> notes;
  private final Map<Integer, Series> series = new LinkedHashMap<>();
  private final Findings negative = new Findings();

  private record Series(Target target, double mwPerUnit, boolean energy) {}

  SheetReader(Origin origin, TargetNames names, Spool spool, Consumer<String> notes) {
    this.origin = origin;
    this.names = names;
    this.spool = spool;
    this.notes = notes;
  }

  /**
   * Returns nothing for a sheet that is not about the case, after saying so.
   *
   * @param stated the time columns that the user stated, by the key of their header
   * @param headerKeys is told the key of each header
   */
  Optional<Source> read(Sheet sheet, Map<String, TimeRole> stated, Consumer<String> headerKeys)
      throws SheetException, IOException {
    Predicate<String> isStated = header -> stated.containsKey(HeadedTable.key(header));
    try (HeadedTable table =
        sheet.table(
            isStated.or(
                h ->
                    TimeRole.suggestedBy(h) != TimeRole.NONE
                        || !names.match(h).targets().isEmpty()))) {
      table.headers().stream().map(HeadedTable::key).forEach(headerKeys);
      List<TargetNames.Match> matches =
          table.headers().stream().map(h -> names.match(isStated.test(h) ? "" : h)).toList();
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
          new TimeColumns(
              table.headers(),
              first,
              c -> !matches.get(c).targets().isEmpty(),
              stated,
              sheet.countsFrom1904());
      if (!times.arePresent()) {
        throw table.error(
            "no column gives the time; add one with times such as 2020-07-01 14:00, or "
                + ProfileOptions.ADVICE);
      }
      table.footer(times::isAbsentFrom);
      bind(table, matches);
      if (series.isEmpty()) {
        reportUnknown(table, matches, times);
        return Optional.empty();
      }
      long start = spool.size();
      store(first, times);
      while (table.hasNext()) {
        store(table.next(), times);
      }
      negative.report(origin + ": a negative availability was taken as 0 MW", notes);
      List<Target> targets = series.values().stream().map(Series::target).toList();
      Times read = times.finish(origin, notes);
      reportUnknown(table, matches, times);
      BitSet energies = new BitSet();
      List<Series> columns = List.copyOf(series.values());
      IntStream.range(0, columns.size()).forEach(i -> energies.set(i, columns.get(i).energy()));
      return Optional.of(new Source(origin, targets, read, start, energies, zone(table, times)));
    }
  }

  /** The time zone in a header such as "Time (UTC)", or else the empty string. */
  private static String zone(HeadedTable table, TimeColumns times) {
    return IntStream.range(0, table.headers().size())
        .filter(times::includes)
        .mapToObj(table.headers()::get)
        .flatMap(header -> Stream.of(header.toUpperCase(Locale.ROOT).split("[^A-Z]+")))
        .filter(TimeOfDay::isZoneName)
        .findFirst()
        .orElse("");
  }

  private void reportUnknown(
      HeadedTable table, List<TargetNames.Match> matches, TimeColumns times) {
    Findings unknown = new Findings();
    for (int column = 0; column < matches.size(); column++) {
      String header = "'" + table.headers().get(column) + "'";
      if (matches.get(column).targets().isEmpty() && !times.includes(column)) {
        unknown.add(() -> header);
      }
    }
    unknown.report(
        origin + ": unknown columns, which name no zone, load or generator, were ignored", notes);
  }

  private void bind(HeadedTable table, List<TargetNames.Match> matches) throws SheetException {
    Findings idle = new Findings();
    Map<Target, String> given = new HashMap<>();
    for (int column = 0; column < matches.size(); column++) {
      String header = "'" + table.headers().get(column) + "'";
      List<Target> meant = matches.get(column).targets();
      if (meant.isEmpty()) {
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
      String unit =
          asPower(table, column, target, matches.get(column).unit().toLowerCase(Locale.ROOT));
      boolean energy = ENERGY.matcher(unit).matches();
      Double scale = MW_PER_UNIT.get(energy ? unit.substring(0, 2) : unit);
      if (scale == null) {
        throw table.error(
            column, "the unit of " + header + " must be MW, kW or GW, or MWh, kWh or GWh");
      }
      Optional<String> flaw = names.flaw(target);
      if (flaw.isPresent()) {
        idle.add(flaw::get);
      } else {
        series.put(column, new Series(target, scale, energy));
      }
    }
    idle.report(origin + ": columns without effect were ignored", notes);
  }

  /** The unit of a column as one of power or energy; empty where its values need no scaling. */
  private static String asPower(HeadedTable table, int column, Target target, String unit)
      throws SheetException {
    if (target.quantity() == ProfileQuantity.PRICE && !unit.isEmpty() && !unit.endsWith("/mwh")) {
      throw table.error(column, "a price must be per MWh, as in ($/MWh)");
    }
    return switch (target.quantity()) {
      case PRICE, IN_SERVICE -> "";
      case RATING -> unit.replace("va", "w");
      default -> unit.replace("h/h", "");
    };
  }

  private static double inService(Row row, int column) throws SheetException {
    String text = row.text(column).toLowerCase(Locale.ROOT);
    if (!text.matches("[01]([.,]0*)?|true|false|yes|no")) {
      throw row.error(column, "write 1 for in service, or 0 for out of service");
    }
    return text.matches("[1ty].*") ? 1 : 0;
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
    if (of.target().quantity() == ProfileQuantity.IN_SERVICE) {
      return inService(row, column);
    }
    double mw = row.number(column) * of.mwPerUnit();
    if (Math.abs(mw) > LARGEST_MW) {
      throw row.error(column, "this is too large to be a number of MW");
    }
    if (mw < 0 && of.target().isNeverNegative() && !of.target().isPowerOf(Target.Kind.GENERATOR)) {
      throw row.error(column, "the " + of.target().describe() + " cannot be negative");
    }
    if (mw < 0 && of.target().isNeverNegative()) {
      negative.add(() -> of.target().id() + " in row " + row.rowNumber());
      return 0;
    }
    return mw + 0.0;
  }
}
