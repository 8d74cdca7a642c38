package org.flowgate.testing;

import java.util.stream.IntStream;
import org.flowgate.grid.Grid;
import org.flowgate.model.Branch;
import org.flowgate.model.ContingencyList;
import org.flowgate.model.FlowgateFactory;
import org.flowgate.model.Generator;
import org.flowgate.model.Load;
import org.flowgate.model.build.CaseBuilder;

/**
 * A square with a diagonal, on which remedial actions can be worked out by hand. The diagonal
 * carries 1/2 of G1 and 1/4 of G2, and 2/3 of G1 after losing a side.
 *
 * <pre>
 * G1 (10 $/MWh) 1 --- 2 G2 (30 $/MWh)
 *               | \   |
 *               |   \ |
 *               3 --- 4 G4 (60 $/MWh), and 300 MW of load
 * </pre>
 */
public final class FourBuses {
  public final CaseBuilder builder = new CaseBuilder("four buses");
  public final Branch diagonal;
  public final Generator g1;
  public final Generator g2;
  public final Generator g4;
  public final Load load;

  public FourBuses() {
    IntStream.rangeClosed(1, 4).forEach(builder::bus);
    for (int[] side : new int[][] {{1, 2}, {2, 4}, {1, 3}, {3, 4}}) {
      builder.line(side[0], side[1], 0.1, 200).setEmergencyRatingMva(250.0);
    }
    diagonal = builder.line(1, 4, 0.1, 100);
    diagonal.setEmergencyRatingMva(120.0);
    g1 = builder.generator(1, 720, CaseBuilder.price(10));
    g2 = builder.generator(2, 480, CaseBuilder.price(30));
    g4 = builder.generator(4, 180, CaseBuilder.price(60));
    load = builder.load(4, 300);
  }

  /** Makes the diagonal a phase shifter, which may move by 2 degrees after an outage. */
  public FourBuses withShifter(double rangeDeg, double stepDeg) {
    diagonal.setMinShiftDeg(-rangeDeg);
    diagonal.setMaxShiftDeg(rangeDeg);
    diagonal.setTapStepDeg(stepDeg);
    diagonal.setCurativeDeg(2);
    return this;
  }

  /** Lets G1 go down and G4 go up after an outage. */
  public FourBuses withCurativeMw(double mw) {
    g1.setCurativeDownMw(mw);
    g4.setCurativeUpMw(mw);
    return this;
  }

  /** Adds an empty contingency list with the id "list". */
  public ContingencyList list() {
    ContingencyList list = FlowgateFactory.eINSTANCE.createContingencyList();
    list.setId("list");
    builder.model().getContingencyLists().add(list);
    return list;
  }

  public Grid grid() {
    return Runs.grid(builder.model());
  }
}
