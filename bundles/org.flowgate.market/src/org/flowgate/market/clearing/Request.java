package org.flowgate.market.clearing;

import java.util.Optional;

/**
 * All that defines a clearing apart from the grid. Equal requests have equal outcomes.
 *
 * @param shedPrice NaN if no load may be shed
 */
record Request(
    NetworkModel network,
    Optional<Schedule> schedule,
    boolean separateCoordinators,
    boolean loadsHeld,
    Security security,
    double shedPrice,
    Freedoms freedoms) {
  Request withFreedoms(Freedoms other) {
    return new Request(
        network, schedule, separateCoordinators, loadsHeld, security, shedPrice, other);
  }

  Request withShedPrice(double price) {
    return new Request(
        network, schedule, separateCoordinators, loadsHeld, security, price, freedoms);
  }

  Request withoutSchedule() {
    return new Request(
        network,
        Optional.empty(),
        separateCoordinators,
        false,
        security,
        shedPrice,
        freedoms.atLeastCost());
  }
}
