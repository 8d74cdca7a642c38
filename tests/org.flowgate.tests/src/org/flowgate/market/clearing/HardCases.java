package org.flowgate.market.clearing;

import static org.flowgate.model.build.CaseBuilder.UNLIMITED;

import java.util.List;
import java.util.Random;
import org.flowgate.grid.Grid;
import org.flowgate.grid.GridBranch;
import org.flowgate.grid.Unit;
import org.flowgate.grid.dc.DenseDc;
import org.flowgate.model.AdjustmentBid;
import org.flowgate.model.Bid;
import org.flowgate.model.Branch;
import org.flowgate.model.Case;
import org.flowgate.model.Coordinator;
import org.flowgate.model.FlowgateFactory;
import org.flowgate.model.Generator;
import org.flowgate.model.Interface;
import org.flowgate.model.InterfaceMember;
import org.flowgate.model.Load;
import org.flowgate.model.StepBid;
import org.flowgate.model.Zone;
import org.flowgate.model.build.CaseBuilder;

/**
 * Seeded cases with what troubles solvers: ties, limits that are only just met, extreme sizes,
 * reactances that are zero or negative, islands, phase shifters, DC links and mixed bids. Limits
 * are set around the flows of a schedule, which therefore withstands every outage.
 */
final class HardCases {
  private final Random random;
  private final CaseBuilder builder = new CaseBuilder("hard");
  private final List<Zone> zones = List.of(builder.zone("A"), builder.zone("B"), builder.zone("C"));
  private final List<Coordinator> coordinators =
      List.of(builder.coordinator("X"), builder.coordinator("Y"));
  private final double mwScale;
  private final double priceScale;
  private final double quadraticShare;
  private final double exactShare;
  private final boolean whole;
  private final boolean oddBranches;
  private final boolean oddBids;

  private HardCases(long seed) {
    random = new Random(seed * 0x9E3779B97F4A7C15L);
    mwScale = oneOf(1, 1, 1, 1, 0.01, 100);
    priceScale = oneOf(1, 1, 1, 1, 0.001, 1000);
    quadraticShare = oneOf(0, 0, 0.3, 0.7, 1);
    exactShare = oneOf(0, 0, 0.1, 0.5);
    whole = random.nextBoolean();
    oddBranches = random.nextBoolean();
    oddBids = random.nextBoolean();
  }

  static Case of(long seed, int maxBuses) {
    HardCases maker = new HardCases(seed);
    int first = 1;
    for (int island = (int) maker.oneOf(1, 1, 2, 3); island > 0; island--) {
      int size = 1 + maker.random.nextInt(first == 1 ? maxBuses : maxBuses / 3);
      maker.addIsland(first, size);
      first += size;
    }
    for (int link = (int) maker.oneOf(0, 0, 1, 3); link > 0 && first > 2; link--) {
      int from = 1 + maker.random.nextInt(first - 2);
      int to = from + 1 + maker.random.nextInt(first - 1 - from);
      maker.builder.link(from, to, maker.mw(5, 60)).setLossFactor(maker.oneOf(0, 0.02));
    }
    maker.addLimits();
    return maker.builder.model();
  }

  private void addIsland(int first, int size) {
    for (int n = 0; n < size; n++) {
      int bus = first + n;
      builder.bus(bus).setZone(zones.get(n * zones.size() / size));
      for (int lines = (int) oneOf(1, 2, 2, 3); lines > 0 && n > 0; lines--) {
        addLine(bus - 1 - random.nextInt(Math.min(n, 7)), bus);
      }
    }
    for (int n = 0; n < size; n++) {
      addPair(first + random.nextInt(size), first + n);
    }
  }

  private void addLine(int from, int to) {
    Branch line = builder.line(from, to, whole ? 0.1 : between(0.01, 0.3), UNLIMITED);
    switch (oddBranches ? random.nextInt(16) : -1) {
      case 0 -> line.setReactance(0);
      case 1 -> line.setReactance(-between(0.002, 0.02));
      case 2 -> line.setReactance(between(1, 20));
      case 3 -> line.setShiftDeg(between(-3, 3) * Math.min(1, mwScale));
      case 4 -> line.setTap(between(0.9, 1.1));
      default -> line.setResistance(0.001);
    }
  }

  /** A generator that is scheduled to serve one load. */
  private void addPair(int generatorBus, int loadBus) {
    double mw = mw(5, 50);
    Load load =
        switch (random.nextInt(6)) {
          case 0 ->
              builder.load(
                  loadBus, 2 * mw, CaseBuilder.steps(mw, price(50, 60), mw, price(10, 40)));
          case 1 ->
              builder.load(loadBus, 2 * mw, CaseBuilder.quadratic(price(30, 90), -curvature()));
          default -> builder.load(loadBus, mw);
        };
    load.setScheduledMw(mw - load.getFixedMw());
    double capacity = mw * oneOf(1, 2, 2, 3, 5);
    Generator generator = builder.generator(generatorBus, capacity, offer(capacity));
    generator.setScheduledMw(mw);
    switch (oddBids ? random.nextInt(14) : -1) {
      case 0 ->
          generator.setMaxMw(
              generator.getBid() instanceof StepBid ? capacity : oneOf(UNLIMITED, 1e9));
      case 1 -> generator.setMinMw(mw);
      case 2 -> generator.setBid(CaseBuilder.price(-price(0, 20)));
      case 3 -> generator.setBid(CaseBuilder.price(oneOf(0, 1e4 * priceScale)));
      case 4 -> generator.setBid(CaseBuilder.quadratic(price(10, 14), 1e-6 * curvature()));
      case 5 -> generator.setAdjustmentBid(random.nextInt(4) == 0 ? adjustment() : null);
      default -> generator.setMinMw(mw * oneOf(0, 0, 0.5));
    }
    load.setCoordinator(coordinators.get(random.nextInt(2)));
    generator.setCoordinator(load.getCoordinator());
  }

  private AdjustmentBid adjustment() {
    AdjustmentBid bid = FlowgateFactory.eINSTANCE.createAdjustmentBid();
    bid.setUpPrice(price(15, 30));
    bid.setDownPrice(price(5, 15));
    return bid;
  }

  private Bid offer(double capacity) {
    double price = price(10, 15);
    if (random.nextDouble() < quadraticShare) {
      return CaseBuilder.quadratic(price, curvature());
    }
    return random.nextBoolean()
        ? CaseBuilder.price(price)
        : CaseBuilder.steps(capacity / 2, price, capacity / 2, price + price(0, 20));
  }

  private void addLimits() {
    Grid grid = Grid.of(builder.model());
    double[] scheduled = grid.units().stream().mapToDouble(Unit::scheduledMw).toArray();
    double[] injections = grid.dcInjections(scheduled, new double[grid.network().links().size()]);
    DenseDc dc = new DenseDc(grid.network(), -1);
    double[] flows = dc.flows(injections);
    double[] worst = DenseDc.worstAfterOutages(grid.network(), injections);
    for (GridBranch branch : grid.network().branches()) {
      Branch line = builder.model().getBranches().get(branch.index());
      double flow = Math.abs(flows[branch.index()]);
      double rating = Math.max(flow + margin(), mwScale);
      line.setRatingMva(random.nextInt(4) == 0 ? UNLIMITED : rating);
      line.setEmergencyRatingMva(Math.max(rating, worst[branch.index()] + margin()));
      double degrees = Math.toDegrees(rating / 100 / Math.abs(branch.dcSusceptance()));
      if (oddBranches && random.nextInt(8) == 0 && degrees < 80) {
        line.setMinAngleDeg(branch.shiftDeg() - degrees);
        line.setMaxAngleDeg(branch.shiftDeg() + degrees);
      }
    }
    if (flows.length > 3 && random.nextInt(3) == 0) {
      addInterface(flows);
    }
  }

  private void addInterface(double[] flows) {
    Interface group = FlowgateFactory.eINSTANCE.createInterface();
    group.setId("I");
    double sum = 0;
    for (int i = random.nextInt(2); i < flows.length; i += 1 + flows.length / 3) {
      InterfaceMember member = FlowgateFactory.eINSTANCE.createInterfaceMember();
      member.setBranch(builder.model().getBranches().get(i));
      member.setReversed(random.nextBoolean());
      group.getMembers().add(member);
      sum += member.isReversed() ? -flows[i] : flows[i];
    }
    group.setMinMw(sum - margin());
    group.setMaxMw(sum + margin());
    builder.model().getInterfaces().add(group);
  }

  private double margin() {
    return random.nextDouble() < exactShare ? 0 : mw(1, 30);
  }

  private double curvature() {
    return quadraticShare == 0 ? 0 : (whole ? 0.05 : between(0.001, 0.3)) * priceScale / mwScale;
  }

  private double mw(double low, double high) {
    return mwScale * (whole ? 5 * Math.ceil(between(low, high) / 5) : between(low, high));
  }

  private double price(double low, double high) {
    return priceScale * (whole ? Math.floor(between(low, high)) : between(low, high));
  }

  private double oneOf(double... choices) {
    return choices[random.nextInt(choices.length)];
  }

  private double between(double low, double high) {
    return random.nextDouble(low, high);
  }
}
