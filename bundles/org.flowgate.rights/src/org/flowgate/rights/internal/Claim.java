package org.flowgate.rights.internal;

import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.flowgate.grid.MarketData.TransmissionRight;
import org.flowgate.model.RightKind;

/**
 * A right or a bid whose places have been found on the grid. It has either a path or a gate.
 *
 * @param price paid or bid, in $ for each MW and hour
 */
record Claim(
    TransmissionRight terms, Optional<Trail> path, Optional<Gate> gate, double mw, double price) {

  /** From a source to a sink on one island. */
  record Trail(Place source, Place sink) {
    /** The value at the sink less that at the source. */
    double rise(IntToDoubleFunction byBus) {
      return sink.mean(byBus) - source.mean(byBus);
    }

    void send(double mw, double[] byBus) {
      source.inject(mw, byBus);
      sink.inject(-mw, byBus);
    }
  }

  /**
   * One direction of a branch or an interface.
   *
   * @param side 1 from the branch's from bus, or -1
   */
  record Gate(boolean isInterface, String id, int side) {}

  boolean isOption() {
    return terms.kind() == RightKind.OPTION;
  }

  /** What a MW of it is owed, or uses of a row, where a MW of an obligation has this amount. */
  double kept(double ofObligation) {
    return isOption() ? Math.max(0, ofObligation) : ofObligation;
  }

  Claim awarded(double awardMw, double clearingPrice) {
    return new Claim(terms, path, gate, awardMw, clearingPrice);
  }

  /** "obligation 1 to 3" or "flowgate on 1-3, reverse". */
  String describe() {
    return terms.kind().getLiteral()
        + path.map(way -> " " + way.source().name() + " to " + way.sink().name())
            .or(() -> gate.map(on -> " on " + on.id() + (on.side() < 0 ? ", reverse" : "")))
            .orElse("");
  }
}
