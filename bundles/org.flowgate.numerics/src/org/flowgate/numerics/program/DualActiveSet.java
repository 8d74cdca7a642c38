package org.flowgate.numerics.program;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.flowgate.numerics.program.Solution.Status;
import org.flowgate.numerics.program.Variables.State;

/**
 * A dual active-set method for one objective. It holds multipliers at which every variable is
 * content, and raises the dual by mending one violation after another. On a linear program it is
 * the dual simplex method with a basis of the size of the binding rows.
 */
final class DualActiveSet {
  private static final double PRIMAL_TOLERANCE = 1e-7;
  static final double LOOSEST_PRIMAL_TOLERANCE = 4e-6;

  /** A residual this small is left alone, which keeps most solves sparse. */
  private static final double SETTLED = 1e-11;

  /** An estimate costs a few hundred steps. It is asked for after some, if as many lie ahead. */
  private static final int STEPS_BEFORE_ESTIMATE = 32;

  private static final int MANY_ROWS = 250;

  private static final int STALLED_STEPS = 40;
  private static final int FRUITLESS_CORRECTIONS = 6;
  private static final int MAX_REFRESHES = 30;

  private final Program program;
  private final Variables variables;
  private final WorkingRows rows;
  private final Basis basis = new Basis();
  private final Pricing pricing;
  private final Stepper stepper;
  private final Runnable checkpoint;
  private final SplittableRandom random = new SplittableRandom(1);

  private double primalTolerance = PRIMAL_TOLERANCE;
  private double dualTolerance;
  private double perturbation = 1e-6;
  private int iterations;
  private int refreshes;
  private int refreshedAt;
  private int rebuiltAt;
  private int stalled;
  private int corrections;

  DualActiveSet(Program program, Precautions precautions, Runnable checkpoint) {
    this.program = program;
    this.checkpoint = checkpoint;
    variables = new Variables(program, precautions.far());
    rows = new WorkingRows(program.rows(), program.size());
    pricing = new Pricing(variables, rows, basis);
    stepper = new Stepper(variables, rows, basis, pricing, precautions.noise());
  }

  /** Solves from the given multipliers of the first rows. */
  Solution solve(double[] start) {
    setMultipliers(start);
    rebuild();
    Status status = iterate(this::isFarFromOptimum);
    if (status == Status.NOT_CONVERGED && isFarFromOptimum()) {
      Optional<Estimate> estimate =
          rows.source.estimate(program, rows.multiplier.clone(), checkpoint);
      Optional<Solution> verdict =
          estimate.flatMap(e -> e.verdict(program, dualTolerance, iterations, checkpoint));
      if (verdict.isPresent()) {
        return verdict.get();
      }
      estimate.ifPresent(this::jumpTo);
      status = iterate(() -> false);
    }
    return status == Status.OPTIMAL ? optimum() : Solution.without(status, iterations);
  }

  private Solution optimum() {
    double[] values = new double[variables.count];
    Arrays.setAll(
        values, j -> Vectors.clamp(variables.value[j], variables.lower[j], variables.upper[j]));
    double[] multipliers = new double[rows.count];
    Arrays.setAll(multipliers, this::cleanMultiplier);
    return new Solution(Status.OPTIMAL, values, multipliers, tied(), iterations);
  }

  private void setMultipliers(double[] start) {
    for (int i = 0; i < Math.min(start.length, rows.count); i++) {
      double least = Double.isFinite(rows.upper[i]) ? -rows.penalty[i] : 0;
      double most = Double.isFinite(rows.lower[i]) ? rows.penalty[i] : 0;
      rows.multiplier[i] = Vectors.clamp(start[i], least, most);
    }
  }

  /** Each step costs a pass over everything, so with many ahead it pays to jump near the end. */
  private boolean isFarFromOptimum() {
    return Math.min(iterations, rows.size) >= STEPS_BEFORE_ESTIMATE
        && rows.size + pricing.violatedRows >= MANY_ROWS;
  }

  /** Starts anew from an estimate, with the linear variables inside their bounds as the basis. */
  private void jumpTo(Estimate estimate) {
    rows.readNewRows();
    setMultipliers(estimate.multipliers);
    updatePrices();
    for (int j = 0; j < variables.count; j++) {
      variables.value[j] = estimate.values[j];
      variables.state[j] = State.RESTING;
      if (variables.curvature[j] == 0 && variables.isInside(j)) {
        // The shift hides the error of the estimate until a basis is there to remove it.
        variables.cost[j] = variables.price[j];
      }
    }
    rebuild();
  }

  private double cleanMultiplier(int row) {
    double size = Math.abs(rows.multiplier[row]);
    if (size > rows.penalty[row] - dualTolerance) {
      return Math.copySign(rows.penalty[row], rows.multiplier[row]);
    }
    return size > dualTolerance ? rows.multiplier[row] : 0;
  }

  private double tolerance() {
    return Math.max(primalTolerance, 1e-13 * variables.magnitude());
  }

  /** Takes steps until there is a verdict, or until it is told to pause. */
  private Status iterate(BooleanSupplier pause) {
    long movable = IntStream.range(0, variables.count).filter(j -> !variables.isFixed(j)).count();
    while (refreshes <= MAX_REFRESHES && iterations < 2000 + 10L * (movable + rows.count)) {
      checkpoint.run();
      settle();
      double tolerance = tolerance();
      if (!Double.isFinite(tolerance) || pause.getAsBoolean()) {
        break;
      }
      double[] residual = rows.residual();
      boolean possible = true;
      if (Vectors.maxAbs(residual, residual.length) > tolerance / 2) {
        possible = correct(residual, tolerance);
      } else if (pricing.choose(tolerance)) {
        possible = mend(tolerance);
      } else if (refreshedAt != iterations) {
        refresh();
      } else if (!reveal()) {
        return variables.anyRunsAway(dualTolerance) ? Status.UNBOUNDED : Status.OPTIMAL;
      }
      if (!possible) {
        double unmended = stepper.unmended(program);
        if (unmended > LOOSEST_PRIMAL_TOLERANCE) {
          return Status.INFEASIBLE;
        }
        // The step without end may be rounding, or infinity may be too near. Try a fresh basis.
        if (!variables.goFurther(stepper.rates) && rebuiltAt == iterations && !loosen()) {
          return unmended > PRIMAL_TOLERANCE ? Status.INFEASIBLE : Status.NOT_CONVERGED;
        }
        rebuild();
      }
    }
    return Status.NOT_CONVERGED;
  }

  /** Sets the pinned variables so that the working rows hold, and computes all activities. */
  private void settle() {
    double[] residual = rows.residual();
    Arrays.setAll(residual, slot -> Math.abs(residual[slot]) > SETTLED ? residual[slot] : 0);
    double[] change = basis.solve(residual);
    for (int p = 0; p < basis.pinnedCount; p++) {
      variables.value[basis.pinned[p]] += change[p];
    }
    rows.track(variables.value);
  }

  /** Works on a residual that the pinned variables left: by a Newton step or by refinement. */
  private boolean correct(double[] residual, double tolerance) {
    if (++corrections > FRUITLESS_CORRECTIONS) {
      if (rebuiltAt == iterations) {
        loosen();
      }
      rebuild();
      return true;
    }
    if (!basis.hasConjugates()) {
      return true;
    }
    boolean possible = stepper.newton(residual, tolerance);
    if (possible && (stepper.search.passedCount > 0 || stepper.search.blocking >= 0)) {
      corrections = 0;
      iterations++;
    }
    return possible;
  }

  private boolean mend(double tolerance) {
    corrections = 0;
    boolean possible =
        pricing.row >= 0
            ? stepper.enforceRow(pricing.row, tolerance)
            : stepper.unpin(pricing.position, tolerance);
    if (!possible) {
      rows.track(variables.value);
      return false;
    }
    iterations++;
    // A cycle may hold a few longer steps, so one of those does not clear the count.
    stalled =
        stepper.search.distance() > 10 * dualTolerance ? Math.max(0, stalled - 1) : stalled + 1;
    if (stalled >= STALLED_STEPS) {
      variables.perturb(perturbation, random);
      stalled = 0;
    }
    return true;
  }

  private boolean loosen() {
    boolean possible = primalTolerance < LOOSEST_PRIMAL_TOLERANCE;
    primalTolerance = Math.min(8 * primalTolerance, LOOSEST_PRIMAL_TOLERANCE);
    return possible;
  }

  private boolean reveal() {
    int known = rows.count;
    if (!rows.source.reveal(variables.value)) {
      return false;
    }
    rows.readNewRows();
    rows.recompute(variables.value);
    pricing.estimateRows(known);
    refreshes = 0;
    return true;
  }

  /** Removes cost shifts and the drift of prices. What that leaves violated is mended next. */
  private void refresh() {
    refreshes++;
    refreshedAt = iterations;
    perturbation = Math.max(perturbation / 2, 1e-7);
    variables.restoreCosts();
    rows.prices(variables.price);
    double[] gaps = new double[basis.pinnedCount];
    for (int p = 0; p < gaps.length; p++) {
      int j = basis.pinned[p];
      boolean basic = variables.acceptedLower[j] < variables.acceptedUpper[j];
      gaps[p] = basic ? variables.cost[j] - variables.price[j] : 0;
    }
    double[] correction = basis.combine(gaps);
    for (int slot = 0; slot < rows.size; slot++) {
      rows.multiplier[rows.row[slot]] += correction[slot];
      rows.mendSign(slot, dualTolerance);
    }
    updatePrices();
    for (int j = 0; j < variables.count; j++) {
      if (variables.state[j] == State.PINNED) {
        variables.pin(j, dualTolerance);
      } else {
        variables.respond(j, dualTolerance);
      }
    }
    stepper.reviewFollowers();
    rows.recompute(variables.value);
  }

  private void updatePrices() {
    rows.prices(variables.price);
    double scale =
        Math.max(
            Vectors.maxAbs(variables.price, variables.count),
            Vectors.maxAbs(rows.multiplier, rows.count));
    // Where rounding in the products keeps undoing the last steps, the tolerance gives way to it.
    double share = Math.min(Math.scalb(1e-12, 2 * Math.max(0, refreshes - 2)), 3e-8);
    dualTolerance = 1e-8 + Math.max(share * scale, Math.min(1e-10 * scale, 1e-6));
  }

  /** Builds the basis anew for the rows whose multipliers are neither zero nor at their penalty. */
  private void rebuild() {
    rebuiltAt = iterations;
    corrections = 0;
    updatePrices();
    double[] preference = new double[variables.count];
    for (int j = 0; j < variables.count; j++) {
      boolean wasPinned = variables.state[j] == State.PINNED;
      variables.state[j] = State.RESTING;
      variables.value[j] =
          Vectors.clamp(variables.value[j], variables.lower[j], variables.upper[j]);
      variables.respond(j, dualTolerance);
      if (wasPinned || variables.isIndifferent(j, dualTolerance)) {
        preference[j] = wasPinned ? 1 : 1e-2;
      } else if (!variables.isFixed(j)) {
        preference[j] = variables.curvature[j] > 0 && variables.isInside(j) ? 1e-4 : 1e-8;
      }
    }
    while (rows.size > 0) {
      rows.remove(rows.size - 1);
    }
    basis.clear();
    for (int i = 0; i < rows.count; i++) {
      rows.multiplier[i] = cleanMultiplier(i);
      if (rows.multiplier[i] != 0 && Math.abs(rows.multiplier[i]) < rows.penalty[i]) {
        checkpoint.run();
        stepper.border(i, preference, dualTolerance);
      }
    }
    for (int p = 0; p < basis.pinnedCount; p++) {
      pricing.setVariable(basis.pinned[p], basis.direction(p));
    }
    pricing.estimateRows(0);
    refresh();
  }

  /**
   * Finds the variables that may differ between optima: the indifferent ones, and the pinned ones
   * that react to a random move of those and of the working rows whose multiplier is at a limit.
   */
  private BitSet tied() {
    BitSet tied = new BitSet();
    double[] move = new double[variables.count];
    for (int j = 0; j < variables.count; j++) {
      if (variables.state[j] != State.PINNED && variables.isIndifferent(j, dualTolerance)) {
        tied.set(j);
        move[j] = 1 + random.nextDouble();
      }
    }
    double[] push = tied.isEmpty() ? new double[rows.size] : rows.times(move);
    for (int slot = 0; slot < rows.size; slot++) {
      double multiplier = cleanMultiplier(rows.row[slot]);
      if (multiplier == rows.leastMultiplier(slot) || multiplier == rows.greatestMultiplier(slot)) {
        push[slot] += 1 + random.nextDouble();
      }
    }
    double[] reaction = basis.solve(push);
    for (int p = 0; p < basis.pinnedCount; p++) {
      if (Math.abs(reaction[p]) > 1e-9 && variables.isIndifferent(basis.pinned[p], dualTolerance)) {
        tied.set(basis.pinned[p]);
      }
    }
    return tied;
  }
}
