package org.flowgate.schemes.pricesignals.internal.operator;

import java.util.Optional;
import org.flowgate.market.SchemeException;

/**
 * Chooses each round's signal. It starts by trusting the beliefs. Where few units move, these can
 * stay wrong and go round in circles, so it then searches along each step. Adders are the dual
 * variables of the limits, and a response shows the slope of the concave dual function: a step is
 * shortened if the slope has turned, and the next is made longer if it has hardly fallen.
 */
public final class Steering {
  private static final int TRUSTING_ROUNDS = 10;
  private static final int MOST_TRIES = 20;

  /** A step is right if it ends with a slope between these shares of its first. */
  private static final double TOO_FAR = -0.1;

  private static final double TOO_SHORT = 0.5;
  private static final double STEP_FACTOR = 4;

  private final Operator operator;
  private final Beliefs beliefs;
  private final boolean searches;
  private Optional<Answer> accepted = Optional.empty();
  private Optional<Search> search = Optional.empty();
  private double stretch = 1;
  private int rounds;

  private record Answer(Signal signal, double[] mw) {}

  /** The right share of the way to a proposal lies between two bounds. */
  private record Search(Answer from, Signal proposal, double low, double high, int tries) {
    double share() {
      return tries == 0 ? 1 : low == 0 ? high / STEP_FACTOR : (low + high) / 2;
    }

    double slope(double[] responseMw) {
      return proposal.excess(responseMw) - from.signal().excess(responseMw);
    }
  }

  /** A search needs exact answers, so it is for a market without noise. */
  public Steering(Operator operator, Beliefs beliefs, boolean searches) {
    this.operator = operator;
    this.beliefs = beliefs;
    this.searches = searches;
  }

  public Signal next() throws SchemeException {
    if (search.isPresent()) {
      Search s = search.get();
      return s.from().signal().towards(s.proposal(), s.share());
    }
    Signal proposal = operator.signal(beliefs.stretched(stretch));
    if (searches && rounds >= TRUSTING_ROUNDS) {
      search = accepted.map(from -> new Search(from, proposal, 0, 1, 0));
    }
    return proposal;
  }

  /** Takes the answer to the last signal, and returns the scale factor drawn from it, or NaN. */
  public double learn(Signal signal, double[] responseMw) {
    rounds++;
    double scale = beliefs.learn(signal.adders(), signal.targetMw(), responseMw);
    search = Double.isNaN(scale) ? search.flatMap(s -> narrowed(s, responseMw)) : Optional.empty();
    accepted = Double.isNaN(scale) ? Optional.of(new Answer(signal, responseMw)) : Optional.empty();
    return scale;
  }

  private Optional<Search> narrowed(Search s, double[] responseMw) {
    double first = s.slope(s.from().mw());
    double left = first > 0 && s.tries() < MOST_TRIES ? s.slope(responseMw) / first : 0;
    stretch = s.tries() == 0 && left > TOO_SHORT ? stretch * STEP_FACTOR : 1;
    if (left < TOO_FAR) {
      return Optional.of(new Search(s.from(), s.proposal(), s.low(), s.share(), s.tries() + 1));
    }
    return left > TOO_SHORT && s.tries() > 0
        ? Optional.of(new Search(s.from(), s.proposal(), s.share(), s.high(), s.tries() + 1))
        : Optional.empty();
  }
}
