package org.flowgate.schemes.auction.internal;

import java.util.List;
import org.flowgate.grid.Grid;
import org.flowgate.market.result.SchemeResult;
import org.flowgate.model.Case;
import org.flowgate.testing.Examples;
import org.flowgate.testing.Runs;

/** The paper's six-bus system. Vectors run S1, S2, S3, D1, D2, D3. */
final class SixBus {
  static final String SCHEME = "auction-rescheduling";

  private SixBus() {}

  static Case model() {
    return Examples.load("six-bus-auction");
  }

  static Grid printed() {
    return Runs.grid(model());
  }

  /** With the reactive ceilings that come closest to the published margins after outages. */
  static Grid fitted() {
    return Runs.grid(Examples.load("six-bus-auction-fitted"));
  }

  static SchemeResult run(String... options) {
    return Runs.run(printed(), SCHEME, options);
  }

  static double[] participants(SchemeResult result, String heading) {
    return Runs.column(result, "participants", heading);
  }

  /** As in "2-4 out: lower voltage limit at bus 4". */
  static String worst(SchemeResult result) {
    List<Object> row = Runs.table(result, "margins").rows().get(0);
    return row.get(0) + ": " + row.get(3);
  }

  /** The numbers of a text, which keeps a vector on one line. */
  static double[] vector(String numbers) {
    return List.of(numbers.strip().split(" +")).stream().mapToDouble(Double::parseDouble).toArray();
  }
}
