package org.flowgate.report;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.flowgate.market.Progress;
import org.flowgate.market.result.Comparison;
import org.flowgate.market.run.ComparisonRunner;
import org.flowgate.market.run.Setup;
import org.flowgate.model.Branch;
import org.flowgate.model.Bus;
import org.flowgate.model.Case;
import org.flowgate.model.FlowgateFactory;
import org.flowgate.model.Generator;
import org.flowgate.model.Load;
import org.flowgate.model.QuadraticBid;
import org.flowgate.testing.Runs;

/**
 * Three buses with equal lines: G1 offers at 10 $/MWh, G2 at 30, and bus 3 takes a fixed 150 MW.
 * Line 1-3 carries 50 + G1 / 3, so at a limit of 80 MW G1 makes 90 and G2 60. The prices are then
 * 10, 30 and 50, the shadow price is 60, and congestion costs 60 x (30 - 10) = 1200 $/h.
 */
public final class Triangle {
  private static final FlowgateFactory FACTORY = FlowgateFactory.eINSTANCE;

  private Triangle() {}

  public static Case withLimit(double mw) {
    Case model = FACTORY.createCase();
    model.setName("Triangle");
    for (int i = 1; i <= 3; i++) {
      Bus bus = FACTORY.createBus();
      bus.setId("" + i);
      model.getBuses().add(bus);
    }
    model.getBuses().get(0).setReference(true);
    line(model, 1, 2);
    line(model, 1, 3).setRatingMva(mw);
    line(model, 2, 3);
    generator(model, 1, 10);
    generator(model, 2, 30);
    Load load = FACTORY.createLoad();
    load.setId("D3");
    load.setBus(model.getBuses().get(2));
    load.setFixedMw(150);
    model.getLoads().add(load);
    return model;
  }

  public static Comparison compare(Case model, String... schemeIds) {
    return compare(model, Arrays.stream(schemeIds).map(id -> new Setup(id, id, Map.of())).toList());
  }

  public static Comparison compare(Case model, List<Setup> setups) {
    return new ComparisonRunner(Runs.SCHEMES).compare(Runs.grid(model), setups, Progress.NONE);
  }

  private static Branch line(Case model, int from, int to) {
    Branch line = FACTORY.createBranch();
    line.setId(from + "-" + to);
    line.setFrom(model.getBuses().get(from - 1));
    line.setTo(model.getBuses().get(to - 1));
    line.setReactance(0.1);
    model.getBranches().add(line);
    return line;
  }

  private static void generator(Case model, int bus, double price) {
    QuadraticBid bid = FACTORY.createQuadraticBid();
    bid.setLinear(price);
    Generator generator = FACTORY.createGenerator();
    generator.setId("G" + bus);
    generator.setBus(model.getBuses().get(bus - 1));
    generator.setMaxMw(200);
    generator.setBid(bid);
    model.getGenerators().add(generator);
  }
}
