package org.flowgate.grid.ac;

import java.util.Locale;
import org.flowgate.grid.Network;

/**
 * What ends a continuation, or is broken where it starts.
 *
 * @param element a branch index if {@link #isOnBranch}, otherwise a bus index. At a nose it is the
 *     bus whose voltage falls fastest. It is -1 where there is no place to name.
 * @param value a voltage in p.u., a current as MVA at 1 p.u., an apparent power in MVA, or a bus's
 *     generation in MVAr
 * @param bound the limit on that value; NaN where there is none
 */
public record Limit(Kind kind, int element, double value, double bound) {
  /** The reasons for which a continuation ends. */
  public enum Kind {
    MIN_VOLTAGE,
    MAX_VOLTAGE,
    CURRENT,
    /** A branch reached its MVA rating. */
    APPARENT_POWER,
    /** A generator bus reached a reactive limit, and the trace was told to stop there. */
    REACTIVE_LIMIT,
    /** A generator bus reached or left a reactive limit, past which the loading can only fall. */
    LIMIT_INDUCED_COLLAPSE,
    /** The saddle-node at which the solution vanishes. */
    NOSE,
    /** The largest loading asked for was reached without meeting a limit. */
    MAX_LOADING,
    /** The power flow at a loading of zero did not converge. */
    NO_START,
    /** The steps became too short or too many. The true margin is at least the loading reached. */
    STALLED
  }

  static Limit nowhere(Kind kind) {
    return new Limit(kind, -1, Double.NaN, Double.NaN);
  }

  /** Whether its element is a branch. */
  public boolean isOnBranch() {
    return kind == Kind.CURRENT || kind == Kind.APPARENT_POWER;
  }

  /** Names it for the user, as in "lower voltage limit at bus 4". */
  public String describe(Network network) {
    return switch (kind) {
      case MIN_VOLTAGE -> "lower voltage limit at bus " + busId(network);
      case MAX_VOLTAGE -> "upper voltage limit at bus " + busId(network);
      case CURRENT -> "current limit of branch " + network.branches().get(element).id();
      case APPARENT_POWER -> "MVA rating of branch " + network.branches().get(element).id();
      case REACTIVE_LIMIT -> "reactive limit at bus " + busId(network);
      case LIMIT_INDUCED_COLLAPSE -> "collapse at the reactive limit of bus " + busId(network);
      case NOSE -> "voltage collapse (nose) near bus " + busId(network);
      case MAX_LOADING -> "no limit reached";
      case NO_START -> "no power flow solution found";
      case STALLED -> "the continuation stalled";
    };
  }

  /** As {@link #describe}, with the value and its bound where there are some. */
  public String describeWithValue(Network network) {
    String format =
        switch (kind) {
          case MIN_VOLTAGE, MAX_VOLTAGE -> "%s (%.4f against %.4f p.u.)";
          case CURRENT -> "%s (%.1f against %.1f MVA at 1 p.u.)";
          case APPARENT_POWER -> "%s (%.1f against %.1f MVA)";
          case REACTIVE_LIMIT -> "%s (%.1f MVAr)";
          default -> "%s";
        };
    return String.format(Locale.ROOT, format, describe(network), value, bound);
  }

  private String busId(Network network) {
    return network.buses().get(element).id();
  }
}
