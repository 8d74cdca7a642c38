package org.flowgate.schemes.pricesignals.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.flowgate.grid.dc.WorstOverload;
import org.flowgate.market.SchemeContext;
import org.flowgate.market.details.DetailChart;
import org.flowgate.market.details.DetailTable;
import org.flowgate.market.details.Details;
import org.flowgate.schemes.pricesignals.internal.common.CostLine;
import org.flowgate.schemes.pricesignals.internal.common.Responder;
import org.flowgate.schemes.pricesignals.internal.operator.Beliefs;

/** Shows every step of a run. Quantities are injections, so those of loads are negative. */
final class SignalReport {
  private static final String SLOPE = "$/MWh per MW";

  private final Details details;
  private final List<String> names;
  private final double[] baseMw;
  private final List<WorstOverload> baseOverloads;

  SignalReport(
      SchemeContext context,
      List<Responder> responders,
      double[] baseMw,
      List<WorstOverload> baseOverloads) {

    details = context.details();
    names = responders.stream().map(Responder::name).toList();
    this.baseMw = baseMw;
    this.baseOverloads = baseOverloads;
  }

  void addObservations(Map<String, double[]> observed) {
    DetailTable table =
        details.table("observations", "Outputs observed without adders").column("Unit");
    observed.keySet().forEach(name -> table.column(name, "MW"));
    table.column("Present demand", "MW");
    for (int r = 0; r < names.size(); r++) {
      List<Object> row = new ArrayList<>(List.of(names.get(r)));
      for (double[] mw : observed.values()) {
        row.add(mw[r]);
      }
      row.add(baseMw[r]);
      table.row(row.toArray());
    }
  }

  void addRounds(List<Round> rounds, double baseOverloadMw) {
    details.figure("rounds", "Rounds of adders", rounds.size(), "");
    rounds.stream()
        .mapToDouble(Round::scale)
        .filter(Double::isFinite)
        .reduce((a, b) -> a * b)
        .ifPresent(
            scale ->
                details.figure(
                    "scaleFactor", "Scale factor K: first slopes over true ones", scale, ""));
    DetailTable table = details.table("rounds", "Rounds");
    table
        .column("Round")
        .column("Overload", "MW")
        .column("Largest distance from the target", "MW")
        .column("Scale factor K");
    table.row(0, baseOverloadMw, Double.NaN, Double.NaN);
    for (int r = 0; r < rounds.size(); r++) {
      table.row(r + 1, rounds.get(r).overloadMw(), rounds.get(r).missMw(), rounds.get(r).scale());
    }
    details
        .chart("overloadByRound", "Overload by round", DetailChart.Kind.LINE)
        .x("Round", "")
        .y("Total overload", "MW")
        .series(
            "Overload",
            DoubleStream.concat(
                    DoubleStream.of(baseOverloadMw), rounds.stream().mapToDouble(Round::overloadMw))
                .toArray());
    addFlows(rounds.get(0), rounds.get(rounds.size() - 1));
  }

  void addUnits(List<Round> rounds, List<CostLine> costs, Beliefs beliefs) {
    Round first = rounds.get(0);
    Round last = rounds.get(rounds.size() - 1);
    List<CostLine> learnt = beliefs.lines();
    DetailTable slopes = details.table("slopes", "Slopes of marginal cost").column("Unit");
    slopes
        .column("First estimate", SLOPE)
        .column("Final estimate", SLOPE)
        .column("True slope", SLOPE)
        .column("Basis");
    for (int r = 0; r < names.size(); r++) {
      slopes.row(
          names.get(r),
          first.signal().believed().get(r).slope(),
          learnt.get(r).slope(),
          costs.get(r).slope(),
          beliefs.isMeasured(r) ? "known" : "guessed, as it was not seen to move");
    }
    addRound(details.table("firstRound", "First adders and the response"), first);
    addRound(details.table("finalRound", "Final adders and the response"), last);
    details
        .chart("adders", "Adders", DetailChart.Kind.BAR)
        .x("Unit", "")
        .y("Charge on output", "$/MWh")
        .categories(names)
        .series("First", first.signal().adders())
        .series("Final", last.signal().adders());
  }

  private void addRound(DetailTable table, Round round) {
    table
        .column("Unit")
        .column("Without adders", "MW")
        .column("Target", "MW")
        .column("Adder", "$/MWh")
        .column("Response", "MW");
    for (int r = 0; r < names.size(); r++) {
      table.row(
          names.get(r),
          baseMw[r],
          round.signal().targetMw()[r],
          round.signal().adders()[r],
          round.response().mw()[r]);
    }
  }

  private void addFlows(Round first, Round last) {
    DetailTable table =
        details
            .table("flows", "Flows on the overloaded elements")
            .column("Element")
            .column("Limit", "MW");
    table
        .column("Without adders", "MW")
        .column("First response", "MW")
        .column("Final response", "MW");
    for (WorstOverload overload : baseOverloads) {
      table.row(
          overload.label(),
          overload.boundMw(),
          overload.flowMw(),
          overload.flowMwIn(first.state()),
          overload.flowMwIn(last.state()));
    }
  }
}
