package org.flowgate.market.clearing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.flowgate.grid.BidCurve.Piece;
import org.flowgate.grid.Grid;
import org.flowgate.grid.GridBranch;
import org.flowgate.grid.GridLink;
import org.flowgate.grid.Unit;
import org.flowgate.numerics.program.Objective;
import org.flowgate.numerics.program.Program;
import org.flowgate.numerics.program.Rows;

/**
 * The variables of a market. Each is a move, along one piece of a bid, away from an anchor: the
 * schedule in a redispatch, and otherwise the least output or the greatest demand.
 */
final class Offers {
  /** Whose quantity a variable moves. */
  enum Owner {
    UNIT,
    /** A load, below the least that it must be served. */
    SHEDDING,
    /** A DC link while it flows from its from bus; a lossless link in either direction. */
    LINK_FORWARD,
    LINK_BACKWARD,
    BORDER,
    /** A phase shifter, in degrees. */
    SHIFTER,
    /** What stays beyond the ratings once an outage is cured. The index is its control node. */
    EXCESS
  }

  /** A move in MW within a range around zero, and the welfare in $/MWh that it costs at zero. */
  record Offer(Owner owner, int index, double min, double max, double cost, double curvature) {
    boolean isOfUnit() {
      return owner == Owner.UNIT || owner == Owner.SHEDDING;
    }
  }

  /** Bounds on the size by which a piece shares in a tie, so that infinite ones can share too. */
  private static final double LEAST_SHARE_MW = 1e-3;

  private static final double GREATEST_SHARE_MW = 1e5;

  final List<Offer> list = new ArrayList<>();
  final double[] anchorMw;
  final double[] forwardAnchorMw;
  final double[] backwardAnchorMw;

  /** The variables that lie near the upper, and near the lower, end of a {@link CurativeRoom}. */
  final BitSet nearMax = new BitSet();

  final BitSet nearMin = new BitSet();

  private int firstStop = Integer.MAX_VALUE;

  /**
   * By variable, where its unit offers something else: its true cost at zero, and the curvature.
   */
  private final Map<Integer, double[]> trueCosts = new HashMap<>();

  private final Grid grid;
  private final Request request;

  /**
   * Lists the variables.
   *
   * @param directions by link, 1 or -1 if it may flow only that way, or 0
   */
  Offers(Grid grid, Request request, MarketNetwork wires, int[] directions) {
    this.grid = grid;
    this.request = request;
    anchorMw = new double[grid.units().size()];
    for (Unit unit : grid.units()) {
      addUnit(unit);
    }
    forwardAnchorMw = new double[directions.length];
    backwardAnchorMw = new double[directions.length];
    for (GridLink link : grid.network().links()) {
      addLink(link, directions[link.index()]);
    }
    for (int border = 0; border < wires.borders.size(); border++) {
      add(Owner.BORDER, border, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, 0, 0);
    }
    for (int index : wires.controls.shifts.keySet()) {
      addShifter(
          grid.network().branches().get(index),
          wires.controls.ofShiftRoom(index) != ControlNodes.ABSENT);
    }
    for (int node : wires.controls.excesses.values()) {
      add(Owner.EXCESS, node, 0, Double.POSITIVE_INFINITY, request.security().penalty(), 0);
    }
  }

  /** The degrees from the stored shift to the nearest one in its range. */
  static double anchorDeg(GridBranch shifter) {
    CurativeRoom range = CurativeRoom.of(shifter);
    return clamp(0, range.min(), range.max());
  }

  private void addShifter(GridBranch shifter, boolean cures) {
    CurativeRoom room = CurativeRoom.of(shifter);
    Piece whole = new Piece(room.min(), room.max(), 0, 0);
    for (Piece piece : cures ? room.split(whole).toList() : List.of(whole)) {
      double origin = clamp(anchorDeg(shifter), piece.fromMw(), piece.toMw());
      int first = list.size();
      add(Owner.SHIFTER, shifter.index(), piece.fromMw() - origin, 0, 0, 0);
      add(Owner.SHIFTER, shifter.index(), 0, piece.toMw() - origin, 0, 0);
      noteNearEnds(room, piece, first);
    }
  }

  private void noteNearEnds(CurativeRoom room, Piece piece, int firstVariable) {
    nearMax.set(firstVariable, list.size(), room.isNearEnd(1, piece));
    nearMin.set(firstVariable, list.size(), room.isNearEnd(-1, piece));
  }

  private void addUnit(Unit unit) {
    int index = unit.index();
    double anchor = clamp(preferredMw(unit), unit.minMw(), unit.maxMw());
    anchorMw[index] = anchor;
    double leastMw = anchor;
    double dearest = Double.NEGATIVE_INFINITY;
    boolean held = request.loadsHeld() && !unit.isGenerator();
    List<Piece> pieces = held || !unit.isFlexible() ? List.of() : pieces(unit, anchor);
    CurativeRoom room = CurativeRoom.of(unit);
    boolean cures = request.freedoms().curative() && room.canMove();
    for (Piece piece : cures ? pieces.stream().flatMap(room::split).toList() : pieces) {
      double origin = clamp(anchor, piece.fromMw(), piece.toMw());
      double min = piece.fromMw() - origin;
      double max = piece.toMw() - origin;
      double cost = unit.sign() * piece.priceAt(origin);
      double curvature = piece.slope() == 0 ? 0 : unit.sign() * piece.slope();
      int first = list.size();
      if (curvature == 0 || request.freedoms().leastShift()) {
        // Two halves, so that the MW moved is a linear function of the variables.
        add(Owner.UNIT, index, min, 0, cost, curvature);
        add(Owner.UNIT, index, 0, max, cost, curvature);
      } else {
        add(Owner.UNIT, index, min, max, cost, curvature);
      }
      noteTrueCost(unit, piece, origin, first);
      if (cures) {
        noteNearEnds(room, piece, first);
      }
      leastMw = Math.min(leastMw, piece.fromMw());
      dearest = Math.max(dearest, piece.priceAt(piece.fromMw()));
    }
    if (!unit.isGenerator() && !Double.isNaN(request.shedPrice())) {
      // A load gives up what it bids for before anything is cut by force.
      add(Owner.SHEDDING, index, -leastMw, 0, -Math.max(shedPrice(unit), dearest), 0);
    }
  }

  /** Lets some generators go from their anchors to zero, which their window ties to being off. */
  void addStops(BitSet stoppable) {
    firstStop = list.size();
    stoppable.stream()
        .forEach(
            i -> add(Owner.UNIT, i, Math.min(0, -anchorMw[i]), Math.max(0, -anchorMw[i]), 0, 0));
  }

  boolean isStop(int variable) {
    return variable >= firstStop;
  }

  private void noteTrueCost(Unit unit, Piece offer, double origin, int firstVariable) {
    if (!request.trueCosts().isEmpty() && firstVariable < list.size()) {
      Piece cost =
          request.trueCosts().get(unit.index()).pieces(offer.fromMw(), offer.toMw()).get(0);
      double[] terms = {
        unit.sign() * cost.priceAt(origin), Math.max(0, unit.sign() * cost.slope())
      };
      IntStream.range(firstVariable, list.size()).forEach(j -> trueCosts.put(j, terms));
    }
  }

  private Objective trueCost() {
    double[] costs = each(Offer::cost);
    double[] curvatures = each(Offer::curvature);
    trueCosts.forEach(
        (j, terms) -> {
          costs[j] = terms[0];
          curvatures[j] = terms[1];
        });
    return Objective.quadratic(costs, curvatures);
  }

  double shedPrice(Unit load) {
    return Double.isNaN(load.curtailmentPrice()) ? request.shedPrice() : load.curtailmentPrice();
  }

  private double preferredMw(Unit unit) {
    if (request.schedule().isPresent()) {
      return request.schedule().get().mw[unit.index()];
    }
    double bound = unit.isGenerator() ? unit.minMw() : unit.maxMw();
    return Double.isFinite(bound) ? bound : 0;
  }

  private List<Piece> pieces(Unit unit, double anchor) {
    Optional<Unit.Adjustment> adjustment = unit.adjustment();
    if (request.schedule().isEmpty() || adjustment.isEmpty()) {
      return unit.bid().pieces(unit.minMw(), unit.maxMw());
    }
    Unit.Adjustment bid = adjustment.get();
    boolean upIsMore = unit.isGenerator();
    double least = Math.max(unit.minMw(), anchor - (upIsMore ? bid.maxDownMw() : bid.maxUpMw()));
    double most = Math.min(unit.maxMw(), anchor + (upIsMore ? bid.maxUpMw() : bid.maxDownMw()));
    return List.of(
        new Piece(least, anchor, upIsMore ? bid.downPrice() : bid.upPrice(), 0),
        new Piece(anchor, most, upIsMore ? bid.upPrice() : bid.downPrice(), 0));
  }

  private void addLink(GridLink link, int direction) {
    int index = link.index();
    double min = direction > 0 ? 0 : link.minMw();
    double max = direction < 0 ? 0 : link.maxMw();
    double wanted = request.schedule().map(s -> s.linkMw[index]).orElse(link.scheduledMw());
    double anchor = clamp(wanted, min, max);
    // Losses grow with the flow either way, so a lossy link has a variable for each direction.
    double turn = link.lossFactor() == 0 ? Double.NEGATIVE_INFINITY : 0;
    double forward = Math.max(anchor, turn);
    double backward = anchor - forward;
    forwardAnchorMw[index] = forward;
    backwardAnchorMw[index] = backward;
    add(
        Owner.LINK_FORWARD,
        index,
        Math.max(min, turn) - forward,
        Math.max(max, turn) - forward,
        0,
        0);
    if (turn == 0) {
      add(
          Owner.LINK_BACKWARD,
          index,
          Math.min(min, 0) - backward,
          Math.min(max, 0) - backward,
          0,
          0);
    }
  }

  private void add(Owner owner, int index, double min, double max, double cost, double curvature) {
    if (max > min) {
      list.add(new Offer(owner, index, min, max, cost, curvature));
    }
  }

  private static double clamp(double value, double min, double max) {
    return Math.max(min, Math.min(max, value));
  }

  /**
   * The program that maximises welfare. Of equal optima a redispatch takes those that move the
   * fewest MW, and then shifters move the fewest degrees. What is still tied is shared in
   * proportion to size, which leaves a single answer.
   */
  Program welfare(Rows rows) {
    Objective cost = Objective.quadratic(each(Offer::cost), each(Offer::curvature));
    Program program = new Program(each(Offer::min), each(Offer::max), cost, rows);
    if (!trueCosts.isEmpty()) {
      program = program.thenMinimising(trueCost());
    }
    if (request.schedule().isPresent()) {
      program = program.thenMinimising(Objective.linear(each(this::movement)));
    }
    return withLastTieBreakers(program);
  }

  /**
   * The program that moves the fewest MW, and then maximises welfare. It sheds no more of any load,
   * and leaves no more of any outage uncured, than an optimum of {@link #welfare}.
   */
  Program leastShift(Rows rows, double[] ofWelfare) {
    double[] min = each(Offer::min);
    double[] max = each(Offer::max);
    for (int j = 0; j < min.length; j++) {
      min[j] = list.get(j).owner() == Owner.SHEDDING ? Math.min(0, ofWelfare[j]) : min[j];
      max[j] = list.get(j).owner() == Owner.EXCESS ? Math.max(0, ofWelfare[j]) : max[j];
    }
    return withLastTieBreakers(
        new Program(min, max, Objective.linear(each(this::movement)), rows)
            .thenMinimising(Objective.quadratic(each(Offer::cost), each(Offer::curvature))));
  }

  private Program withLastTieBreakers(Program first) {
    Program program = first;
    if (list.stream().anyMatch(offer -> offer.owner() == Owner.SHIFTER)) {
      program =
          program.thenMinimising(
              Objective.linear(each(o -> o.owner() != Owner.SHIFTER ? 0 : o.max() > 0 ? 1 : -1)));
    }
    program = program.thenMinimising(squares(offer -> offer.owner() != Owner.BORDER));
    // Trade over a border follows from the units' shares, and must not pull on them.
    boolean hasBorders = list.stream().anyMatch(offer -> offer.owner() == Owner.BORDER);
    return hasBorders
        ? program.thenMinimising(squares(offer -> offer.owner() == Owner.BORDER))
        : program;
  }

  /** The sum of the squares of some moves, each over its size. */
  private Objective squares(Predicate<Offer> counted) {
    double[] weights =
        each(
            o ->
                counted.test(o)
                    ? 1 / clamp(o.max() - o.min(), LEAST_SHARE_MW, GREATEST_SHARE_MW)
                    : 0);
    return Objective.quadratic(new double[list.size()], weights);
  }

  /** The slope of the MW moved. Shedding more than the schedule did counts like any other move. */
  private double movement(Offer offer) {
    return !offer.isOfUnit() ? 0 : offer.max() > 0 ? 1 : -1;
  }

  /**
   * The program that ignores bids. Moves cost between one and two, at random: with no costs at all,
   * everything would tie and the solver would crawl.
   */
  Program feasibility(Rows rows) {
    SplittableRandom random = new SplittableRandom(1);
    double[] costs =
        each(o -> (o.min() == 0 ? 1 : o.max() == 0 ? -1 : 0) * random.nextDouble(1, 2));
    return new Program(each(Offer::min), each(Offer::max), Objective.linear(costs), rows);
  }

  private double[] each(ToDoubleFunction<Offer> property) {
    double[] values = new double[list.size()];
    Arrays.setAll(values, j -> property.applyAsDouble(list.get(j)));
    return values;
  }

  /** Adds the moves of one kind of owner to quantities that are indexed like those owners. */
  double[] moved(double[] quantities, Owner owner, double[] x) {
    double[] sum = quantities.clone();
    for (int j = 0; j < x.length; j++) {
      if (list.get(j).owner() == owner) {
        sum[list.get(j).index()] += x[j];
      }
    }
    return sum;
  }

  Unit unitOf(Offer offer) {
    return grid.units().get(offer.index());
  }
}
