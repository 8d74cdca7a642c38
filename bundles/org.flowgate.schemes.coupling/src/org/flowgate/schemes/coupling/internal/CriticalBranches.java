package org.flowgate.schemes.coupling.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flowgate.grid.Grid;
import org.flowgate.grid.dc.DcLimit;
import org.flowgate.market.SchemeException;
import org.flowgate.market.Stage;
import org.flowgate.market.clearing.Market;
import org.flowgate.market.clearing.NetworkModel;
import org.flowgate.market.clearing.NetworkModel.PositionLimit;
import org.flowgate.market.details.Details;

/**
 * The flow-based domain. The market takes the flow on a critical element to be its flow with no
 * trade, plus each area's regional position times that area's sensitivity. Of very many elements it
 * lists only those that some trial has run into.
 */
final class CriticalBranches implements Domain {
  /** Up to this many pairs of a branch and an outage are all listed. */
  private static final int FEW_PAIRS = 5_000;

  private static final double ROUNDING_MW = 1e-6;

  final Candidates candidates;
  final CoupledRegion region;
  final List<CriticalElement> listed;

  /** The number of critical elements, listed or not. */
  final int count;

  private final Grid grid;
  private final String plot;

  /** Regional positions that the domain has been widened to hold. */
  private final Optional<double[]> held;

  private CriticalBranches(
      Grid grid,
      Candidates candidates,
      List<CriticalElement> listed,
      int count,
      String plot,
      Optional<double[]> held) {
    this.grid = grid;
    this.candidates = candidates;
    this.listed = listed;
    this.count = count;
    this.plot = plot;
    this.held = held;
    region = candidates.region;
  }

  /**
   * Works out the domain.
   *
   * @param listAll whether to list every element, for a market that cannot be cleared again
   * @param plot the exchanges to draw, as {@link DomainPlot} reads them
   */
  static CriticalBranches of(
      Grid grid, Candidates candidates, BaseCase base, boolean listAll, String plot)
      throws SchemeException {
    DomainPlot.exchanges(candidates.region, plot);
    List<CriticalElement> listed = candidates.intact();
    List<CriticalElement> pairs = new ArrayList<>();
    int[] count = {listed.size()};
    candidates.afterOutages(
        pair -> {
          count[0]++;
          if (listAll || pairs.size() <= FEW_PAIRS) {
            pairs.add(pair);
          }
        });
    if (listAll || pairs.size() <= FEW_PAIRS) {
      listed.addAll(pairs);
    }
    return new CriticalBranches(
        withOutsideLinksHeld(grid, candidates.region, base),
        candidates,
        listed,
        count[0],
        plot,
        Optional.empty());
  }

  /** An area outside the region could otherwise trade over its DC links. */
  private static Grid withOutsideLinksHeld(Grid grid, CoupledRegion region, BaseCase base) {
    double[] mw = base.linkMw();
    return region.isWhole()
        ? grid
        : grid.withLinks(
            grid.network().links().stream()
                .map(
                    link ->
                        region.has(region.areas.of(link.from()))
                                && region.has(region.areas.of(link.to()))
                            ? link
                            : link.withRange(mw[link.index()], mw[link.index()]))
                .toList());
  }

  /** The most flow that trade may put on an element in one direction. */
  double allowedMw(CriticalElement element, int direction) {
    // Margins can swallow the whole range of a limit whose bounds lie close together.
    double mw = Math.max(element.remainingMw(direction), -element.remainingMw(-direction));
    return held.isEmpty() ? mw : Math.max(mw, direction * element.tradeMw(held.get()));
  }

  /** Hands over every critical element, listed or not. */
  void forEach(Consumer<CriticalElement> visitor) {
    if (listed.size() == count) {
      listed.forEach(visitor);
    } else {
      candidates.intact().forEach(visitor);
      candidates.afterOutages(visitor);
    }
  }

  /**
   * Returns a copy that also lists, for each branch, the outage after which a trial overloads it
   * most; or nothing if the trial overloads no pair that is not listed.
   *
   * @param loadMw gives the most flow that the trial puts on an element in a direction
   */
  Optional<CriticalBranches> listing(ToDoubleBiFunction<CriticalElement, Integer> loadMw) {
    if (listed.size() == count) {
      return Optional.empty();
    }
    Set<String> known = listed.stream().map(CriticalElement::label).collect(Collectors.toSet());
    Map<Integer, CriticalElement> worst = new TreeMap<>();
    double[] worstMw = new double[grid.network().branches().size()];
    candidates.afterOutages(
        pair -> {
          double excessMw =
              Math.max(
                  loadMw.applyAsDouble(pair, 1) - allowedMw(pair, 1),
                  loadMw.applyAsDouble(pair, -1) - allowedMw(pair, -1));
          if (excessMw > Math.max(ROUNDING_MW, worstMw[pair.limit.element()])
              && !known.contains(pair.label())) {
            worstMw[pair.limit.element()] = excessMw;
            worst.put(pair.limit.element(), pair);
          }
        });
    List<CriticalElement> more = Stream.concat(listed.stream(), worst.values().stream()).toList();
    return worst.isEmpty()
        ? Optional.empty()
        : Optional.of(new CriticalBranches(grid, candidates, more, count, plot, held));
  }

  /** The regional positions of a stage. */
  double[] positions(Stage stage) {
    return region.regional(region.areas.sums(grid.dcInjections(stage.mw(), stage.linkMw())));
  }

  @Override
  public Optional<Domain> completedFor(Stage trial) {
    double[] positions = positions(trial);
    return listing((element, direction) -> direction * element.tradeMw(positions))
        .map(Domain.class::cast);
  }

  /** The listed elements, as limits on net positions. */
  List<PositionLimit> limits() {
    return listed.stream().map(this::limit).toList();
  }

  private PositionLimit limit(CriticalElement element) {
    List<Double> factors =
        IntStream.range(0, element.factors.length)
            .mapToObj(area -> region.has(area) ? element.factors[area] : 0.0)
            .toList();
    int branch = element.limit.kind() == DcLimit.Kind.INTERFACE ? -1 : element.limit.element();
    double mw = element.withoutTradeMw;
    return new PositionLimit(
        element.label(),
        branch,
        factors,
        mw - element.tradeMw(region.outwardMw),
        mw - allowedMw(element, -1),
        mw + allowedMw(element, 1));
  }

  @Override
  public NetworkModel model() {
    List<PositionLimit> limits = new ArrayList<>(limits());
    Areas areas = region.areas;
    for (int area = 0; area < areas.count(); area++) {
      if (!region.has(area)) {
        List<Double> alone = new ArrayList<>(Collections.nCopies(areas.count(), 0.0));
        alone.set(area, 1.0);
        double mw = region.netPositions[area];
        limits.add(
            new PositionLimit(
                "net position of " + areas.name(area) + ", outside the region",
                -1,
                alone,
                0,
                mw,
                mw));
      }
    }
    return new NetworkModel.NetPositions(areas.byBus(), limits);
  }

  @Override
  public Market restrict(Market market) {
    return market.withUnitsOf(grid).on(model());
  }

  @Override
  public Domain widenedFor(BaseCase dispatch) {
    return new CriticalBranches(
        grid,
        candidates,
        listed,
        count,
        plot,
        Optional.of(region.regional(region.areas.sums(dispatch.injections()))));
  }

  @Override
  public void describe(Stage market, Details details) throws SchemeException {
    DomainTables tables = new DomainTables(this, market);
    tables.addFigures(details);
    tables.addByElement(details);
    tables.addByDirection(details);
    draw(market, details);
  }

  /** Adds the plot of the domain around a market's point. */
  void draw(Stage market, Details details) throws SchemeException {
    new DomainPlot(this, grid, positions(market)).draw(DomainPlot.exchanges(region, plot), details);
  }
}
