package org.flowgate.numerics.program;

import java.util.Arrays;
import org.flowgate.numerics.program.LineSearch.Kind;
import org.flowgate.numerics.program.Variables.State;

/** Takes single steps of the dual active-set method and keeps the basis in line with them. */
final class Stepper {

  final LineSearch search;

  private final Variables variables;
  private final WorkingRows rows;
  private final Basis basis;
  private final Pricing pricing;

  /** See {@link Precautions#noise}. */
  private final double noise;

  /** The change of each price along the current direction. */
  final double[] rates;

  private final double[] scratch;
  private final double[] before;

  /** The largest entry of the current direction. */
  private double length;

  /** The direction, by slot, along which the last failed step found no end, and the slots' rows. */
  private double[] ray = {};

  private int[] rayRows = {};

  Stepper(Variables variables, WorkingRows rows, Basis basis, Pricing pricing, double noise) {
    this.noise = noise;
    this.variables = variables;
    this.rows = rows;
    this.basis = basis;
    this.pricing = pricing;
    search = new LineSearch(variables, rows);
    rates = new double[variables.count];
    scratch = new double[variables.count];
    before = new double[variables.count];
  }

  /** Returns the violation, per unit of multiplier, that the last failed step could not mend. */
  double unmended(Program program) {
    return Ray.violation(program, rayRows, ray, rayRows.length);
  }

  /** Makes a violated row working. Returns false if nothing can mend it. */
  boolean enforceRow(int row, double tolerance) {
    double shortfall = rows.shortfall(row);
    double paid = rows.multiplier[row];
    double[] direction = basis.addSlot(rows.add(row, paid == 0 ? shortfall > 0 : paid > 0));
    Vectors.scale(direction, Math.signum(shortfall), rows.size);
    if (advance(direction, Math.abs(shortfall), tolerance)) {
      return true;
    }
    removeSlot(rows.size - 1);
    return false;
  }

  /** Lets go of a pinned variable whose value does not suit it. Returns false if nothing can. */
  boolean unpin(int position, double tolerance) {
    int j = basis.pinned[position];
    double accepted =
        Vectors.clamp(variables.value[j], variables.acceptedLower[j], variables.acceptedUpper[j]);
    double excess = variables.value[j] - accepted;
    double[] original = basis.unpin(position);
    double[] direction = original.clone();
    Vectors.scale(direction, Math.signum(excess), rows.size);
    variables.state[j] = State.RESTING;
    variables.value[j] = accepted;
    rows.shift(j, -excess);
    if (advance(direction, Math.abs(excess), tolerance)) {
      return true;
    }
    variables.state[j] = State.PINNED;
    basis.pin(j, original);
    return false;
  }

  /** Moves towards the optimum for the present working rows. Returns false if there is none. */
  boolean newton(double[] residual, double tolerance) {
    double[] direction = basis.newton(residual);
    double largest = Vectors.maxAbs(direction, rows.size);
    if (largest == 0) {
      return true;
    }
    Vectors.scale(direction, 1 / largest, rows.size);
    computeRates(direction);
    if (!move(direction, Vectors.dot(direction, residual, rows.size), tolerance)) {
      return false;
    }
    startFollowing();
    if (search.blocking >= 0) {
      double[] column = blockingColumn();
      block(basis.extract(column), column, 0, direction);
    }
    stopFollowing();
    return true;
  }

  /** Steps along a direction that was taken out of the basis, and puts one back in its place. */
  private boolean advance(double[] direction, double slope, double tolerance) {
    double curvature = conjugate(direction);
    if (!move(direction, slope, tolerance)) {
      return false;
    }
    int follower = search.blocking >= 0 ? -1 : strongestFollower();
    double[] column = follower < 0 ? blockingColumn() : rows.column(follower);
    double product = Vectors.dot(direction, column, rows.size);
    double[] pivot = direction.clone();
    Vectors.scale(pivot, 1 / product, rows.size);
    curvature /= product * product;
    if (follower < 0) {
      block(pivot, column, curvature, direction);
    } else {
      basis.eliminate(pivot, column, basis.solve(column), curvature);
      pin(follower, pivot);
    }
    startFollowing();
    stopFollowing();
    if (follower >= 0) {
      release(follower);
    }
    return true;
  }

  /** Makes a direction conjugate to the basis, computes its rates and returns its curvature. */
  private double conjugate(double[] direction) {
    double curvature = computeRates(direction);
    // A second pass removes what cancellation left over from the first.
    for (int pass = 0; pass < 2 && basis.hasConjugates() && curvature > 0; pass++) {
      for (int j = 0; j < variables.count; j++) {
        scratch[j] = variables.state[j] == State.FOLLOWING ? rates[j] / variables.curvature[j] : 0;
      }
      Vectors.addScaled(direction, -1, basis.newton(rows.times(scratch)), rows.size);
      double previous = curvature;
      curvature = computeRates(direction);
      if (curvature > 1e-4 * previous) {
        break;
      }
    }
    return curvature;
  }

  private double computeRates(double[] direction) {
    length = Vectors.maxAbs(direction, rows.size);
    rows.combine(direction, rates);
    double least = noise * length;
    double curvature = 0;
    for (int j = 0; j < variables.count; j++) {
      State state = variables.state[j];
      if (Math.abs(rates[j]) <= least || state == State.PINNED) {
        rates[j] = 0;
      } else if (state == State.FOLLOWING) {
        curvature += rates[j] * rates[j] / variables.curvature[j];
      }
    }
    return curvature;
  }

  /** Searches along a direction and moves multipliers, prices and values to the place found. */
  private boolean move(double[] direction, double slope, double tolerance) {
    if (!search.run(direction, rates, noise * length, slope, Math.min(tolerance, slope) / 10)) {
      ray = direction;
      rayRows = Arrays.copyOf(rows.row, rows.size);
      return false;
    }
    double step = search.step;
    for (int slot = 0; slot < rows.size; slot++) {
      rows.multiplier[rows.row[slot]] += step * direction[slot];
    }
    Vectors.addScaled(variables.price, step, rates, variables.count);
    System.arraycopy(variables.value, 0, before, 0, variables.count);
    for (int j = 0; j < variables.count; j++) {
      if (variables.state[j] == State.FOLLOWING) {
        follow(j, step);
      }
    }
    for (int p = 0; p < search.passedCount; p++) {
      int b = search.passed[p];
      int j = search.subject[b];
      if (search.kind[b] == Kind.START_FOLLOWING) {
        follow(j, step - search.position(b));
      } else {
        variables.value[j] = boundAhead(j);
      }
    }
    updateWorkingActivities();
    return true;
  }

  private double boundAhead(int j) {
    return rates[j] > 0 ? variables.upper[j] : variables.lower[j];
  }

  private void follow(int j, double step) {
    double value = variables.value[j] + step * rates[j] / variables.curvature[j];
    variables.value[j] = Vectors.clamp(value, variables.lower[j], variables.upper[j]);
  }

  private void updateWorkingActivities() {
    int changed = 0;
    for (int j = 0; j < variables.count; j++) {
      scratch[j] = variables.value[j] - before[j];
      changed += scratch[j] == 0 ? 0 : 1;
    }
    if (changed > variables.count / 16) {
      double[] change = rows.times(scratch);
      for (int slot = 0; slot < rows.size; slot++) {
        rows.activity[rows.row[slot]] += change[slot];
      }
      return;
    }
    for (int j = 0; changed > 0; j++) {
      if (scratch[j] != 0) {
        rows.shift(j, scratch[j]);
        changed--;
      }
    }
  }

  private double[] blockingColumn() {
    int subject = search.subject[search.blocking];
    if (search.kind[search.blocking] == Kind.FLIP) {
      return rows.column(subject);
    }
    double[] unit = new double[rows.size];
    unit[subject] = 1;
    return unit;
  }

  /** Pins the variable, or drops the working row, that ended the step along a direction. */
  private void block(double[] pivot, double[] column, double curvature, double[] direction) {
    int subject = search.subject[search.blocking];
    boolean variable = search.kind[search.blocking] == Kind.FLIP;
    double[] solved = basis.solve(column);
    if (!basis.hasConjugates()) {
      pricing.update(pivot, solved, variable ? subject : -1);
    }
    basis.eliminate(pivot, column, solved, curvature);
    if (variable) {
      variables.cost[subject] = variables.price[subject];
      pin(subject, pivot);
    } else {
      int row = rows.row[subject];
      rows.multiplier[row] =
          direction[subject] > 0 ? rows.greatestMultiplier(subject) : rows.leastMultiplier(subject);
      pricing.setRow(row, pivot);
      removeSlot(subject);
    }
  }

  private void removeSlot(int slot) {
    rows.remove(slot);
    basis.removeSlot(slot);
  }

  private void pin(int j, double[] direction) {
    variables.pin(j, 0);
    basis.pin(j, direction);
    pricing.setVariable(j, direction);
  }

  /** The variable that gives the dual the most curvature at the end of the step. */
  private int strongestFollower() {
    for (int j = 0; j < variables.count; j++) {
      scratch[j] = variables.state[j] == State.FOLLOWING ? 1 : 0;
    }
    for (int p = 0; p < search.passedCount; p++) {
      int b = search.passed[p];
      scratch[search.subject[b]] = search.kind[b] == Kind.START_FOLLOWING ? 1 : 0;
    }
    int best = -1;
    double most = 0;
    for (int j = 0; j < variables.count; j++) {
      if (scratch[j] > 0 && rates[j] * rates[j] > most * variables.curvature[j]) {
        most = rates[j] * rates[j] / variables.curvature[j];
        best = j;
      }
    }
    return best;
  }

  private void startFollowing() {
    for (int p = 0; p < search.passedCount; p++) {
      int j = search.subject[search.passed[p]];
      if (search.kind[search.passed[p]] == Kind.START_FOLLOWING
          && variables.state[j] == State.RESTING
          && variables.value[j] != boundAhead(j)) {
        variables.state[j] = State.FOLLOWING;
        basis.reweigh(rows.column(j), 1 / variables.curvature[j]);
      }
    }
  }

  private void stopFollowing() {
    for (int p = 0; p < search.passedCount; p++) {
      if (search.kind[search.passed[p]] == Kind.STOP_FOLLOWING) {
        rest(search.subject[search.passed[p]]);
      }
    }
  }

  /** Ends a variable's following. If a direction owes it all its curvature, it is pinned. */
  private void rest(int j) {
    if (variables.state[j] == State.FOLLOWING) {
      variables.state[j] = State.RESTING;
      double[] column = rows.column(j);
      if (!basis.reweigh(column, -1 / variables.curvature[j])) {
        double[] pivot = basis.extract(column);
        basis.eliminate(pivot, column, basis.solve(column), 0);
        pin(j, pivot);
      }
    }
  }

  /** Lets a pinned quadratic variable follow its price; its direction becomes a conjugate one. */
  private void release(int j) {
    int position = basis.pinnedCount - 1;
    while (basis.pinned[position] != j) {
      position--;
    }
    double[] direction = basis.unpin(position);
    variables.state[j] = State.FOLLOWING;
    double curvature = Math.max(conjugate(direction), 1 / variables.curvature[j]);
    Vectors.scale(direction, 1 / Math.sqrt(curvature), rows.size);
    basis.addConjugate(direction);
  }

  /** Brings the followers in line with values that were set from outside. */
  void reviewFollowers() {
    for (int j = 0; j < variables.count; j++) {
      if (variables.curvature[j] > 0
          && variables.state[j] == State.RESTING
          && variables.isInside(j)) {
        variables.state[j] = State.FOLLOWING;
        basis.reweigh(rows.column(j), 1 / variables.curvature[j]);
      }
    }
    for (int j = 0; j < variables.count; j++) {
      if (variables.state[j] == State.FOLLOWING && !variables.isInside(j)) {
        rest(j);
      }
    }
    for (int j : Arrays.copyOf(basis.pinned, basis.pinnedCount)) {
      double accepted = variables.acceptedLower[j];
      if (variables.curvature[j] > 0
          && variables.lower[j] < accepted
          && accepted < variables.upper[j]) {
        variables.value[j] = accepted;
        release(j);
      }
    }
  }

  /**
   * Adds a working row without moving, as a factorisation would, and pins the variable with the
   * largest weighted pivot. A row that depends on the others is left out.
   */
  void border(int row, double[] preference, double tolerance) {
    double[] direction = basis.addSlot(rows.add(row, rows.multiplier[row] > 0));
    computeRates(direction);
    int best = -1;
    double most = 0;
    for (int j = 0; j < variables.count; j++) {
      double pivot = Math.abs(rates[j]);
      if (pivot * preference[j] > most && pivot > 10 * noise * length) {
        most = pivot * preference[j];
        best = j;
      }
    }
    if (best < 0) {
      rows.multiplier[row] = 0;
      removeSlot(rows.size - 1);
      return;
    }
    double[] column = rows.column(best);
    Vectors.scale(direction, 1 / rates[best], rows.size);
    basis.eliminate(direction, column, basis.solve(column), 0);
    variables.pin(best, tolerance);
    basis.pin(best, direction);
  }
}
