package org.flowgate.conformance;

import static org.flowgate.model.build.CaseBuilder.UNLIMITED;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.flowgate.grid.Grid;
import org.flowgate.grid.dc.DcNetwork;
import org.flowgate.model.Bid;
import org.flowgate.model.Branch;
import org.flowgate.model.Case;
import org.flowgate.model.Coordinator;
import org.flowgate.model.Generator;
import org.flowgate.model.Load;
import org.flowgate.model.Zone;
import org.flowgate.model.build.CaseBuilder;

/**
 * Seeded meshed networks with three zones and two coordinators. Ratings are set just above the
 * flows of a dispatch that ignores prices, so every case can be served and most are congested.
 */
public final class RandomCases {
  private final Random random;
  private final Bids bids;
  private final int size;
  private final CaseBuilder builder;

  /** The kinds of bid in a case. */
  public enum Bids {
    /** Rising marginal costs and fixed loads. */
    QUADRATIC,
    /** Rising marginal costs, and loads that answer to prices. */
    ELASTIC,
    /** Linear and stepwise bids at whole prices, so that there are ties; fixed and bid loads. */
    STEPWISE
  }

  private RandomCases(long seed, int size, Bids bids) {
    this.random = new Random(seed * 0x9E3779B97F4A7C15L);
    this.bids = bids;
    this.size = size;
    builder = new CaseBuilder("Random " + size + "-bus case " + seed);
  }

  /** The same arguments always give the same case. It needs at least four buses. */
  public static Case of(long seed, int buses, Bids bids) {
    RandomCases maker = new RandomCases(seed, buses, bids);
    maker.addNetwork();
    maker.addParticipants();
    maker.rateLines();
    return maker.builder.model();
  }

  private void addNetwork() {
    List<Zone> zones = List.of(builder.zone("A"), builder.zone("B"), builder.zone("C"));
    for (int bus = 1; bus <= size; bus++) {
      builder.bus(bus).setZone(zones.get((bus - 1) * zones.size() / size));
    }
    for (int bus = 2; bus <= size; bus++) {
      addLine(bus - 1, bus);
      if (bus > 2 && (bus == size || random.nextInt(3) > 0)) {
        addLine(Math.max(1, bus - 2 - random.nextInt(8)), bus);
      }
    }
  }

  private void addLine(int from, int to) {
    Branch line = builder.line(from, to, between(0.02, 0.12), UNLIMITED);
    line.setResistance(line.getReactance() / 10);
  }

  private void addParticipants() {
    List<Coordinator> coordinators = List.of(builder.coordinator("X"), builder.coordinator("Y"));
    for (int first = 1; first < size; first += 2) {
      // A generator is scheduled to serve a pair of loads, all with the same coordinator.
      List<Load> loads = List.of(addLoad(first), addLoad(first + 1));
      double demand = loads.stream().mapToDouble(l -> l.getFixedMw() + l.getScheduledMw()).sum();
      double capacity = demand * between(1.6, 3);
      Generator generator = builder.generator(first + random.nextInt(2), capacity, offer(capacity));
      generator.setScheduledMw(demand);
      Coordinator coordinator = coordinators.get(first / 2 % 2);
      generator.setCoordinator(coordinator);
      loads.forEach(load -> load.setCoordinator(coordinator));
    }
  }

  private Load addLoad(int bus) {
    double mw = between(10, 50);
    Load load;
    if (bids == Bids.ELASTIC) {
      load = builder.load(bus, 2 * mw, CaseBuilder.quadratic(between(60, 90), -between(0.3, 0.8)));
      load.setScheduledMw(mw);
    } else if (bids == Bids.STEPWISE && random.nextInt(4) == 0) {
      load = builder.load(bus, mw, CaseBuilder.steps(mw / 2, 60, mw / 2, 20 + random.nextInt(15)));
      load.setScheduledMw(mw / 2);
    } else {
      load = builder.load(bus, mw);
      load.setFixedMvar(mw / 5);
      load.setFixedValue(500.0);
    }
    return load;
  }

  private Bid offer(double capacity) {
    if (bids != Bids.STEPWISE) {
      return CaseBuilder.quadratic(between(10, 30), between(0.02, 0.1));
    }
    double price = 10 + 5 * random.nextInt(5);
    return random.nextBoolean()
        ? CaseBuilder.price(price)
        : CaseBuilder.steps(capacity / 2, price, capacity / 2, price + 5 * random.nextInt(4));
  }

  private void rateLines() {
    Grid grid = Grid.of(builder.model());
    double[] scheduled = grid.units().stream().mapToDouble(unit -> unit.scheduledMw()).toArray();
    double[] flows =
        DcNetwork.of(grid.network()).flows(grid.dcInjections(scheduled, new double[0]));
    List<Branch> lines = new ArrayList<>(builder.model().getBranches());
    for (int i = 0; i < flows.length; i++) {
      if (random.nextInt(3) > 0) {
        lines.get(i).setRatingMva(Math.ceil(Math.abs(flows[i]) + between(10, 40)));
      }
    }
  }

  private double between(double low, double high) {
    return low + (high - low) * random.nextDouble();
  }
}
