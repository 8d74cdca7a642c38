package org.flowgate.market.clearing;

import java.util.BitSet;
import java.util.Optional;
import org.flowgate.grid.Grid;
import org.flowgate.market.Operation;

/**
 * One period's part of the market of a window.
 *
 * @param earlier that of the stage which is redispatched
 * @param held the units whose commitment, or whose storage schedule, stays as it was then
 */
record PeriodMarket(Grid grid, Request request, Optional<Operation> earlier, BitSet held) {}
