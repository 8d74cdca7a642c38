package org.flowgate.model.edit;

import java.util.List;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.InternalEList;
import org.flowgate.model.Branch;
import org.flowgate.model.Bus;
import org.flowgate.model.Case;
import org.flowgate.model.ContingencyList;
import org.flowgate.model.Coordinator;
import org.flowgate.model.DcLink;
import org.flowgate.model.Element;
import org.flowgate.model.FlowgateFactory;
import org.flowgate.model.FlowgatePackage.Literals;
import org.flowgate.model.Generator;
import org.flowgate.model.Injection;
import org.flowgate.model.Interface;
import org.flowgate.model.Link;
import org.flowgate.model.Load;
import org.flowgate.model.Observation;
import org.flowgate.model.QuadraticBid;
import org.flowgate.model.Reserve;
import org.flowgate.model.Right;
import org.flowgate.model.Shunt;
import org.flowgate.model.Storage;
import org.flowgate.model.Zone;
import org.flowgate.model.internal.FreshIds;
import org.flowgate.model.technology.Technology;

/**
 * Adds elements to a case, with a fresh id and values that can be cleared at once: one generator
 * serves one load over one line. Call these inside {@link EditingSession#execute}.
 */
public final class Elements {
  private static final double NOMINAL_KV = 230;
  private static final double GENERATOR_MW = 200;
  private static final double OFFER_PRICE = 20;
  private static final double LOAD_MW = 100;
  private static final double STORAGE_MW = 50;
  private static final double STORAGE_EFFICIENCY = 0.9;
  private static final double SHUNT_MVAR = 10;

  private Elements() {}

  /** Returns an empty case. */
  public static Case newCase(String name) {
    Case model = FlowgateFactory.eINSTANCE.createCase();
    model.setName(name);
    return model;
  }

  /** Adds a bus, with the zone and voltage level of the last one. */
  public static Bus addBus(Case model) {
    Bus bus = FlowgateFactory.eINSTANCE.createBus();
    List<Bus> buses = model.getBuses();
    bus.setNominalKv(NOMINAL_KV);
    if (!buses.isEmpty()) {
      Bus last = buses.get(buses.size() - 1);
      bus.setNominalKv(last.getNominalKv());
      bus.setZone(last.getZone());
    }
    return add(buses, bus, "");
  }

  /** Adds a line without a rating, named after its buses. */
  public static Branch addLine(Case model, Bus from, Bus to) {
    return link(model.getBranches(), FlowgateFactory.eINSTANCE.createBranch(), from, to);
  }

  /** Adds a transformer at its nominal ratio. */
  public static Branch addTransformer(Case model, Bus from, Bus to) {
    Branch branch = addLine(model, from, to);
    branch.setTransformer(true);
    return branch;
  }

  /** Adds a lossless DC link. */
  public static DcLink addDcLink(Case model, Bus from, Bus to) {
    return link(model.getDcLinks(), FlowgateFactory.eINSTANCE.createDcLink(), from, to);
  }

  /** Moves the ends of a link. If it is named after its buses, it is named after the new ones. */
  public static void reconnect(Link link, Bus from, Bus to) {
    String ends = Pattern.quote(link.getFrom().getId() + "-" + link.getTo().getId());
    link.setFrom(from);
    link.setTo(to);
    if (String.valueOf(link.getId()).matches(ends + "(_\\d+)?")) {
      link.setId(null);
      link.setId(
          FreshIds.forMany(listOf((Case) link.eContainer(), link.eClass()))
              .suffixed(from.getId() + "-" + to.getId()));
    }
  }

  /** Adds a generator that offers its whole range at one price. */
  public static Generator addGenerator(Case model, Bus bus) {
    Generator generator = FlowgateFactory.eINSTANCE.createGenerator();
    QuadraticBid bid = FlowgateFactory.eINSTANCE.createQuadraticBid();
    bid.setLinear(OFFER_PRICE);
    generator.setBid(bid);
    generator.setMaxMw(GENERATOR_MW);
    return inject(model.getGenerators(), generator, bus, "G");
  }

  /** Adds a fixed load. */
  public static Load addLoad(Case model, Bus bus) {
    Load load = FlowgateFactory.eINSTANCE.createLoad();
    load.setFixedMw(LOAD_MW);
    return inject(model.getLoads(), load, bus, "L");
  }

  /** Adds an empty battery that can discharge for two hours. */
  public static Storage addStorage(Case model, Bus bus) {
    Storage storage = FlowgateFactory.eINSTANCE.createStorage();
    storage.setTechnology(Technology.BATTERY.label());
    storage.setChargeMw(STORAGE_MW);
    storage.setDischargeMw(STORAGE_MW);
    storage.setEnergyMwh(2 * STORAGE_MW);
    storage.setChargeEfficiency(STORAGE_EFFICIENCY);
    storage.setDischargeEfficiency(STORAGE_EFFICIENCY);
    return inject(model.getStorage(), storage, bus, "ST");
  }

  /** Adds a reserve of 0 MW that any unit may hold. */
  public static Reserve addReserve(Case model) {
    return add(model.getReserves(), FlowgateFactory.eINSTANCE.createReserve(), "RS");
  }

  /** Adds a right of 0 MW between two buses. */
  public static Right addRight(Case model, Bus source, Bus sink) {
    return between(
        add(model.getRights(), FlowgateFactory.eINSTANCE.createRight(), "R"), source, sink);
  }

  /** Adds a bid for a right of 0 MW between two buses. */
  public static Right addRightBid(Case model, Bus source, Bus sink) {
    return between(
        add(model.getRightBids(), FlowgateFactory.eINSTANCE.createRightBid(), "RB"), source, sink);
  }

  private static Right between(Right right, Bus source, Bus sink) {
    right.setSource(source.getId());
    right.setSink(sink.getId());
    return right;
  }

  /** Adds a capacitor bank. */
  public static Shunt addShunt(Case model, Bus bus) {
    Shunt shunt = FlowgateFactory.eINSTANCE.createShunt();
    shunt.setSusceptanceMvar(SHUNT_MVAR);
    return inject(model.getShunts(), shunt, bus, "S");
  }

  /** Adds a zone without buses. */
  public static Zone addZone(Case model) {
    return add(model.getZones(), FlowgateFactory.eINSTANCE.createZone(), "Z");
  }

  /** Adds a coordinator without participants. */
  public static Coordinator addCoordinator(Case model) {
    return add(model.getCoordinators(), FlowgateFactory.eINSTANCE.createCoordinator(), "SC");
  }

  /** Adds an interface without branches. */
  public static Interface addInterface(Case model) {
    return add(model.getInterfaces(), FlowgateFactory.eINSTANCE.createInterface(), "I");
  }

  /** Adds a contingency list without outages. */
  public static ContingencyList addContingencyList(Case model) {
    return add(model.getContingencyLists(), FlowgateFactory.eINSTANCE.createContingencyList(), "C");
  }

  /** Adds an observation without readings. */
  public static Observation addObservation(Case model) {
    return add(model.getObservations(), FlowgateFactory.eINSTANCE.createObservation(), "O");
  }

  /** Returns the live list in which the case keeps objects of a type. */
  @SuppressWarnings("unchecked") // EMF's reflective API gives lists as Object
  public static List<EObject> listOf(Case model, EClass type) {
    for (EReference list : Literals.CASE.getEAllContainments()) {
      if (list.isMany() && list.getEReferenceType() == type) {
        return (List<EObject>) model.eGet(list);
      }
    }
    throw new IllegalArgumentException("A case has no list of " + type.getName());
  }

  private static <T extends Link> T link(List<T> list, T link, Bus from, Bus to) {
    link.setFrom(from);
    link.setTo(to);
    link.setId(FreshIds.forOne(list).suffixed(from.getId() + "-" + to.getId()));
    append(list, link);
    return link;
  }

  private static <T extends Injection> T inject(List<T> list, T injection, Bus bus, String prefix) {
    injection.setBus(bus);
    return add(list, injection, prefix);
  }

  private static <T extends Element> T add(List<T> list, T element, String prefix) {
    element.setId(FreshIds.forOne(list).numbered(prefix));
    append(list, element);
    return element;
  }

  /** Appends a new object without EMF's linear search for a duplicate. */
  static <T> void append(List<T> list, T object) {
    ((InternalEList<T>) list).addUnique(object);
  }
}
