package org.flowgate.schemes.coupling.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.flowgate.grid.Grid;
import org.flowgate.grid.GridBranch;
import org.flowgate.grid.Group;
import org.flowgate.grid.MarketData;
import org.flowgate.market.SchemeContext;
import org.flowgate.market.SchemeException;
import org.flowgate.market.Stage;
import org.flowgate.market.clearing.NetworkModel;
import org.flowgate.market.details.DetailTable;
import org.flowgate.market.details.Details;

/** A capacity in each direction for every pair of areas that tie lines join. */
final class TransferCapacities implements Domain {
  private final Grid grid;
  private final Areas areas;
  private final List<Crossing> crossings;

  /** The tie lines between two areas, of which the first has the lower number. */
  private record Crossing(int from, int to, List<GridBranch> ties, Capacity out, Capacity back) {}

  /** What may be traded in one direction, the most that the case allows, and what set it. */
  private record Capacity(double mw, double capMw, String source) {
    static Capacity calculated(double mw, double capMw, String source) {
      return mw < capMw || Double.isInfinite(capMw)
          ? new Capacity(mw, capMw, source)
          : new Capacity(capMw, capMw, "the case");
    }

    Capacity extracted(double extractedMw) {
      return calculated(extractedMw, capMw, "flow-based domain");
    }

    Capacity holding(double flowMw) {
      return flowMw > mw ? calculated(flowMw, capMw, "widened") : this;
    }
  }

  private TransferCapacities(Grid grid, Areas areas, List<Crossing> crossings) {
    this.grid = grid;
    this.areas = areas;
    this.crossings = crossings;
  }

  static TransferCapacities of(SchemeContext context, Areas areas, double tieShare)
      throws SchemeException {
    Set<Integer> outages = Set.copyOf(FlowBasedMethod.outages(context));
    Grid grid = context.grid();
    Map<List<Integer>, List<GridBranch>> ties = new LinkedHashMap<>();
    for (GridBranch branch : grid.network().branches()) {
      int a = areas.of(branch.from());
      int b = areas.of(branch.to());
      if (a != b) {
        ties.computeIfAbsent(List.of(Math.min(a, b), Math.max(a, b)), k -> new ArrayList<>())
            .add(branch);
      }
    }
    Map<List<Integer>, Integer> tiesOfZones = new HashMap<>();
    ties.forEach(
        (pair, lines) -> {
          int a = areas.zone(pair.get(0));
          int b = areas.zone(pair.get(1));
          tiesOfZones.merge(List.of(a, b), lines.size(), Integer::sum);
          tiesOfZones.merge(List.of(b, a), lines.size(), Integer::sum);
        });
    Map<List<Integer>, Double> givenPerTie = givenPerTie(context, tiesOfZones);
    List<Crossing> crossings = new ArrayList<>();
    ties.forEach(
        (pair, lines) -> {
          int a = areas.zone(pair.get(0));
          int b = areas.zone(pair.get(1));
          Capacity out =
              capacity(
                  lines, givenPerTie.getOrDefault(List.of(a, b), Double.NaN), tieShare, outages);
          Capacity back =
              capacity(
                  lines, givenPerTie.getOrDefault(List.of(b, a), Double.NaN), tieShare, outages);
          crossings.add(new Crossing(pair.get(0), pair.get(1), lines, out, back));
        });
    return new TransferCapacities(grid, areas, crossings);
  }

  /** Two zones may meet on several islands, which then share a limit by their numbers of ties. */
  private static Map<List<Integer>, Double> givenPerTie(
      SchemeContext context, Map<List<Integer>, Integer> tiesOfZones) {
    Map<List<Integer>, Double> perTie = new HashMap<>();
    List<Group> zones = context.grid().network().zones();
    for (MarketData.Capacity limit : context.grid().marketData().transferLimits()) {
      List<Integer> pair = List.of(limit.fromZone(), limit.toZone());
      int ties = tiesOfZones.getOrDefault(pair, 0);
      if (ties > 0) {
        perTie.merge(pair, limit.limitMw() / ties, Math::min);
      } else {
        context.message(
            "No branch joins zones %s and %s, so their transfer limit is not used."
                .formatted(zones.get(limit.fromZone()).id(), zones.get(limit.toZone()).id()));
      }
    }
    return perTie;
  }

  /** Of the tie lines that may be lost, the strongest does not count. */
  private static Capacity capacity(
      List<GridBranch> ties, double givenPerTie, double tieShare, Set<Integer> outages) {
    if (!Double.isNaN(givenPerTie)) {
      double given = givenPerTie * ties.size();
      return new Capacity(given, given, "the case");
    }
    Optional<GridBranch> lost =
        ties.stream()
            .filter(tie -> outages.contains(tie.index()))
            .max(Comparator.comparingDouble(GridBranch::limitMw));
    double ratings =
        ties.stream()
            .filter(tie -> !lost.equals(Optional.of(tie)))
            .mapToDouble(GridBranch::limitMw)
            .sum();
    return new Capacity(
        tieShare == 0 ? 0 : tieShare * ratings,
        Double.POSITIVE_INFINITY,
        "tie ratings" + lost.map(tie -> " without " + tie.id()).orElse(""));
  }

  /** Out and back for each border, reserving a share of what crosses it in some branch flows. */
  List<NtcExtraction.Exchange> exchanges(double[] flows, double share) {
    List<NtcExtraction.Exchange> exchanges = new ArrayList<>();
    for (Crossing c : crossings) {
      double mw = share * flowMw(c, flows);
      exchanges.add(new NtcExtraction.Exchange(c.from(), c.to(), Math.max(0, mw), c.out().capMw()));
      exchanges.add(
          new NtcExtraction.Exchange(c.to(), c.from(), Math.max(0, -mw), c.back().capMw()));
    }
    return exchanges;
  }

  /** The same borders with the capacities that were extracted for their {@link #exchanges}. */
  TransferCapacities with(NtcExtraction extraction) {

    List<Crossing> extracted = new ArrayList<>();
    for (Crossing c : crossings) {
      int out = 2 * extracted.size();
      extracted.add(
          new Crossing(
              c.from(),
              c.to(),
              c.ties(),
              c.out().extracted(extraction.capacityMw(out)),
              c.back().extracted(extraction.capacityMw(out + 1))));
    }
    return new TransferCapacities(grid, areas, extracted);
  }

  @Override
  public NetworkModel model() {
    List<NetworkModel.Border> borders = new ArrayList<>();
    for (Crossing c : crossings) {
      borders.add(
          new NetworkModel.Border(label(c), c.from(), c.to(), -c.back().mw(), c.out().mw()));
    }
    return new NetworkModel.Transport(areas.byBus(), borders);
  }

  @Override
  public Domain widenedFor(BaseCase dispatch) {
    List<Crossing> wider = new ArrayList<>();
    for (Crossing c : crossings) {
      double mw = flowMw(c, dispatch.flows());
      wider.add(
          new Crossing(c.from(), c.to(), c.ties(), c.out().holding(mw), c.back().holding(-mw)));
    }
    return new TransferCapacities(grid, areas, wider);
  }

  @Override
  public void describe(Stage market, Details details) {
    if (crossings.isEmpty()) {
      return;
    }
    double[] flows = BaseCase.of(grid, market).flows();
    DetailTable table = details.table("borders", "Transfer capacities");
    table.column("From").column("To").column("Capacity", "MW").column("Source");
    table.column("Physical flow", "MW").column("Shadow price", "$/MWh");
    for (Crossing c : crossings) {
      double mw = flowMw(c, flows);
      addRow(table, market, c.from(), c.to(), c.out(), mw);
      addRow(table, market, c.to(), c.from(), c.back(), -mw);
    }
  }

  /** In a transport model, a border is worth the rise of price across it. */
  private void addRow(
      DetailTable table, Stage market, int from, int to, Capacity capacity, double flowMw) {
    double rise = market.price(areas.firstBus(to)) - market.price(areas.firstBus(from));
    table.row(
        areas.name(from),
        areas.name(to),
        Double.isFinite(capacity.mw()) ? capacity.mw() : Double.NaN,
        capacity.source(),
        flowMw,
        Math.max(0, rise));
  }

  private String label(Crossing crossing) {
    return areas.name(crossing.from()) + " to " + areas.name(crossing.to());
  }

  private double flowMw(Crossing crossing, double[] flows) {
    return crossing.ties().stream()
        .mapToDouble(tie -> (areas.of(tie.from()) == crossing.from() ? 1 : -1) * flows[tie.index()])
        .sum();
  }
}
