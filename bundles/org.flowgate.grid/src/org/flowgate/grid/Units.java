package org.flowgate.grid;

import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.flowgate.model.AdjustmentBid;
import org.flowgate.model.Generator;
import org.flowgate.model.Load;
import org.flowgate.model.Participant;
import org.flowgate.model.Storage;

/** Turns a participant of the model into a {@link Unit}. */
final class Units {
  private Units() {}

  static Unit of(Participant participant, int index, int bus, int coordinator) {
    double fixed = participant.getFixedMw();
    return new Unit(
        index,
        participant.getId(),
        Snapshot.text(participant.getName()),
        participant instanceof Generator,
        bus,
        coordinator,
        fixed,
        fixed + participant.getMinMw(),
        fixed + participant.getMaxMw(),
        participant.getBid() != null,
        curve(participant),
        adjustment(participant.getAdjustmentBid()),
        fixed + participant.getScheduledMw(),
        participant instanceof Load load ? reactive(load) : reactive((Generator) participant),
        participant instanceof Load load ? Snapshot.orNaN(load.getFixedValue()) : Double.NaN,
        participant instanceof Load load ? Snapshot.orNaN(load.getCurtailmentPrice()) : Double.NaN,
        UnitTraits.of(participant));
  }

  static Unit of(Storage storage, int index, int bus, int coordinator) {
    double mw = storage.getScheduledMw();
    return new Unit(
        index,
        storage.getId(),
        Snapshot.text(storage.getName()),
        true,
        bus,
        coordinator,
        0,
        mw,
        mw,
        true,
        BidCurve.steps(new double[] {0}, new double[] {0, storage.getPrice()}, 0, 0),
        Optional.empty(),
        mw,
        new Unit.Reactive(0, 0, 0, 0, false, 1),
        Double.NaN,
        Double.NaN,
        UnitTraits.of(storage));
  }

  private static BidCurve curve(Participant participant) {
    return participant.getBid() == null
        ? BidCurve.ZERO
        : BidCurve.of(participant.getBid())
            .inOrder(participant instanceof Generator)
            .shifted(participant.getFixedMw());
  }

  private static Optional<Unit.Adjustment> adjustment(@Nullable AdjustmentBid bid) {
    return bid == null
        ? Optional.empty()
        : Optional.of(
            new Unit.Adjustment(
                bid.getUpPrice(), bid.getDownPrice(), bid.getMaxUpMw(), bid.getMaxDownMw()));
  }

  private static Unit.Reactive reactive(Generator generator) {
    return new Unit.Reactive(
        generator.getScheduledMvar(),
        0,
        generator.getMinMvar(),
        generator.getMaxMvar(),
        generator.isControlsVoltage(),
        generator.getVoltageSetpoint());
  }

  private static Unit.Reactive reactive(Load load) {
    Double given = load.getMvarPerMw();
    double ofFixedPart = load.getFixedMw() == 0 ? 0 : load.getFixedMvar() / load.getFixedMw();
    return new Unit.Reactive(
        load.getFixedMvar(),
        given == null ? ofFixedPart : given,
        load.getMinMvar(),
        load.getMaxMvar(),
        false,
        1);
  }
}
