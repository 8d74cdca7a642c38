package org.flowgate.report.variants;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.flowgate.grid.GridBranch;
import org.flowgate.market.Wording;
import org.flowgate.model.Branch;
import org.flowgate.model.Case;
import org.flowgate.model.ChangeOperation;
import org.flowgate.model.FlowgatePackage.Literals;
import org.flowgate.model.change.Amendment;
import org.flowgate.model.change.Selector;
import org.flowgate.model.change.Variant;
import org.flowgate.report.answers.Answers;
import org.flowgate.report.answers.Breakdown;
import org.flowgate.report.answers.Contender;
import org.flowgate.report.answers.Gain;
import org.flowgate.report.answers.Reckoning;
import org.flowgate.report.answers.Sum;
import org.flowgate.report.table.Column;
import org.flowgate.report.table.Table;
import org.flowgate.report.table.UnitFormat;

/**
 * Ranks the lines by their summed shadow prices, which say what the first MW of more rating saves,
 * and confirms the best with variants, since the next limit soon takes over.
 */
public final class Reinforcements {
  private static final int MOST_ROWS = 10;

  /** The share of the first line's limit that is added where the user names no size. */
  private static final double USUAL_SHARE = 0.2;

  private record Row(GridBranch line, Optional<Gain> gain) {}

  private Reinforcements() {}

  /** The first set-up of the base case whose outcome gives some line a shadow price. */
  private static Optional<Contender> pricing(Answers answers) {
    return answers.solved().stream()
        .filter(one -> one.variant().isEmpty() && !ranked(one).isEmpty())
        .findFirst();
  }

  private static double shadowPrice(Contender one, GridBranch line) {
    return one.tally().get(Breakdown.LIMIT, line.id(), Sum.SHADOW_PRICE);
  }

  private static List<GridBranch> ranked(Contender one) {
    return one.grid().network().branches().stream()
        .filter(line -> shadowPrice(one, line) > 0 && Double.isFinite(line.limitMw()))
        .sorted(Comparator.comparingDouble(line -> -shadowPrice(one, line)))
        .toList();
  }

  /**
   * A variant for each of the first lines, which adds the same MW to all its ratings and leaves its
   * impedance as it is. None if no line has a shadow price.
   *
   * @param size in MW; by default about a fifth of the first line's limit
   */
  public static List<Variant> propose(Case model, Answers base, int count, OptionalDouble size) {
    List<GridBranch> lines = pricing(base).map(Reinforcements::ranked).orElse(List.of());
    if (lines.isEmpty()) {
      return List.of();
    }
    double mw =
        size.orElse(
            Math.max(
                1,
                BigDecimal.valueOf(USUAL_SHARE * lines.get(0).limitMw())
                    .round(new MathContext(1))
                    .doubleValue()));
    Map<String, Branch> byId = new HashMap<>();
    model.getBranches().forEach(branch -> byId.put(branch.getId(), branch));
    return lines.stream()
        .filter(line -> byId.containsKey(line.id()))
        .limit(count)
        .map(line -> reinforce(Objects.requireNonNull(byId.get(line.id())), mw))
        .toList();
  }

  private static Variant reinforce(Branch line, double mw) {
    List<Amendment> changes = new ArrayList<>();
    for (EStructuralFeature limit :
        List.of(
            Literals.BRANCH__RATING_MVA,
            Literals.BRANCH__SHORT_TERM_RATING_MVA,
            Literals.BRANCH__EMERGENCY_RATING_MVA,
            Literals.BRANCH__LIMIT_MW,
            Literals.BRANCH__CURRENT_LIMIT_A,
            Literals.BRANCH__EMERGENCY_CURRENT_LIMIT_A)) {
      if (line.eGet(limit) instanceof Double present && Double.isFinite(present)) {
        boolean amperes =
            limit == Literals.BRANCH__CURRENT_LIMIT_A
                || limit == Literals.BRANCH__EMERGENCY_CURRENT_LIMIT_A;
        double amount = amperes ? 1000 * mw / (Math.sqrt(3) * line.getFrom().getNominalKv()) : mw;
        changes.add(
            new Amendment(
                Selector.of(line), limit.getName(), ChangeOperation.ADD, Wording.number(amount)));
      }
    }
    return new Variant(line.getId() + " +" + Wording.number(mw) + " MW", changes);
  }

  /** The ranking with what the reruns found; empty unless some variant only raises one rating. */
  public static Optional<Table> worth(VariantAnswers source) {
    Optional<Contender> base = pricing(source.answers());
    if (base.isEmpty()) {
      return Optional.empty();
    }
    Map<String, List<Gain>> confirmed = new HashMap<>();
    for (Variant variant : source.variants()) {
      if (variant.swept().isEmpty()
          && variant.changes().stream().allMatch(Reinforcements::isAboutRating)) {
        source.answers().contenders().stream()
            .filter(
                one ->
                    one.variant().equals(variant.name()) && one.label().equals(base.get().label()))
            .flatMap(one -> source.gain(one).stream())
            .forEach(
                gain ->
                    reinforced(gain)
                        .ifPresent(
                            line ->
                                confirmed
                                    .computeIfAbsent(line.id(), id -> new ArrayList<>())
                                    .add(gain)));
      }
    }
    List<Row> rows = new ArrayList<>();
    for (GridBranch line : ranked(base.get())) {
      List<Gain> gains = confirmed.getOrDefault(line.id(), List.of());
      gains.forEach(gain -> rows.add(new Row(line, Optional.of(gain))));
      if (gains.isEmpty() && rows.size() < MOST_ROWS) {
        rows.add(new Row(line, Optional.empty()));
      }
    }
    return rows.stream().allMatch(row -> row.gain().isEmpty())
        ? Optional.empty()
        : Optional.of(table(base.get(), rows, source.answers().units()));
  }

  private static boolean isAboutRating(Amendment change) {
    return change.kinds().equals(List.of(Literals.BRANCH))
        && change.field().toLowerCase(Locale.ROOT).matches(".*(rating|limit).*");
  }

  /** The one line whose limit the variant has changed, if it has raised it. */
  private static Optional<GridBranch> reinforced(Gain gain) {
    List<GridBranch> changed =
        gain.before().grid().network().branches().stream()
            .filter(line -> addedMw(gain, line) != 0)
            .toList();
    return changed.stream()
        .filter(line -> changed.size() == 1 && addedMw(gain, line) > 0)
        .findFirst();
  }

  private static double addedMw(Gain gain, GridBranch line) {
    double after = gain.after().grid().network().branches().get(line.index()).limitMw();
    return Double.compare(after, line.limitMw()) == 0 ? 0 : after - line.limitMw();
  }

  private static Table table(Contender base, List<Row> rows, Reckoning units) {
    UnitFormat perMw =
        UnitFormat.of(units.overTime() ? units.currency() + "/MW" : units.price().unit(), 2);
    ToDoubleFunction<Row> added =
        row -> row.gain().map(gain -> addedMw(gain, row.line())).orElse(Double.NaN);
    List<Column> columns = new ArrayList<>();
    columns.add(Column.text("Line", row -> rows.get(row).line().id()));
    columns.add(
        Column.number(
            units.overTime() ? "Summed shadow price" : "Shadow price",
            perMw,
            row -> shadowPrice(base, rows.get(row).line())));
    columns.add(
        Column.number("Added", UnitFormat.POWER, row -> added.applyAsDouble(rows.get(row))));
    columns.add(
        Column.number(
            "Estimate",
            units.money(),
            row -> added.applyAsDouble(rows.get(row)) * shadowPrice(base, rows.get(row).line())));
    columns.add(confirmed("Saving", rows, units, Gain::saving));
    columns.add(confirmed("Consumers gain", rows, units, Gain::consumers));
    columns.add(confirmed("Producers gain", rows, units, Gain::producers));
    return new Table(
        "What a reinforcement is worth",
        "Under "
            + base.label()
            + ". The shadow price is what the first MW of more rating saves. The estimate assumes that every added MW saves as much."
            + " The saving comes from running again with the higher rating, and is lower where another limit takes over.",
        rows.size(),
        columns);
  }

  private static Column confirmed(
      String title, List<Row> rows, Reckoning units, ToDoubleFunction<Gain> amount) {
    return Column.number(
        title,
        units.money().difference(),
        row -> rows.get(row).gain().map(amount::applyAsDouble).orElse(Double.NaN));
  }
}
