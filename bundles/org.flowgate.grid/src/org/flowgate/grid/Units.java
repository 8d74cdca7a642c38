package org.flowgate.grid;

import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.flowgate.model.AdjustmentBid;
import org.flowgate.model.Block;
import org.flowgate.model.Generator;
import org.flowgate.model.Load;
import org.flowgate.model.Participant;
import org.flowgate.model.QuadraticBid;
import org.flowgate.model.StepBid;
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
    if (participant.getBid() instanceof QuadraticBid bid) {
      return BidCurve.quadratic(bid.getConstant(), bid.getLinear(), bid.getQuadratic())
          .shifted(participant.getFixedMw());
    }
    if (participant.getBid() instanceof StepBid bid && !bid.getBlocks().isEmpty()) {
      return steps(bid, participant instanceof Generator).shifted(participant.getFixedMw());
    }
    return BidCurve.ZERO;
  }

  private static BidCurve steps(StepBid bid, boolean rising) {
    List<Block> blocks = bid.getBlocks();
    double[] breaks = new double[blocks.size() - 1];
    double[] prices = new double[blocks.size()];
    prices[0] = blocks.get(0).getPrice();
    double end = bid.getStartMw();
    for (int i = 1; i < prices.length; i++) {
      end += blocks.get(i - 1).getMw();
      breaks[i - 1] = end;
      // Validation lets rounding dips through; the solvers need exact convexity.
      double price = blocks.get(i).getPrice();
      prices[i] = rising ? Math.max(price, prices[i - 1]) : Math.min(price, prices[i - 1]);
    }
    return BidCurve.steps(breaks, prices, bid.getStartMw(), bid.getConstant());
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
