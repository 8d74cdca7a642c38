package org.flowgate.market.clearing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.flowgate.grid.BidCurve;
import org.flowgate.grid.Grid;
import org.flowgate.grid.GridBranch;
import org.flowgate.grid.GridLink;
import org.flowgate.grid.Outage;
import org.flowgate.grid.OutageLists;
import org.flowgate.grid.Unit;
import org.flowgate.grid.dc.Cure;
import org.flowgate.grid.dc.DcNetwork;
import org.flowgate.grid.dc.DcState;
import org.flowgate.grid.dc.PickUp;
import org.flowgate.market.Stage;
import org.flowgate.market.result.Metric;
import org.flowgate.market.result.SchemeResult;
import org.flowgate.market.result.StageResult;
import org.flowgate.model.Branch;
import org.flowgate.model.ContingencyList;
import org.flowgate.model.DcLink;
import org.flowgate.model.FlowgateFactory;
import org.flowgate.model.Generator;
import org.flowgate.model.build.CaseBuilder;
import org.flowgate.numerics.program.DenseRows;
import org.flowgate.numerics.program.Objective;
import org.flowgate.numerics.program.Program;
import org.flowgate.numerics.program.ProgramSolver;
import org.flowgate.numerics.program.Solution;
import org.flowgate.testing.Runs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Random grids with shifters, links, cures and outages of every kind. The market's cuts must give
 * the optimum of the one large program in which every move of every outage is a variable.
 */
class CurativePropertiesTest {
  private static final int CASES = 40;

  private static Grid random(int seed) {
    Random random = new Random(seed);
    CaseBuilder builder = new CaseBuilder("seed " + seed);
    int size = 4 + random.nextInt(4);
    ContingencyList list = FlowgateFactory.eINSTANCE.createContingencyList();
    list.setId("list");
    builder.model().getContingencyLists().add(list);
    for (int i = 0; i < size + 3; i++) {
      int from = i % size;
      int to = (from + (i < size ? 1 : 2)) % size;
      Branch line =
          builder.line(from, to, 0.05 + 0.2 * random.nextDouble(), 60 + 60 * random.nextDouble());
      line.setEmergencyRatingMva(line.getRatingMva() * (1 + 0.6 * random.nextDouble()));
      list.getOutages().add(line);
      if (random.nextInt(4) == 0) {
        line.setShiftDeg(random.nextInt(3) - 1);
        line.setMinShiftDeg(-1.0 - random.nextInt(4));
        line.setMaxShiftDeg(1.0 + random.nextInt(4));
        line.setCurativeDeg(random.nextInt(3));
      }
    }
    for (int bus = 0; bus < size; bus++) {
      builder.load(bus, 100 * random.nextDouble());
      Generator unit =
          builder.generator(
              bus,
              70 + 130 * random.nextDouble(),
              CaseBuilder.quadratic(10 + 50 * random.nextDouble(), seed % 2 * 0.02));
      unit.setMinMw(10 * random.nextInt(2));
      unit.setCurativeUpMw(15 * random.nextInt(3));
      unit.setCurativeDownMw(15 * random.nextInt(3));
      if (random.nextInt(4) == 0) {
        list.getGenerators().add(unit);
      }
    }
    builder.load(1, 40, CaseBuilder.price(45)).setCurativeUpMw(25);
    DcLink link = builder.link(0, 2, 30);
    link.setCurativeMw(10 * random.nextInt(3));
    list.getDcLinks().add(link);
    return Runs.grid(builder.model());
  }

  @ParameterizedTest
  @ValueSource(doubles = {Double.POSITIVE_INFINITY, 8})
  void cutsReachTheOptimumOfTheWholeProgram(double penalty) {
    int cured = 0;
    for (int seed = 0; seed < CASES; seed++) {
      Grid grid = random(seed);
      WholeProgram whole = new WholeProgram(grid, penalty);
      SchemeResult result =
          Runs.run(
              grid,
              "nodal",
              "security=list",
              "curative=true",
              "phaseShifters=both",
              "securityPenalty=" + (Double.isFinite(penalty) ? penalty : "none"));
      assertEquals(
          Double.isFinite(whole.leastCost()), result.isSolved(), grid.name() + result.messages());
      if (result.isSolved()) {
        Stage stage = Runs.outcome(result).stage();
        assertEquals(whole.leastCost(), cost(grid, stage, penalty), 1e-3, grid.name());
        assertTrue(
            Double.isFinite(penalty) || Runs.outcome(result).findings().isEmpty(), grid.name());
        cured += stage.remedies().cures().isEmpty() ? 0 : 1;
      }
    }
    assertTrue(cured > CASES / 4, "only " + cured + " cases needed a cure");
  }

  @Test
  void priceIsTheCostOfOneMoreMw() {
    for (int seed = 1; seed < CASES; seed += 6) {
      Grid grid = random(seed);
      Stage stage =
          Runs.solve(
                  grid,
                  "nodal",
                  "security=list",
                  "curative=true",
                  "phaseShifters=both",
                  "securityPenalty=8")
              .stage();
      Unit load = grid.loads().get(2);
      DoubleUnaryOperator cost =
          more ->
              new WholeProgram(
                      grid.withUnits(
                          grid.units().stream()
                              .map(
                                  unit ->
                                      unit == load ? unit.withFixedMw(unit.fixedMw() + more) : unit)
                              .toList()),
                      8)
                  .leastCost();
      assertEquals(
          (cost.applyAsDouble(1e-3) - cost.applyAsDouble(-1e-3)) / 2e-3,
          stage.price(load.bus()),
          1e-2,
          grid.name());
    }
  }

  @Test
  void leastShiftMovesNoMoreAndIsNoLessSecure() {
    for (int seed = 0; seed < CASES; seed += 3) {
      Grid grid = random(seed);
      String[] options = {
        "security=list",
        "curative=true",
        "phaseShifters=both",
        "securityPenalty=500",
        "redispatchObjective=cost"
      };
      StageResult cheapest = Runs.solve(grid, "sweden", options);
      options[4] = "redispatchObjective=volume";
      StageResult fewest = Runs.solve(grid, "sweden", options);
      assertTrue(
          fewest.metric(Metric.REDISPATCH) <= cheapest.metric(Metric.REDISPATCH) + 1e-5,
          grid.name());
      assertTrue(
          excessMw(grid, fewest.stage()) <= excessMw(grid, cheapest.stage()) + 1e-4, grid.name());
    }
  }

  private static double cost(Grid grid, Stage stage, double penalty) {
    return grid.units().stream().mapToDouble(unit -> unit.netCost(stage.mw(unit.index()))).sum()
        + (Double.isFinite(penalty) ? penalty * excessMw(grid, stage) : 0);
  }

  /** Over both states of every outage, with the cures that the stage publishes. */
  private static double excessMw(Grid grid, Stage stage) {
    DcState state = DcState.of(stage.remedies().applyTo(grid), stage.mw(), stage.linkMw());
    double sum = 0;
    for (Outage outage : stage.remedies().outages()) {
      double[] after = state.flowsAfter(outage);
      double[] cured =
          state.flowsAfter(
              stage.remedies().cures().stream()
                  .filter(cure -> cure.outage().equals(outage))
                  .findFirst()
                  .orElse(Cure.none(outage)));
      for (GridBranch branch : grid.network().branches()) {
        sum +=
            Math.max(0, Math.abs(after[branch.index()]) - branch.emergency().dcLimitMw())
                + Math.max(0, Math.abs(cured[branch.index()]) - branch.limitMw());
      }
    }
    return sum;
  }

  /**
   * One block of variables for the dispatch and one for each outage: units, then the link, then
   * shifts.
   */
  private static final class WholeProgram {
    private final Grid grid;
    private final int units;
    private final int block;
    private final List<Outage> outages;
    private final double[] lower;
    private final double[] upper;
    private final DenseRows rows = new DenseRows();

    WholeProgram(Grid grid, double penalty) {
      this.grid = grid;
      units = grid.units().size();
      block = units + 1 + grid.network().branches().size();
      outages = OutageLists.named(grid, "list").orElseThrow();
      lower = new double[block * (1 + outages.size())];
      upper = new double[lower.length];
      addBlock(0, Optional.empty());
      addFlows(Optional.empty(), -1, GridBranch::limitMw, Double.POSITIVE_INFINITY);
      for (int k = 0; k < outages.size(); k++) {
        int first = block * (k + 1);
        Optional<Outage> lost = Optional.of(outages.get(k));
        addBlock(first, lost);
        addFlows(lost, -1, branch -> branch.emergency().dcLimitMw(), penalty);
        addFlows(lost, first, GridBranch::limitMw, penalty);
      }
    }

    private void addBlock(int first, Optional<Outage> lost) {
      double[] balance = new double[lower.length];
      for (Unit unit : grid.units()) {
        double up = unit.traits().curativeUpMw();
        double down = unit.traits().curativeDownMw();
        add(
            first,
            unit.index(),
            unit.minMw(),
            unit.maxMw(),
            unit.isGenerator() ? down : up,
            unit.isGenerator() ? up : down,
            lost.equals(Optional.of(Outage.ofGenerator(unit.index()))));
        balance[first + unit.index()] = unit.sign();
      }
      rows.add(balance, 0, 0);
      GridLink link = grid.network().links().get(0);
      add(
          first,
          units,
          link.minMw(),
          link.maxMw(),
          link.control().curativeMw(),
          link.control().curativeMw(),
          lost.equals(Optional.of(Outage.ofLink(0))));
      for (GridBranch branch : grid.network().branches()) {
        GridBranch.Control range = branch.control();
        add(
            first,
            units + 1 + branch.index(),
            range.minShiftDeg(),
            range.maxShiftDeg(),
            range.curativeDeg(),
            range.curativeDeg(),
            false);
      }
    }

    private void add(
        int first, int place, double min, double max, double fall, double rise, boolean lost) {
      lower[first + place] = first == 0 ? min : lost ? 0 : -fall;
      upper[first + place] = first == 0 ? max : lost ? 0 : rise;
      if (first > 0 && fall + rise > 0) {
        double[] sum = new double[lower.length];
        sum[place] = 1;
        sum[first + place] = 1;
        rows.add(sum, min, max);
      }
    }

    /**
     * A power flow on a grid that is rebuilt with the outage and the shifts, and any moves made.
     */
    private double[] flows(double[] x, Optional<Outage> lost, int moves) {
      IntToDoubleFunction move = place -> moves < 0 ? 0 : x[moves + place];
      double[] linkMw = {x[units]};
      double[] unitMw =
          lost.map(outage -> PickUp.of(grid).unitMwAfter(outage, Arrays.copyOf(x, units), linkMw))
              .orElse(Arrays.copyOf(x, units));
      Arrays.setAll(unitMw, unit -> unitMw[unit] + move.applyAsDouble(unit));
      linkMw[0] =
          lost.equals(Optional.of(Outage.ofLink(0))) ? 0 : linkMw[0] + move.applyAsDouble(units);
      Grid changed =
          grid.withBranches(
              grid.network().branches().stream()
                  .map(
                      branch ->
                          lost.equals(Optional.of(Outage.ofBranch(branch.index())))
                              ? branch.opened()
                              : branch.withShiftDeg(
                                  x[units + 1 + branch.index()]
                                      + move.applyAsDouble(units + 1 + branch.index())))
                  .toList());
      return DcNetwork.of(changed.network()).flows(changed.dcInjections(unitMw, linkMw));
    }

    /** The flows are linear, so one probe for each variable gives their rows. */
    private void addFlows(
        Optional<Outage> lost, int moves, ToDoubleFunction<GridBranch> rating, double penalty) {
      List<GridBranch> branches = grid.network().branches();
      double[][] coefficients = new double[branches.size()][lower.length];
      for (int j :
          IntStream.concat(
                  IntStream.range(0, block),
                  IntStream.range(moves, moves < 0 ? moves : moves + block))
              .toArray()) {
        double[] x = new double[lower.length];
        x[j] = 1;
        double[] mw =
            lower[j] == 0 && upper[j] == 0 ? new double[branches.size()] : flows(x, lost, moves);
        branches.forEach(branch -> coefficients[branch.index()][j] = mw[branch.index()]);
      }
      branches.forEach(
          branch ->
              rows.add(
                  coefficients[branch.index()],
                  -rating.applyAsDouble(branch),
                  rating.applyAsDouble(branch),
                  penalty));
    }

    double leastCost() {
      double[] cost = new double[lower.length];
      double[] curvature = new double[lower.length];
      for (Unit unit : grid.units()) {
        BidCurve.Piece piece = unit.bid().pieces(0, 1).get(0);
        cost[unit.index()] = unit.sign() * piece.intercept();
        curvature[unit.index()] = Math.abs(piece.slope());
      }
      Program program = new Program(lower, upper, Objective.quadratic(cost, curvature), rows);
      Solution solution = new ProgramSolver().solve(program);
      return solution.status() == Solution.Status.OPTIMAL
          ? program.costAt(solution.values())
          : Double.POSITIVE_INFINITY;
    }
  }
}
