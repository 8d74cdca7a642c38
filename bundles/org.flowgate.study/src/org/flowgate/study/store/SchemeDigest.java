package org.flowgate.study.store;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.flowgate.grid.Unit;
import org.flowgate.market.BindingLimit;
import org.flowgate.market.Stage;
import org.flowgate.market.Status;
import org.flowgate.market.result.BranchResult;
import org.flowgate.market.result.Metric;
import org.flowgate.market.result.SchemeResult;
import org.flowgate.market.result.StageResult;
import org.flowgate.market.result.UnitResult;

/**
 * What the totals of a study need from one scheme in one period.
 *
 * @param messages unless it is solved, the first says why not
 * @param metrics of the outcome, by the ordinal of each {@link Metric}; NaN unless it is solved
 * @param marketLow the lowest price of the first stage, which is where energy is traded
 */
public record SchemeDigest(
    Status status,
    List<String> messages,
    double[] metrics,
    double marketLow,
    double marketHigh,
    List<Congestion> congestion,
    List<Move> moves) {

  /**
   * A line, or another limit, that binds in some stage or is overloaded in the outcome. A scheme
   * without shadow prices shows the overloads of its market instead.
   *
   * @param marketRent shadow price times flow in the first stage, in $/h
   * @param outcomeRent the same in the last stage
   */
  public record Congestion(String name, boolean overloaded, double marketRent, double outcomeRent) {
    private Congestion plus(Congestion other) {
      return new Congestion(
          name,
          overloaded || other.overloaded,
          marketRent + other.marketRent,
          outcomeRent + other.outcomeRent);
    }
  }

  /**
   * A unit that ends away from its market schedule.
   *
   * @param upMw more generation or less load; negative for the opposite
   * @param paid by the operator for the move, in $/h
   */
  public record Move(String unit, boolean isGenerator, double upMw, double paid) {}

  public static SchemeDigest of(SchemeResult result) {
    double[] metrics = new double[Metric.values().length];
    Arrays.fill(metrics, Double.NaN);
    if (!result.isSolved()) {
      return new SchemeDigest(
          result.status(),
          result.messages().subList(0, 1),
          metrics,
          Double.NaN,
          Double.NaN,
          List.of(),
          List.of());
    }
    StageResult outcome = result.outcome().orElseThrow();
    Stage market = result.stages().get(0).stage();
    for (Metric metric : Metric.values()) {
      metrics[metric.ordinal()] = outcome.metric(metric);
    }
    List<Move> moves = new ArrayList<>();
    for (UnitResult account : outcome.units()) {
      Unit unit = account.unit();
      if (account.changeMw() != 0) {
        double paid = unit.sign() * (account.payment() - market.payment(unit.index()));
        moves.add(new Move(unit.id(), unit.isGenerator(), unit.sign() * account.changeMw(), paid));
      }
    }
    return new SchemeDigest(
        Status.SOLVED,
        result.messages(),
        metrics,
        market.minPrice(),
        market.maxPrice(),
        congestion(result.stages()),
        moves);
  }

  public boolean isSolved() {
    return status == Status.SOLVED;
  }

  /** Why it is not solved; empty if it is. */
  public String reason() {
    return isSolved() ? "" : messages.get(0);
  }

  public double metric(Metric metric) {
    return metrics[metric.ordinal()];
  }

  /** What consumers pay for a MWh on average, redispatch included; NaN if nothing is consumed. */
  public double consumerPrice() {
    double consumption = metric(Metric.CONSUMPTION);
    return consumption > 0 ? metric(Metric.CONSUMER_PAYMENT) / consumption : Double.NaN;
  }

  private static List<Congestion> congestion(List<StageResult> stages) {
    Map<String, Congestion> byName = new TreeMap<>();
    int last = stages.size() - 1;
    List<BranchResult> branches = stages.get(last).branches();
    for (int i = 0; i <= last; i++) {
      for (BindingLimit limit : stages.get(i).stage().limits()) {
        double rent = Double.isNaN(limit.rent()) ? 0 : limit.rent();
        Congestion found =
            new Congestion(name(limit, branches), false, i == 0 ? rent : 0, i == last ? rent : 0);
        byName.merge(found.name(), found, Congestion::plus);
      }
    }
    if (byName.isEmpty()) {
      addOverloads(stages.get(0).branches(), false, byName);
    }
    addOverloads(branches, true, byName);
    return List.copyOf(byName.values());
  }

  private static void addOverloads(
      List<BranchResult> branches, boolean remain, Map<String, Congestion> byName) {
    for (BranchResult branch : branches) {
      if (branch.isOverloaded()) {
        String name = branch.branch().id();
        byName.merge(name, new Congestion(name, remain, 0, 0), Congestion::plus);
      }
    }
  }

  /** All limits on one line count as that line, whichever outage they guard against. */
  private static String name(BindingLimit limit, List<BranchResult> branches) {
    boolean known = limit.element() >= 0 && limit.element() < branches.size();
    return switch (limit.kind()) {
      case BRANCH, ANGLE -> known ? branches.get(limit.element()).branch().id() : limit.label();
      case INTERFACE -> limit.label() + " (interface)";
      case DC_LINK -> limit.label() + " (DC link)";
      case TRANSFER -> limit.label() + " (transfer)";
      case VOLTAGE, OTHER -> limit.label();
    };
  }

  void write(DataOutputStream out) throws IOException {
    Bytes.writeText(status.name(), out);
    Bytes.writeList(messages, Bytes::writeText, out);
    out.writeInt(metrics.length);
    for (double value : metrics) {
      out.writeDouble(value);
    }
    out.writeDouble(marketLow);
    out.writeDouble(marketHigh);
    Bytes.writeList(congestion, SchemeDigest::writeCongestion, out);
    Bytes.writeList(moves, SchemeDigest::writeMove, out);
  }

  static SchemeDigest read(DataInputStream in) throws IOException {
    Status status = Status.valueOf(Bytes.readText(in));
    List<String> messages = Bytes.readList(Bytes::readText, in);
    int stored = in.readInt();
    // A later release may have added metrics at the end.
    double[] metrics = new double[Math.max(stored, Metric.values().length)];
    for (int i = 0; i < metrics.length; i++) {
      metrics[i] = i < stored ? in.readDouble() : Double.NaN;
    }
    return new SchemeDigest(
        status,
        messages,
        metrics,
        in.readDouble(),
        in.readDouble(),
        Bytes.readList(
            from ->
                new Congestion(
                    Bytes.readText(from), from.readBoolean(), from.readDouble(), from.readDouble()),
            in),
        Bytes.readList(
            from ->
                new Move(
                    Bytes.readText(from), from.readBoolean(), from.readDouble(), from.readDouble()),
            in));
  }

  private static void writeCongestion(Congestion congestion, DataOutputStream out)
      throws IOException {
    Bytes.writeText(congestion.name(), out);
    out.writeBoolean(congestion.overloaded());
    out.writeDouble(congestion.marketRent());
    out.writeDouble(congestion.outcomeRent());
  }

  private static void writeMove(Move move, DataOutputStream out) throws IOException {
    Bytes.writeText(move.unit(), out);
    out.writeBoolean(move.isGenerator());
    out.writeDouble(move.upMw());
    out.writeDouble(move.paid());
  }
}
