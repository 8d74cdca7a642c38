package org.flowgate.grid;

import static org.flowgate.grid.Snapshot.text;

import java.util.ArrayList;
import java.util.List;
import org.flowgate.grid.MarketData.ContractedDelivery;
import org.flowgate.grid.MarketData.TransmissionRight;
import org.flowgate.model.Delivery;
import org.flowgate.model.Reserve;
import org.flowgate.model.ReserveDirection;
import org.flowgate.model.Right;
import org.flowgate.model.change.NameLists;
import org.flowgate.model.technology.Technology;

/** Copies the reserves, rights and deliveries of a case. */
final class Obligations {
  private Obligations() {}

  static List<GridReserve> reserves(List<Reserve> declared, Network network, List<Unit> units) {
    List<GridReserve> reserves = new ArrayList<>();
    for (Reserve reserve : declared) {
      List<String> zones = NameLists.split(reserve.getZones());
      List<String> technologies = NameLists.split(reserve.getTechnologies());
      List<Integer> holders = new ArrayList<>();
      for (Unit unit : units) {
        String zone = network.zones().get(network.zoneOf(unit.bus())).id();
        String technology = unit.traits().technology();
        if (unit.isGenerator()
            && (zones.isEmpty() || zones.contains(zone))
            && (technologies.isEmpty()
                || technologies.stream()
                    .anyMatch(wanted -> Technology.covers(wanted, technology)))) {
          holders.add(unit.index());
        }
      }
      reserves.add(
          new GridReserve(
              reserves.size(),
              reserve.getId(),
              reserve.getDirection() == ReserveDirection.UP,
              reserve.getMinutes(),
              reserve.getMw(),
              holders));
    }
    return List.copyOf(reserves);
  }

  static TransmissionRight of(Right right) {
    return new TransmissionRight(
        right.getId(),
        text(right.getHolder()),
        right.getKind(),
        text(right.getSource()),
        text(right.getSink()),
        text(right.getLimit()),
        right.getMw(),
        right.getPrice());
  }

  static ContractedDelivery of(Delivery delivery) {
    return new ContractedDelivery(
        text(delivery.getHolder()),
        text(delivery.getSource()),
        text(delivery.getSink()),
        delivery.getMw());
  }
}
