package org.flowgate.grid;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.eclipse.jdt.annotation.Nullable;
import org.flowgate.model.Branch;
import org.flowgate.model.Bus;
import org.flowgate.model.Case;
import org.flowgate.model.Coordinator;
import org.flowgate.model.DcLink;
import org.flowgate.model.Equipment;
import org.flowgate.model.Injection;
import org.flowgate.model.Interface;
import org.flowgate.model.InterfaceMember;
import org.flowgate.model.Link;
import org.flowgate.model.Load;
import org.flowgate.model.Observation;
import org.flowgate.model.Participant;
import org.flowgate.model.Reading;
import org.flowgate.model.Shunt;
import org.flowgate.model.Storage;
import org.flowgate.model.TransferLimit;
import org.flowgate.model.internal.Currencies;
import org.flowgate.model.internal.Listing;
import org.flowgate.model.internal.ModelWords;

/** Copies what is in service of a case into a {@link Grid}. */
final class Snapshot {
  /** What follows this in the description of a case goes with all of its results. */
  private static final String NOTE = "Note: ";

  static final int NAMES_IN_A_NOTE = 8;

  private final Case model;
  private final Map<Equipment, Integer> indices = new HashMap<>();
  private final List<String> notes = new ArrayList<>();

  Snapshot(Case model) {
    this.model = model;
  }

  Grid grid() {
    String description = text(model.getDescription());
    if (description.contains(NOTE)) {
      notes.add(description.substring(description.indexOf(NOTE) + NOTE.length()).strip());
    }
    List<Bus> live = model.getBuses().stream().filter(Bus::isInService).toList();
    for (Bus bus : live) {
      indices.put(bus, indices.size());
    }
    Groups zones =
        new Groups(model.getZones(), live.stream().map(Bus::getZone).toList(), "(no zone)");
    List<Injection> participants = participants();
    Groups coordinators =
        new Groups(
            model.getCoordinators(),
            participants.stream().map(Snapshot::coordinatorOf).toList(),
            "(exchange)");
    List<Unit> units = new ArrayList<>();
    for (Injection p : participants) {
      indices.put(p, units.size());
      int bus = indexOf(p.getBus());
      int coordinator = coordinators.indexOf(coordinatorOf(p));
      units.add(
          p instanceof Storage storage
              ? Units.of(storage, units.size(), bus, coordinator)
              : Units.of((Participant) p, units.size(), bus, coordinator));
    }
    List<GridBranch> branches = branches();
    Network network =
        new Network(
            model.getBaseMva(),
            buses(live, zones),
            branches,
            links(),
            interfaces(),
            zones.list(),
            Islands.find(live, branches, units, notes));
    return new Grid(
        text(model.getName()),
        Currencies.of(model),
        network,
        units,
        coordinators.list(),
        marketData(zones, network, units),
        notes);
  }

  private static @Nullable Coordinator coordinatorOf(Injection unit) {
    return unit instanceof Participant participant ? participant.getCoordinator() : null;
  }

  static String text(@Nullable String text) {
    return text == null ? "" : text;
  }

  static double orNaN(@Nullable Double value) {
    return value == null ? Double.NaN : value;
  }

  /** -1 for a bus that is out of service. One that is missing must not pass for that. */
  private int busOf(Equipment equipment, @Nullable Bus bus) {
    if (bus == null || bus.eContainer() != model) {
      throw new IllegalArgumentException(
          ModelWords.describe(equipment)
              + " is connected to no bus of the case. CaseValidator lists all that is wrong with it.");
    }
    return indexOf(bus);
  }

  /** -1 for what is not in service. */
  private int indexOf(Equipment equipment) {
    return indices.getOrDefault(equipment, -1);
  }

  private List<Injection> participants() {
    List<Injection> all = new ArrayList<>(model.getGenerators());
    all.addAll(model.getStorage());
    all.addAll(model.getLoads());
    List<Injection> live = new ArrayList<>();
    List<String> unserved = new ArrayList<>();
    double unservedMw = 0;
    for (Injection participant : all) {
      if (participant.isInService() && busOf(participant, participant.getBus()) >= 0) {
        live.add(participant);
      } else if (participant.isInService()
          && participant instanceof Load load
          && load.getFixedMw() != 0) {
        unserved.add(participant.getId());
        unservedMw += load.getFixedMw();
      }
    }
    note(
        String.format(
            Locale.ROOT,
            "%.2f MW of load is at buses out of service and is not served",
            unservedMw),
        unserved);
    return live;
  }

  private List<GridBus> buses(List<Bus> live, Groups zones) {
    double[] shuntMw = new double[live.size()];
    double[] shuntMvar = new double[live.size()];
    for (Shunt shunt : model.getShunts()) {
      int bus = shunt.isInService() ? busOf(shunt, shunt.getBus()) : -1;
      if (bus >= 0) {
        shuntMw[bus] += shunt.getConductanceMw();
        shuntMvar[bus] += shunt.getSusceptanceMvar();
      }
    }
    List<GridBus> buses = new ArrayList<>();
    for (Bus bus : live) {
      int index = buses.size();
      buses.add(
          new GridBus(
              index,
              bus.getId(),
              text(bus.getName()),
              zones.indexOf(bus.getZone()),
              orNaN(bus.getNominalKv()),
              bus.getMinVoltage(),
              bus.getMaxVoltage(),
              bus.getVoltage(),
              bus.getAngleDeg(),
              shuntMw[index],
              shuntMvar[index],
              orNaN(bus.getLongitude()),
              orNaN(bus.getLatitude())));
    }
    return buses;
  }

  private boolean isLive(Link link) {
    return link.isInService()
        && Math.min(busOf(link, link.getFrom()), busOf(link, link.getTo())) >= 0;
  }

  private List<GridBranch> branches() {
    List<GridBranch> branches = new ArrayList<>();
    List<String> withoutReactance = new ArrayList<>();
    for (Branch branch : model.getBranches()) {
      if (isLive(branch)) {
        indices.put(branch, branches.size());
        branches.add(
            Branches.of(
                branch, branches.size(), indexOf(branch.getFrom()), indexOf(branch.getTo())));
        if (branch.getReactance() == 0) {
          withoutReactance.add(branch.getId());
        }
      }
    }
    note("A reactance of 0.00001 p.u. stands in for zero on these branches", withoutReactance);
    return branches;
  }

  private List<GridLink> links() {
    List<GridLink> links = new ArrayList<>();
    for (DcLink link : model.getDcLinks()) {
      if (isLive(link)) {
        indices.put(link, links.size());
        links.add(Branches.of(link, links.size(), indexOf(link.getFrom()), indexOf(link.getTo())));
      }
    }
    return links;
  }

  private List<GridInterface> interfaces() {
    List<GridInterface> interfaces = new ArrayList<>();
    for (Interface group : model.getInterfaces()) {
      List<GridInterface.Member> members = new ArrayList<>();
      for (InterfaceMember member : group.getMembers()) {
        int branch = indexOf(member.getBranch());
        if (branch >= 0) {
          members.add(new GridInterface.Member(branch, member.isReversed() ? -1 : 1));
        }
      }
      interfaces.add(
          new GridInterface(
              interfaces.size(),
              group.getId(),
              List.copyOf(members),
              group.getMinMw(),
              group.getMaxMw()));
    }
    return interfaces;
  }

  private MarketData marketData(Groups zones, Network network, List<Unit> units) {
    List<MarketData.Capacity> capacities = new ArrayList<>();
    for (TransferLimit limit : model.getTransferLimits()) {
      int from = zones.indexOf(limit.getFrom());
      int to = zones.indexOf(limit.getTo());
      if (from >= 0 && to >= 0) {
        capacities.add(new MarketData.Capacity(from, to, limit.getLimitMw()));
      }
    }
    List<MarketData.Pair> prices = new ArrayList<>();
    model.getBilateralPrices().forEach(p -> add(prices, p.getSeller(), p.getBuyer(), p.getPrice()));
    List<MarketData.Pair> trades = new ArrayList<>();
    model.getTransactions().forEach(t -> add(trades, t.getSeller(), t.getBuyer(), t.getMw()));
    return new MarketData(
        List.copyOf(capacities),
        model.getContingencyLists().stream()
            .map(
                list ->
                    new MarketData.Outages(
                        list.getId(),
                        liveIndices(list.getOutages()),
                        liveIndices(list.getGenerators()),
                        liveIndices(list.getDcLinks())))
            .toList(),
        List.copyOf(prices),
        List.copyOf(trades),
        model.getObservations().stream().map(this::seen).toList(),
        Obligations.reserves(model.getReserves(), network, units),
        model.getRights().stream().map(Obligations::of).toList(),
        model.getRightBids().stream().map(Obligations::of).toList(),
        model.getDeliveries().stream().map(Obligations::of).toList());
  }

  private List<Integer> liveIndices(List<? extends Equipment> equipment) {
    return equipment.stream().map(this::indexOf).filter(index -> index >= 0).toList();
  }

  private void add(List<MarketData.Pair> pairs, Equipment seller, Equipment buyer, double value) {
    if (indexOf(seller) >= 0 && indexOf(buyer) >= 0) {
      pairs.add(new MarketData.Pair(indexOf(seller), indexOf(buyer), value));
    }
  }

  private MarketData.Seen seen(Observation observation) {
    Map<Integer, Double> mw = new TreeMap<>();
    for (Reading reading : observation.getReadings()) {
      int unit = indexOf(reading.getParticipant());
      if (unit >= 0) {
        mw.put(unit, reading.getMw());
      }
    }
    return new MarketData.Seen(observation.getId(), Collections.unmodifiableMap(mw));
  }

  private void note(String text, List<String> ids) {
    if (!ids.isEmpty()) {
      notes.add(text + ": " + Listing.of(ids, NAMES_IN_A_NOTE) + ".");
    }
  }
}
