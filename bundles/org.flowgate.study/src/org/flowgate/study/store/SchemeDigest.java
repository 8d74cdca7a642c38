package org.flowgate.study.store;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.flowgate.grid.Grid;
import org.flowgate.grid.Unit;
import org.flowgate.market.Stage;
import org.flowgate.market.Status;
import org.flowgate.market.analysis.OutcomeAnalysis;
import org.flowgate.market.result.Metric;
import org.flowgate.market.result.SchemeResult;
import org.flowgate.market.result.StageResult;
import org.flowgate.market.result.UnitResult;
import org.flowgate.report.answers.Breakdown;
import org.flowgate.report.answers.Sum;
import org.flowgate.report.answers.Tally;

/**
 * What the totals of a study need from one scheme in one period.
 *
 * @param messages unless it is solved, the first says why not
 * @param security the outages that it must withstand; empty in a study of format 1
 * @param tally of the outcome; empty unless it is solved
 * @param marketLow the lowest price of the first stage, which is where energy is traded
 * @param measured what each analysis needs of the outcome, by its id
 */
public record SchemeDigest(
    Status status,
    List<String> messages,
    boolean isAc,
    String security,
    Tally tally,
    double marketLow,
    double marketHigh,
    List<Move> moves,
    Map<String, double[]> measured) {

  /** Stands where format 1 has the number of metrics. */
  private static final int WITH_TALLY = -2;

  /**
   * A unit that ends away from its market schedule.
   *
   * @param upMw more generation or less load; negative for the opposite
   * @param paid by the operator for the move, in $/h
   */
  public record Move(String unit, boolean isGenerator, double upMw, double paid) {}

  public static SchemeDigest of(
      Grid grid, SchemeResult result, Map<String, OutcomeAnalysis> analyses) {
    if (!result.isSolved()) {
      return new SchemeDigest(
          result.status(),
          result.messages().subList(0, 1),
          result.isAc(),
          result.security(),
          new Tally(),
          Double.NaN,
          Double.NaN,
          List.of(),
          Map.of());
    }
    StageResult outcome = result.outcome().orElseThrow();
    Stage market = result.stages().get(0).stage();
    List<Move> moves = new ArrayList<>();
    for (UnitResult account : outcome.units()) {
      Unit unit = account.unit();
      if (account.changeMw() != 0) {
        double paid = unit.sign() * (account.payment() - market.payment(unit.index()));
        moves.add(new Move(unit.id(), unit.isGenerator(), unit.sign() * account.changeMw(), paid));
      }
    }
    Map<String, double[]> measured = new LinkedHashMap<>();
    analyses.forEach((id, analysis) -> measured.put(id, analysis.measure(grid, result)));
    return new SchemeDigest(
        Status.SOLVED,
        result.messages(),
        outcome.stage().isAc(),
        result.security(),
        Tally.of(grid, result),
        market.minPrice(),
        market.maxPrice(),
        moves,
        measured);
  }

  public boolean isSolved() {
    return status == Status.SOLVED;
  }

  /** Why it is not solved; empty if it is. */
  public String reason() {
    return isSolved() ? "" : messages.get(0);
  }

  public double metric(Metric metric) {
    return tally.metric(metric);
  }

  /** What consumers pay for a MWh, net of the operator's balance; NaN if nothing is consumed. */
  public double consumerPrice() {
    double consumption = metric(Metric.CONSUMPTION);
    return consumption > 0 ? metric(Metric.NET_CONSUMER_PAYMENT) / consumption : Double.NaN;
  }

  void write(DataOutputStream out) throws IOException {
    Bytes.writeText(status.name(), out);
    Bytes.writeList(messages, Bytes::writeText, out);
    out.writeInt(WITH_TALLY);
    out.writeBoolean(isAc);
    Bytes.writeText(security, out);
    tally.write(out);
    out.writeDouble(marketLow);
    out.writeDouble(marketHigh);
    Bytes.writeList(moves, SchemeDigest::writeMove, out);
    out.writeInt(measured.size());
    for (Map.Entry<String, double[]> figures : measured.entrySet()) {
      Bytes.writeText(figures.getKey(), out);
      out.writeInt(figures.getValue().length);
      for (double figure : figures.getValue()) {
        out.writeDouble(figure);
      }
    }
  }

  static SchemeDigest read(DataInputStream in) throws IOException {
    Status status = Status.valueOf(Bytes.readText(in));
    List<String> messages = Bytes.readList(Bytes::readText, in);
    int form = in.readInt();
    return form == WITH_TALLY
        ? new SchemeDigest(
            status,
            messages,
            in.readBoolean(),
            Bytes.readText(in),
            Tally.read(in),
            in.readDouble(),
            in.readDouble(),
            readMoves(in),
            readMeasured(in))
        : readFormat1(status, messages, form, in);
  }

  /** It has the metrics of its day and the congested lines, but no sums by zone or technology. */
  private static SchemeDigest readFormat1(
      Status status, List<String> messages, int count, DataInputStream in) throws IOException {
    double[] metrics = new double[Metric.values().length];
    for (int i = 0; i < metrics.length; i++) {
      metrics[i] = i < count ? in.readDouble() : Double.NaN;
    }
    metrics[Metric.NET_CONSUMER_PAYMENT.ordinal()] =
        metrics[Metric.CONSUMER_PAYMENT.ordinal()] - metrics[Metric.MERCHANDISE_SURPLUS.ordinal()];
    Tally tally = new Tally(metric -> metrics[metric.ordinal()]);
    double low = in.readDouble();
    double high = in.readDouble();
    for (int left = in.readInt(); left > 0; left--) {
      String name = Bytes.readText(in);
      tally.add(Breakdown.LIMIT, name, Sum.CONGESTED_HOURS, 1);
      tally.add(Breakdown.LIMIT, name, Sum.OVERLOADED_HOURS, in.readBoolean() ? 1 : 0);
      tally.add(Breakdown.LIMIT, name, Sum.MARKET_RENT, in.readDouble());
      tally.add(Breakdown.LIMIT, name, Sum.OUTCOME_RENT, in.readDouble());
    }
    tally.add(
        Breakdown.WHOLE, "", Sum.CONGESTED_HOURS, tally.names(Breakdown.LIMIT).isEmpty() ? 0 : 1);
    tally.add(Breakdown.WHOLE, "", Sum.OVERLOADED_HOURS, tally.metric(Metric.OVERLOAD) > 0 ? 1 : 0);
    tally.add(Breakdown.WHOLE, "", Sum.SHED_HOURS, tally.metric(Metric.SHED) > 0 ? 1 : 0);
    boolean ac = !Double.isNaN(tally.metric(Metric.LOSSES));
    return new SchemeDigest(status, messages, ac, "", tally, low, high, readMoves(in), Map.of());
  }

  private static Map<String, double[]> readMeasured(DataInputStream in) throws IOException {
    Map<String, double[]> measured = new LinkedHashMap<>();
    for (int left = in.readInt(); left > 0; left--) {
      String id = Bytes.readText(in);
      measured.put(
          id,
          Bytes.readList(DataInputStream::readDouble, in).stream()
              .mapToDouble(Double::doubleValue)
              .toArray());
    }
    return measured;
  }

  private static List<Move> readMoves(DataInputStream in) throws IOException {
    return Bytes.readList(
        from ->
            new Move(
                Bytes.readText(from), from.readBoolean(), from.readDouble(), from.readDouble()),
        in);
  }

  private static void writeMove(Move move, DataOutputStream out) throws IOException {
    Bytes.writeText(move.unit(), out);
    out.writeBoolean(move.isGenerator());
    out.writeDouble(move.upMw());
    out.writeDouble(move.paid());
  }
}
