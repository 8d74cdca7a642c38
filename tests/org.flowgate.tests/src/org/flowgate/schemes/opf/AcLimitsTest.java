package org.flowgate.schemes.opf;

import static java.lang.Math.asin;
import static java.lang.Math.sin;
import static java.lang.Math.sqrt;
import static org.flowgate.model.build.CaseBuilder.UNLIMITED;
import static org.flowgate.schemes.opf.Results.acOpf;
import static org.flowgate.schemes.opf.Results.assertValues;
import static org.flowgate.schemes.opf.Results.atMargin;
import static org.flowgate.schemes.opf.Results.clean;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ObjDoubleConsumer;
import org.flowgate.grid.Grid;
import org.flowgate.market.Stage;
import org.flowgate.market.result.SchemeResult;
import org.flowgate.model.FlowgateFactory;
import org.flowgate.model.Interface;
import org.flowgate.model.InterfaceMember;
import org.flowgate.testing.Runs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each kind of limit on {@link TwoBuses}, where one MW more of flow saves 20 $/h. */
class AcLimitsTest {
  /** A limit, how it is set, and the MW that the line carries at each value of it. */
  record Kind(String name, double bound, ObjDoubleConsumer<TwoBuses> set, DoubleUnaryOperator mw) {
    Grid grid() {
      TwoBuses network = new TwoBuses();
      set.accept(network, bound);
      return network.grid();
    }

    double flowMw() {
      return mw.applyAsDouble(bound);
    }

    double saving() {
      return 20 * Math.abs(mw.applyAsDouble(bound + 1e-7) - mw.applyAsDouble(bound - 1e-7)) / 2e-7;
    }

    @Override
    public String toString() {
      return name;
    }
  }

  static List<Kind> kinds() {
    return List.of(
        new Kind("MW limit of 1-2", 60, (n, mw) -> n.line.setLimitMw(mw), mw -> mw),
        new Kind(
            "MVA rating of 1-2",
            60,
            (n, mva) -> n.line.setRatingMva(mva),
            mva -> 1000 * sin(2 * asin(mva / 2000))),
        new Kind(
            "current limit of 1-2",
            60,
            AcLimitsTest::limitCurrent,
            mva -> 1000 * 1.05 * 1.05 * sin(2 * asin(mva / 2000 / 1.05))),
        new Kind(
            "angle limit of 1-2",
            3,
            (n, degrees) -> n.line.setMaxAngleDeg(degrees),
            degrees -> 1000 * sin(Math.toRadians(degrees))),
        new Kind(
            "lower voltage limit of bus 2",
            0.998,
            TwoBuses::releaseReceivingVoltage,
            v -> 1000 * v * sqrt(1 - v * v)),
        new Kind(
            "upper reactive limit at bus 2",
            2,
            (n, mvar) -> n.dear.setMaxMvar(mvar),
            mvar -> 1000 * sin(Math.acos(1 - mvar / 1000))),
        new Kind("lower limit of interface west", -60, AcLimitsTest::limitInterface, mw -> -mw));
  }

  /** At 1.05 p.u., where a current and the MVA that it carries differ. */
  private static void limitCurrent(TwoBuses network, double mvaAtNominalVoltage) {
    network.holdVoltages(1.05);
    network.sending.setNominalKv(400.0);
    network.receiving.setNominalKv(400.0);
    network.line.setCurrentLimitA(1000 * mvaAtNominalVoltage / (sqrt(3) * 400));
  }

  private static void limitInterface(TwoBuses network, double minMw) {
    InterfaceMember member = FlowgateFactory.eINSTANCE.createInterfaceMember();
    member.setBranch(network.line);
    member.setReversed(true);
    Interface west = FlowgateFactory.eINSTANCE.createInterface();
    west.setId("west");
    west.setMinMw(minMw);
    west.getMembers().add(member);
    network.builder.model().getInterfaces().add(west);
  }

  @ParameterizedTest
  @MethodSource("kinds")
  void bindsAndIsPricedAtTheSavingOfRelief(Kind kind) {
    SchemeResult result = acOpf(kind.grid());
    Stage stage = clean(result);
    assertEquals(kind.flowMw(), stage.mw(0), 1e-3);
    assertValues("10 30", stage.prices(), 1e-5);
    int row = Results.texts(result, "bindingLimits", 0).indexOf(kind.name());
    assertTrue(row >= 0, Results.texts(result, "bindingLimits", 0)::toString);
    assertEquals(kind.bound(), Runs.column(result, "bindingLimits", "Bound")[row], 1e-9);
    double saving = Runs.column(result, "bindingLimits", "Saving per unit of relief")[row];
    assertEquals(kind.saving(), saving, 1e-4 * saving);
  }

  @ParameterizedTest
  @MethodSource("kinds")
  void holdsAtTheStressedPointToo(Kind kind) {
    SchemeResult result = atMargin(kind.grid(), 0.2);
    assertEquals(kind.flowMw() / 1.2, clean(result).mw(0), 1e-3);
    double slope = -20 * kind.flowMw() / (1.2 * 1.2);
    assertEquals(slope, Runs.figure(result, "welfareSensitivity"), 0.05);
    assertEquals(20 * kind.flowMw() * (1 - 1 / 1.2), Runs.figure(result, "securityCost"), 0.02);
  }

  @Test
  void ratingHoldsAtTheEndThatCarriesMore() {
    TwoBuses network = new TwoBuses();
    network.line.setFrom(network.receiving);
    network.line.setTo(network.sending);
    network.line.setResistance(0.05);
    network.line.setLimitMw(60);
    SchemeResult result = acOpf(network.grid());
    assertEquals(60, clean(result).mw(0), 1e-5);
    assertTrue(Runs.outcome(result).branches().get(0).mw() > -59, "the from end has less");
  }

  @Test
  void infiniteLimitsAreAbsent() {
    TwoBuses network = new TwoBuses();
    network.cheap.setMinMw(-UNLIMITED);
    network.cheap.setMaxMw(UNLIMITED);
    network.dear.setMaxMw(UNLIMITED);
    network.receiving.setMinVoltage(0);
    network.receiving.setMaxVoltage(UNLIMITED);
    Stage stage = clean(acOpf(network.grid()));
    assertValues("100 0 100 0", stage.mw(), 1e-5);
    assertValues("10 10", stage.prices(), 1e-5);
    assertEquals(List.of(), stage.limits());
  }

  @Test
  void phaseShiftCountsAgainstTheAngleLimit() {
    TwoBuses network = new TwoBuses();
    network.line.setShiftDeg(2);
    network.line.setMaxAngleDeg(5);
    assertEquals(1000 * sin(Math.toRadians(3)), clean(acOpf(network.grid())).mw(0), 1e-4);
  }

  @Test
  void seriesCapacitorIsTakenAsItIs() {
    TwoBuses network = new TwoBuses();
    network.line.setReactance(-0.1);
    network.line.setMinAngleDeg(-3);
    assertEquals(1000 * sin(Math.toRadians(3)), clean(acOpf(network.grid())).mw(0), 1e-4);
  }
}
