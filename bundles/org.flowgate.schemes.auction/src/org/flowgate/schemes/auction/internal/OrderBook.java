package org.flowgate.schemes.auction.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.flowgate.grid.BidCurve;
import org.flowgate.grid.Grid;
import org.flowgate.grid.Unit;
import org.flowgate.market.SchemeException;

/** The bid parts of all units, as blocks of one price each. */
final class OrderBook {
  /** A sloping bid is cut into this many blocks, each at its average price. */
  private static final int BLOCKS_OF_A_SLOPE = 20;

  private final List<List<Block>> byUnit = new ArrayList<>();
  private final List<Block> offers = new ArrayList<>();
  private final List<Block> bids = new ArrayList<>();

  /**
   * @param startMw where it begins, counted from the unit's fixed part
   */
  record Block(Unit unit, double startMw, double mw, double price) {}

  OrderBook(Grid grid) throws SchemeException {
    double supply = grid.generators().stream().mapToDouble(OrderBook::rangeMw).sum();
    double demand = grid.loads().stream().mapToDouble(OrderBook::rangeMw).sum();
    if (Double.isInfinite(supply) && Double.isInfinite(demand)) {
      throw SchemeException.notApplicable(
          "Needs a largest quantity on every offer or on every demand bid.");
    }
    for (Unit unit : grid.units()) {
      double range = Double.isFinite(rangeMw(unit)) ? rangeMw(unit) : Math.min(supply, demand);
      List<Block> blocks = blocksOf(unit, range);
      byUnit.add(blocks);
      (unit.isGenerator() ? offers : bids).addAll(blocks);
    }
    offers.sort(Comparator.comparingDouble(Block::price).thenComparing(block -> block.unit().id()));
    bids.sort(
        Comparator.comparingDouble((Block block) -> 0 - block.price())
            .thenComparing(block -> block.unit().id()));
  }

  private static double rangeMw(Unit unit) {
    return unit.maxMw() - unit.fixedMw();
  }

  private static List<Block> blocksOf(Unit unit, double rangeMw) {
    List<Block> blocks = new ArrayList<>();
    for (BidCurve.Piece piece : unit.bid().pieces(unit.fixedMw(), unit.fixedMw() + rangeMw)) {
      int count = piece.slope() == 0 ? 1 : BLOCKS_OF_A_SLOPE;
      double width = (piece.toMw() - piece.fromMw()) / count;
      for (int i = 0; i < count && width * count > Trade.NEGLIGIBLE_MW; i++) {
        double start = piece.fromMw() + i * width;
        blocks.add(
            new Block(unit, start - unit.fixedMw(), width, piece.priceAt(start + width / 2)));
      }
    }
    return blocks;
  }

  /** The cheapest first. */
  List<Block> offers() {
    return offers;
  }

  /** The dearest first. */
  List<Block> bids() {
    return bids;
  }

  /** The price of a unit's next MW beyond a traded quantity; of its last MW if there is none. */
  double priceBeyond(Unit unit, double tradedMw) {
    double price = Double.NaN;
    for (Block block : byUnit.get(unit.index())) {
      price = block.price();
      if (block.startMw() + block.mw() > tradedMw + Trade.NEGLIGIBLE_MW) {
        break;
      }
    }
    return price;
  }

  /** The price of the last MW that a unit trades. */
  double lastPrice(Unit unit, double tradedMw) {
    return priceBeyond(unit, tradedMw - 2 * Trade.NEGLIGIBLE_MW);
  }

  /** What an offer asks above a price, in $/h, for going from one traded quantity to another. */
  double premium(Unit offer, double fromMw, double toMw, double price) {
    double premium = 0;
    for (Block block : byUnit.get(offer.index())) {
      double mw = Math.min(toMw, block.startMw() + block.mw()) - Math.max(fromMw, block.startMw());
      premium += Math.max(0, mw) * Math.max(0, block.price() - price);
    }
    return premium;
  }
}
