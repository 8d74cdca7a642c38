package org.flowgate.market.clearing;

import java.util.List;
import java.util.Optional;
import org.flowgate.grid.BidCurve;

/**
 * All that defines a clearing apart from the grid. Equal requests have equal outcomes.
 *
 * @param shedPrice NaN if no load may be shed
 * @param trueCosts empty, or by unit the cost behind its offer, by which tied offers are taken
 */
record Request(
    NetworkModel network,
    Optional<Schedule> schedule,
    boolean separateCoordinators,
    boolean loadsHeld,
    Security security,
    double shedPrice,
    Freedoms freedoms,
    List<BidCurve> trueCosts) {

  Request withFreedoms(Freedoms other) {
    return new Request(
        network, schedule, separateCoordinators, loadsHeld, security, shedPrice, other, trueCosts);
  }

  Request withShedPrice(double price) {
    return new Request(
        network, schedule, separateCoordinators, loadsHeld, security, price, freedoms, trueCosts);
  }

  Request withoutSchedule() {
    return new Request(
        network,
        Optional.empty(),
        separateCoordinators,
        false,
        security,
        shedPrice,
        freedoms.atLeastCost(),
        trueCosts);
  }
}
