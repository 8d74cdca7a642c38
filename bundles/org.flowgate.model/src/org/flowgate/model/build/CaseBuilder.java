package org.flowgate.model.build;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.flowgate.model.Bid;
import org.flowgate.model.Block;
import org.flowgate.model.Branch;
import org.flowgate.model.Bus;
import org.flowgate.model.Case;
import org.flowgate.model.Coordinator;
import org.flowgate.model.DcLink;
import org.flowgate.model.Element;
import org.flowgate.model.FlowgateFactory;
import org.flowgate.model.Generator;
import org.flowgate.model.Load;
import org.flowgate.model.OptionSetting;
import org.flowgate.model.Participant;
import org.flowgate.model.QuadraticBid;
import org.flowgate.model.Reserve;
import org.flowgate.model.Right;
import org.flowgate.model.SchemeSetup;
import org.flowgate.model.Shunt;
import org.flowgate.model.StepBid;
import org.flowgate.model.Storage;
import org.flowgate.model.Zone;
import org.flowgate.model.change.Amendment;
import org.flowgate.model.change.Variant;
import org.flowgate.model.internal.FreshIds;

/**
 * Adds elements to a new case and returns them, so that further attributes can be set. Buses are
 * made when they are first named. Lines get ids such as 1-2, generators G1 and loads D1; a second
 * one gets the suffix _2.
 */
public final class CaseBuilder {
  /** No limit. */
  public static final double UNLIMITED = Double.POSITIVE_INFINITY;

  private static final FlowgateFactory FACTORY = FlowgateFactory.eINSTANCE;

  private final Case model = FACTORY.createCase();
  private final Map<String, Bus> buses = new HashMap<>();
  private final Map<EClass, FreshIds> ids = new HashMap<>();

  public CaseBuilder(String name) {
    model.setName(name);
  }

  /** linear P + quadratic P squared, in $/h. */
  public static Bid quadratic(double linear, double quadratic) {
    QuadraticBid bid = FACTORY.createQuadraticBid();
    bid.setLinear(linear);
    bid.setQuadratic(quadratic);
    return bid;
  }

  /** One price in $/MWh for any quantity. */
  public static Bid price(double price) {
    return quadratic(price, 0);
  }

  /** Blocks, as MW and price in turn. */
  public static Bid steps(double... mwAndPrice) {
    StepBid bid = FACTORY.createStepBid();
    for (int i = 0; i < mwAndPrice.length; i += 2) {
      Block block = FACTORY.createBlock();
      block.setMw(mwAndPrice[i]);
      block.setPrice(mwAndPrice[i + 1]);
      bid.getBlocks().add(block);
    }
    return bid;
  }

  /** The case, which later calls go on changing. */
  public Case model() {
    return model;
  }

  public Bus bus(int number) {
    return buses.computeIfAbsent(
        Integer.toString(number),
        id -> {
          Bus bus = FACTORY.createBus();
          bus.setId(id);
          model.getBuses().add(bus);
          return bus;
        });
  }

  /** A line with a per-unit reactance and a rating in MVA. */
  public Branch line(int from, int to, double reactance, double rating) {
    Branch line = add(FACTORY.createBranch(), from + "-" + to, model.getBranches());
    line.setFrom(bus(from));
    line.setTo(bus(to));
    line.setReactance(reactance);
    line.setRatingMva(rating);
    return line;
  }

  /** A lossless DC link with the same capacity in both directions. */
  public DcLink link(int from, int to, double capacityMw) {
    DcLink link = add(FACTORY.createDcLink(), "DC" + from + "-" + to, model.getDcLinks());
    link.setFrom(bus(from));
    link.setTo(bus(to));
    link.setMinMw(-capacityMw);
    link.setMaxMw(capacityMw);
    return link;
  }

  public Shunt shunt(int bus, double conductanceMw, double susceptanceMvar) {
    Shunt shunt = add(FACTORY.createShunt(), "S" + bus, model.getShunts());
    shunt.setBus(bus(bus));
    shunt.setConductanceMw(conductanceMw);
    shunt.setSusceptanceMvar(susceptanceMvar);
    return shunt;
  }

  /** A generator that offers from 0 to its capacity. */
  public Generator generator(int bus, double maxMw, Bid offer) {
    Generator generator = add(FACTORY.createGenerator(), "G" + bus, model.getGenerators());
    generator.setBus(bus(bus));
    generator.setMaxMw(maxMw);
    generator.setBid(offer);
    return generator;
  }

  /** A fixed load. */
  public Load load(int bus, double fixedMw) {
    Load load = add(FACTORY.createLoad(), "D" + bus, model.getLoads());
    load.setBus(bus(bus));
    load.setFixedMw(fixedMw);
    return load;
  }

  /** A load that bids for anything from 0 to a quantity. */
  public Load load(int bus, double maxMw, Bid bid) {
    Load load = load(bus, 0);
    load.setMaxMw(maxMw);
    load.setBid(bid);
    return load;
  }

  /** A lossless storage unit that starts empty, with the same power in both directions. */
  public Storage storage(int bus, double powerMw, double energyMwh) {
    Storage storage = add(FACTORY.createStorage(), "ST" + bus, model.getStorage());
    storage.setBus(bus(bus));
    storage.setChargeMw(powerMw);
    storage.setDischargeMw(powerMw);
    storage.setEnergyMwh(energyMwh);
    return storage;
  }

  /** An upward reserve that any unit may hold. */
  public Reserve reserve(String id, double mw) {
    Reserve reserve = add(FACTORY.createReserve(), id, model.getReserves());
    reserve.setMw(mw);
    return reserve;
  }

  /** An obligation that is held, from one bus to another. */
  public Right right(String id, int source, int sink, double mw) {
    return terms(add(FACTORY.createRight(), id, model.getRights()), source, sink, mw);
  }

  /** A bid for an obligation from one bus to another. */
  public Right rightBid(String id, int source, int sink, double mw, double price) {
    Right bid = terms(add(FACTORY.createRightBid(), id, model.getRightBids()), source, sink, mw);
    bid.setPrice(price);
    return bid;
  }

  private Right terms(Right right, int source, int sink, double mw) {
    right.setSource(bus(source).getId());
    right.setSink(bus(sink).getId());
    right.setMw(mw);
    return right;
  }

  /** A saved variant, with changes as {@link Amendment#parse} reads them. */
  public Variant variant(String name, String... changes) {
    Variant variant =
        new Variant(
            name, Stream.of(changes).flatMap(text -> Amendment.parse(text).stream()).toList());
    model.getVariants().addAll(variant.rows());
    return variant;
  }

  public Zone zone(String id, int... members) {
    Zone zone = add(FACTORY.createZone(), id, model.getZones());
    for (int member : members) {
      bus(member).setZone(zone);
    }
    return zone;
  }

  public Coordinator coordinator(String id, Participant... members) {
    Coordinator coordinator = add(FACTORY.createCoordinator(), id, model.getCoordinators());
    for (Participant member : members) {
      member.setCoordinator(coordinator);
    }
    return coordinator;
  }

  /** A saved set-up with the name of its scheme, and options as id and value in turn. */
  public SchemeSetup setup(String schemeId, String... idAndValue) {
    SchemeSetup setup = FACTORY.createSchemeSetup();
    setup.setSchemeId(schemeId);
    for (int i = 0; i < idAndValue.length; i += 2) {
      OptionSetting setting = FACTORY.createOptionSetting();
      setting.setKey(idAndValue[i]);
      setting.setValue(idAndValue[i + 1]);
      setup.getOptions().add(setting);
    }
    model.getSetups().add(setup);
    return setup;
  }

  private <E extends Element> E add(E element, String wantedId, List<E> list) {
    element.setId(
        ids.computeIfAbsent(element.eClass(), kind -> FreshIds.forNew()).suffixed(wantedId));
    list.add(element);
    return element;
  }
}
