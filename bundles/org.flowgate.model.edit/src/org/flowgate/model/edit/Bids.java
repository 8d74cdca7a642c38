package org.flowgate.model.edit;

import java.util.ArrayList;
import java.util.List;
import org.flowgate.grid.BidCurve;
import org.flowgate.model.AdjustmentBid;
import org.flowgate.model.Bid;
import org.flowgate.model.Block;
import org.flowgate.model.FlowgateFactory;
import org.flowgate.model.Generator;
import org.flowgate.model.Participant;
import org.flowgate.model.QuadraticBid;
import org.flowgate.model.StepBid;

/** The price curve of a bid, and new bids that resemble a participant's present one. */
public final class Bids {
  /** A marginal price, in $/MWh, at a quantity of the bid part. */
  public record Point(double mw, double price) {}

  private static final double OFFER_PRICE = 20;
  private static final double DEMAND_PRICE = 50;
  private static final double OPEN_RANGE_MW = 100;
  private static final double PRICE_STEP = 5;
  private static final int SLOPE_BLOCKS = 4;

  private Bids() {}

  /** Returns the corners of the marginal price over the bid range; none without a bid. */
  public static List<Point> curve(Participant participant) {
    List<Point> points = new ArrayList<>();
    Bid bid = participant.getBid();
    if (bid != null && !(bid instanceof StepBid steps && steps.getBlocks().isEmpty())) {
      for (BidCurve.Piece piece : BidCurve.of(bid).pieces(low(participant), high(participant))) {
        points.add(new Point(piece.fromMw(), piece.priceAt(piece.fromMw())));
        points.add(new Point(piece.toMw(), piece.priceAt(piece.toMw())));
      }
    }
    return points;
  }

  private static double low(Participant participant) {
    double min = participant.getMinMw();
    return Double.isFinite(min) ? min : Math.min(0, participant.getMaxMw()) - OPEN_RANGE_MW;
  }

  /** An empty or open range is given a width, so that there is a curve to show and to convert. */
  private static double high(Participant participant) {
    double max = participant.getMaxMw();
    if (Double.isFinite(max) && max > low(participant)) {
      return max;
    }
    double end = low(participant) + OPEN_RANGE_MW;
    return participant.getBid() instanceof StepBid bid ? Math.max(end, endOf(bid)) : end;
  }

  private static double endOf(StepBid bid) {
    return bid.getStartMw() + bid.getBlocks().stream().mapToDouble(Block::getMw).sum();
  }

  /** Returns the first and the last corner of the curve, or those of a flat standard bid. */
  private static List<Point> ends(Participant participant) {
    List<Point> curve = curve(participant);
    double price = participant instanceof Generator ? OFFER_PRICE : DEMAND_PRICE;
    return curve.isEmpty()
        ? List.of(new Point(low(participant), price), new Point(high(participant), price))
        : List.of(curve.get(0), curve.get(curve.size() - 1));
  }

  /** Returns a quadratic bid whose price runs from the present first price to the last. */
  public static QuadraticBid asQuadratic(Participant participant) {
    Point first = ends(participant).get(0);
    Point last = ends(participant).get(1);
    double slope = (last.price() - first.price()) / (last.mw() - first.mw());
    QuadraticBid bid = FlowgateFactory.eINSTANCE.createQuadraticBid();
    bid.setQuadratic(slope / 2);
    bid.setLinear(first.price() - slope * first.mw());
    return keepConstant(participant, bid);
  }

  /** Returns equal blocks over the bid range, each at the mean price of a straight curve. */
  public static StepBid asSteps(Participant participant) {
    Point first = ends(participant).get(0);
    Point last = ends(participant).get(1);
    double rise = last.price() - first.price();
    int count = rise == 0 ? 1 : SLOPE_BLOCKS;
    StepBid bid = FlowgateFactory.eINSTANCE.createStepBid();
    bid.setStartMw(first.mw());
    for (int i = 0; i < count; i++) {
      double price = first.price() + rise * (i + 0.5) / count;
      bid.getBlocks().add(block((last.mw() - first.mw()) / count, price));
    }
    return keepConstant(participant, bid);
  }

  private static <B extends Bid> B keepConstant(Participant participant, B bid) {
    if (participant.getBid() != null) {
      bid.setConstant(participant.getBid().getConstant());
    }
    return bid;
  }

  /** Returns adjustment prices that enclose the present bid's prices. */
  public static AdjustmentBid adjustment(Participant participant) {
    List<Point> ends = ends(participant);
    AdjustmentBid bid = FlowgateFactory.eINSTANCE.createAdjustmentBid();
    bid.setUpPrice(Math.max(ends.get(0).price(), ends.get(1).price()));
    bid.setDownPrice(Math.min(ends.get(0).price(), ends.get(1).price()));
    return bid;
  }

  /**
   * Appends a block at the next price. It fills what is left of the bid range, or else takes half
   * of the last block, so that it always lies within the range.
   */
  public static Block addBlock(Participant participant, StepBid bid) {
    List<Block> blocks = bid.getBlocks();
    Block added = block(high(participant) - endOf(bid), ends(participant).get(1).price());
    if (!blocks.isEmpty()) {
      Block last = blocks.get(blocks.size() - 1);
      added.setPrice(last.getPrice() + (participant instanceof Generator ? 1 : -1) * PRICE_STEP);
      if (added.getMw() <= 0) {
        last.setMw(last.getMw() / 2);
        added.setMw(last.getMw());
      }
    } else if (added.getMw() <= 0) {
      added.setMw(OPEN_RANGE_MW);
    }
    blocks.add(added);
    return added;
  }

  /** Returns a block that belongs to no bid yet. */
  public static Block block(double mw, double price) {
    Block block = FlowgateFactory.eINSTANCE.createBlock();
    block.setMw(mw);
    block.setPrice(price);
    return block;
  }
}
