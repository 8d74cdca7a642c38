package org.flowgate.grid.ac;

/**
 * Something that can happen as the loading grows. As a {@link Condition} it holds where it happens,
 * so Newton's method can land on it exactly.
 */
interface Event extends Condition {
  /**
   * Negative before the event and positive past it, on a scale of about one per unit; negative
   * infinity while it cannot happen. The equations have been evaluated at this state.
   */
  double excess(double[] state);

  /** Describes it at a state at which the equations have been evaluated. */
  Limit limit(double[] state);

  /** The loading reaches the largest value asked for. */
  record MaxLoading(double loading) implements Event {
    @Override
    public double excess(double[] state) {
      return residual(state);
    }

    @Override
    public double residual(double[] state) {
      return state[state.length - 1] - loading;
    }

    @Override
    public void addGradient(double[] state, double[] row) {
      row[state.length - 1] += 1;
    }

    @Override
    public Limit limit(double[] state) {
      return Limit.nowhere(Limit.Kind.MAX_LOADING);
    }
  }
}
