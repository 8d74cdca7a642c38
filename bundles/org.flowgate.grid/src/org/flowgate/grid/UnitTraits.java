package org.flowgate.grid;

import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.flowgate.model.Generator;
import org.flowgate.model.Load;
import org.flowgate.model.Participant;
import org.flowgate.model.Storage;
import org.flowgate.model.technology.Technology;

/** What a {@link Unit} is, who owns it, and what ties its periods together. */
public final class UnitTraits {
  /** Of a unit about which nothing is stated. */
  public static final UnitTraits NONE =
      new UnitTraits(Identity.NONE, Ramps.NONE, Curative.NONE, Optional.empty(), Optional.empty());

  /**
   * The most that output may change in an hour; infinite where there is no limit.
   *
   * @param initialMw the output just before a study; NaN where none is stated
   */
  public record Ramps(double upMw, double downMw, double initialMw) {
    static final Ramps NONE =
        new Ramps(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, Double.NaN);

    public boolean isLimited() {
      return Double.isFinite(upMw) || Double.isFinite(downMw);
    }
  }

  /**
   * The terms on which a study may switch a unit on and off.
   *
   * @param initialHours on so long if positive, off so long if negative; NaN where none is stated
   */
  public record Commitment(
      double startCost, double minUpHours, double minDownHours, double initialHours) {}

  /** The data of a storage unit. Efficiencies and the loss are fractions. */
  public record Store(
      double chargeMw,
      double dischargeMw,
      double energyMwh,
      double chargeEfficiency,
      double dischargeEfficiency,
      double lossPerHour,
      double initialMwh,
      double finalMwh,
      boolean cyclic,
      double inflowMw,
      double price) {

    public Store withInflowMw(double mw) {
      return new Store(
          chargeMw,
          dischargeMw,
          energyMwh,
          chargeEfficiency,
          dischargeEfficiency,
          lossPerHour,
          initialMwh,
          finalMwh,
          cyclic,
          mw,
          price);
    }
  }

  private record Identity(String technology, String owner, double co2PerMwh, double statedMaxMw) {
    static final Identity NONE = new Identity("", "", Double.NaN, Double.NaN);
  }

  private record Curative(double upMw, double downMw) {
    static final Curative NONE = new Curative(0, 0);
  }

  private final Identity identity;
  private final Ramps ramps;
  private final Curative curative;
  private final Optional<Commitment> commitment;
  private final Optional<Store> store;

  private UnitTraits(
      Identity identity,
      Ramps ramps,
      Curative curative,
      Optional<Commitment> commitment,
      Optional<Store> store) {
    this.identity = identity;
    this.ramps = ramps;
    this.curative = curative;
    this.commitment = commitment;
    this.store = store;
  }

  static UnitTraits of(Participant participant) {
    if (!(participant instanceof Generator unit)) {
      Load load = (Load) participant;
      return new UnitTraits(
          new Identity("", Snapshot.text(load.getOwner()).strip(), Double.NaN, load.getMaxMw()),
          Ramps.NONE,
          new Curative(load.getCurativeUpMw(), load.getCurativeDownMw()),
          Optional.empty(),
          Optional.empty());
    }
    return new UnitTraits(
        new Identity(
            Snapshot.text(unit.getTechnology()).strip(),
            Snapshot.text(unit.getOwner()).strip(),
            Snapshot.orNaN(unit.getCo2PerMwh()),
            unit.getMaxMw()),
        new Ramps(unit.getRampUpMw(), unit.getRampDownMw(), Snapshot.orNaN(unit.getInitialMw())),
        new Curative(unit.getCurativeUpMw(), unit.getCurativeDownMw()),
        unit.isCommittable()
            ? Optional.of(
                new Commitment(
                    unit.getStartCost(),
                    unit.getMinUpHours(),
                    unit.getMinDownHours(),
                    Snapshot.orNaN(unit.getInitialHours())))
            : Optional.empty(),
        Optional.empty());
  }

  static UnitTraits of(Storage unit) {
    return new UnitTraits(
        new Identity(
            Snapshot.text(unit.getTechnology()).strip(),
            Snapshot.text(unit.getOwner()).strip(),
            Double.NaN,
            Double.NaN),
        Ramps.NONE,
        Curative.NONE,
        Optional.empty(),
        Optional.of(
            new Store(
                unit.getChargeMw(),
                unit.getDischargeMw(),
                unit.getEnergyMwh(),
                unit.getChargeEfficiency(),
                unit.getDischargeEfficiency(),
                unit.getLossPerHour(),
                unit.getInitialMwh(),
                unit.getFinalMwh(),
                unit.isCyclic(),
                unit.getInflowMw(),
                unit.getPrice())));
  }

  /** As the case names it; empty where it names none. */
  public String technology() {
    return identity.technology();
  }

  /** What the name of its technology means. */
  public Technology kind() {
    return Technology.of(identity.technology());
  }

  /** Empty where the case names none. */
  public String owner() {
    return identity.owner();
  }

  /** In tonnes; NaN where none is stated, and for loads and storage. */
  public double co2PerMwh() {
    return identity.co2PerMwh();
  }

  /** The size that the case states, whatever a profile leaves of it; NaN for storage. */
  double statedMaxMw() {
    return identity.statedMaxMw();
  }

  public Ramps ramps() {
    return ramps;
  }

  /** Present for a committable generator. */
  public Optional<Commitment> commitment() {
    return commitment;
  }

  /** Present for a storage unit. */
  public Optional<Store> store() {
    return store;
  }

  /** How far it may move towards more generation or less load after an outage. */
  public double curativeUpMw() {
    return curative.upMw();
  }

  public double curativeDownMw() {
    return curative.downMw();
  }

  /** A copy with other storage data. */
  public UnitTraits withStore(Store changed) {
    return new UnitTraits(identity, ramps, curative, commitment, Optional.of(changed));
  }

  private List<Object> parts() {
    return List.of(identity, ramps, curative, commitment, store);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other == this || other instanceof UnitTraits traits && parts().equals(traits.parts());
  }

  @Override
  public int hashCode() {
    return identity.hashCode();
  }

  @Override
  public String toString() {
    return parts().toString();
  }
}
