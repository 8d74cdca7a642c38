package org.flowgate.market.bidding;

import org.flowgate.market.result.SchemeResult;
import org.flowgate.model.Case;
import org.flowgate.model.Generator;
import org.flowgate.model.build.CaseBuilder;
import org.flowgate.testing.Runs;

/** Networks whose outcomes under strategic bidding are worked out by hand. */
final class BiddingCases {
  private BiddingCases() {}

  /** Only 1-3 is rated. It carries 2/3 of the output at bus 1 and 1/3 of that at bus 2. */
  static CaseBuilder triangle() {
    CaseBuilder builder = new CaseBuilder("Triangle");
    builder.line(1, 2, 0.1, CaseBuilder.UNLIMITED);
    builder.line(2, 3, 0.1, CaseBuilder.UNLIMITED);
    builder.line(1, 3, 0.1, 120);
    add(builder, "A", "North", 1, 200, 10);
    add(builder, "B", "North", 1, 80, 35);
    add(builder, "C", "Mid", 2, 150, 20);
    add(builder, "D", "Mid", 2, 80, 30);
    add(builder, "E", "South", 3, 100, 40);
    add(builder, "F", "South", 3, 100, 70);
    builder.load(3, 300);
    return builder;
  }

  /** Two owners behind a line that carries 100 of the 240 MW. */
  static CaseBuilder pocket() {
    CaseBuilder builder = new CaseBuilder("Pocket");
    builder.line(1, 2, 0.1, 100);
    add(builder, "Far", null, 1, 400, 10);
    add(builder, "GX", "X", 2, 100, 20);
    add(builder, "GY", "Y", 2, 100, 22);
    builder.load(2, 240);
    return builder;
  }

  private static void add(
      CaseBuilder builder, String id, String owner, int bus, double mw, double price) {
    Generator generator = builder.generator(bus, mw, CaseBuilder.price(price));
    generator.setId(id);
    generator.setOwner(owner);
  }

  /** Takes the options as one text, separated by semicolons. */
  static SchemeResult run(Case model, String scheme, String options) {
    return Runs.run(
        Runs.grid(model), scheme, options.isBlank() ? new String[0] : options.split("; *"));
  }

  static String verdict(SchemeResult result) {
    return result.details().figures().stream()
        .filter(f -> f.id().equals("biddingVerdict"))
        .findFirst()
        .orElseThrow()
        .value()
        .toString();
  }
}
