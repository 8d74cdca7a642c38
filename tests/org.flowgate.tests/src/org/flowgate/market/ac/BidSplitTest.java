package org.flowgate.market.ac;

import static org.flowgate.model.build.CaseBuilder.UNLIMITED;
import static org.flowgate.model.build.CaseBuilder.price;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.flowgate.grid.Grid;
import org.flowgate.grid.Unit;
import org.flowgate.grid.ac.PowerFlow;
import org.flowgate.market.SchemeException;
import org.flowgate.market.Status;
import org.flowgate.model.build.CaseBuilder;
import org.flowgate.testing.Examples;
import org.flowgate.testing.Runs;
import org.junit.jupiter.api.Test;

class BidSplitTest {
  private final CaseBuilder builder = new CaseBuilder("split");

  BidSplitTest() {
    builder.line(1, 2, 0.1, UNLIMITED).setResistance(0.02);
    builder.generator(1, 100, price(10)).setScheduledMw(75);
    builder.generator(2, 100, price(30)).setScheduledMw(25);
    builder.load(2, 100).setFixedMvar(40);
  }

  @Test
  void leavesACaseWithBothPartsAlone() throws SchemeException {
    Grid grid = Runs.grid(Examples.load("six-bus-auction"));
    BidSplit split = BidSplit.of(grid, 0.1);
    assertFalse(split.isAssumed() || split.splitsDemand());
    assertEquals(List.of(), split.notes());
    assertEquals(grid.units(), split.grid().units());
  }

  @Test
  void bidsAShareOfEachLoadAndScalesTheScheduleToTheRest() throws SchemeException {
    Grid grid = split().grid();
    Unit load = grid.loads().get(0);
    assertEquals(80, load.fixedMw(), 1e-9);
    assertEquals(32, load.mvarAt(80), 1e-9);
    assertEquals(40, load.mvarAt(load.maxMw()), 1e-9);
    assertEquals(60, load.bid().priceAbove(80), 0);
    assertEquals(3, grid.units().get(0).fixedMw() / grid.units().get(1).fixedMw(), 1e-9);
    assertEquals(0, PowerFlow.of(grid).solve().slackMw(0), 1e-3);
  }

  @Test
  void minimumOutputsAreNeverBidFor() throws SchemeException {
    builder.model().getGenerators().get(0).setMinMw(90);
    builder.model().getGenerators().get(0).setScheduledMw(90);
    assertEquals(90, split().grid().loads().get(0).fixedMw(), 1e-9);
  }

  @Test
  void onlyTheLargestIslandTrades() throws SchemeException {
    builder.generator(3, 50, price(1));
    builder.load(3, 20);
    Grid grid = split().grid();
    assertFalse(grid.generators().get(2).isFlexible() || grid.loads().get(1).isFlexible());
    assertEquals(20, grid.generators().get(2).fixedMw(), 1e-6);
  }

  @Test
  void fixedLoadBeyondAllGeneratorsIsInfeasible() {
    builder.load(1, 200);
    SchemeException verdict = assertThrows(SchemeException.class, this::split);
    assertEquals(Status.INFEASIBLE, verdict.status());
    assertTrue(verdict.getMessage().contains("at most 200.00 MW"), verdict.getMessage());
  }

  private BidSplit split() throws SchemeException {
    return BidSplit.of(Runs.grid(builder.model()), 0.2);
  }
}
