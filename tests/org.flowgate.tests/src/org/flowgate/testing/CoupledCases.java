package org.flowgate.testing;

import static org.flowgate.model.build.CaseBuilder.price;

import java.util.Arrays;
import org.flowgate.model.Case;
import org.flowgate.model.Element;
import org.flowgate.model.FlowgateFactory;
import org.flowgate.model.Generator;
import org.flowgate.model.Profile;
import org.flowgate.model.ProfileQuantity;
import org.flowgate.model.QuadraticBid;
import org.flowgate.model.Storage;
import org.flowgate.model.build.CaseBuilder;

/** Cases of four hours, small enough to solve by hand. */
public final class CoupledCases {
  private CoupledCases() {}

  /**
   * Wind and coal in the north; gas, the load and a battery behind a line of 100 MW in the south.
   */
  public static CaseBuilder battery() {
    CaseBuilder b = new CaseBuilder("Battery");
    b.line(1, 2, 0.1, 100);
    profile(b.model(), b.generator(1, 200, price(0)), 200, 200, 0, 0);
    b.generator(1, 200, price(20));
    b.generator(2, 200, price(60));
    profile(b.model(), b.load(2, 60), 60, 60, 160, 160);
    Storage battery = b.storage(2, 50, 100);
    battery.setChargeEfficiency(0.9);
    battery.setDischargeEfficiency(0.9);
    b.zone("North", 1);
    b.zone("South", 2);
    return b;
  }

  /** One bus with a cheap unit, and a committable one that must run for three hours. */
  public static CaseBuilder commitment() {
    CaseBuilder b = new CaseBuilder("Commitment");
    b.generator(1, 100, price(10));
    Generator peaker = committable(b, 1, 30, 100, 40, 100, 500);
    peaker.setMinUpHours(3);
    profile(b.model(), b.load(1, 20), 20, 150, 150, 80);
    return b;
  }

  /** A unit that has long been off. */
  public static Generator committable(
      CaseBuilder b,
      int bus,
      double minMw,
      double maxMw,
      double price,
      double constant,
      double startCost) {
    Generator unit = b.generator(bus, maxMw, price(price));
    ((QuadraticBid) unit.getBid()).setConstant(constant);
    unit.setMinMw(minMw);
    unit.setCommittable(true);
    unit.setStartCost(startCost);
    unit.setInitialHours(-100.0);
    return unit;
  }

  /** Hourly values from the start of 2020. */
  public static Profile profile(Case model, Element target, double... values) {
    return profile(model, target, ProfileQuantity.POWER, values);
  }

  public static Profile profile(
      Case model, Element target, ProfileQuantity quantity, double... values) {
    Profile profile = FlowgateFactory.eINSTANCE.createProfile();
    profile.setTarget(target);
    profile.setQuantity(quantity);
    profile.setStart("2020-01-01T00:00");
    profile.setPeriodMinutes(60);
    Arrays.stream(values).forEach(profile.getValues()::add);
    model.getProfiles().add(profile);
    return profile;
  }
}
