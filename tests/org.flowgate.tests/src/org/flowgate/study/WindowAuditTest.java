package org.flowgate.study;

import static org.flowgate.model.build.CaseBuilder.price;
import static org.flowgate.testing.CoupledCases.battery;
import static org.flowgate.testing.CoupledCases.commitment;
import static org.flowgate.testing.CoupledCases.profile;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import org.flowgate.market.Operation;
import org.flowgate.market.Progress;
import org.flowgate.market.Scheme;
import org.flowgate.market.SchemeContext;
import org.flowgate.market.SchemeException;
import org.flowgate.market.Stage;
import org.flowgate.market.clearing.Market;
import org.flowgate.market.clearing.NetworkModel;
import org.flowgate.market.run.Schemes;
import org.flowgate.market.run.Setup;
import org.flowgate.model.build.CaseBuilder;
import org.flowgate.study.store.Windows;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A plug-in that clears over windows, and then claims something false in one hour. */
class WindowAuditTest {
  @TempDir Path folder;

  private interface Lie {
    Stage tell(SchemeContext context, Stage honest) throws SchemeException;
  }

  private record Liar(int hour, Lie lie) implements Scheme {
    @Override
    public String id() {
      return "liar";
    }

    @Override
    public String name() {
      return "Liar";
    }

    @Override
    public String description() {
      return "Changes its stage in one hour.";
    }

    @Override
    public boolean clearsOverWindows() {
      return true;
    }

    @Override
    public void run(SchemeContext context) throws SchemeException {
      Stage honest = Market.of(context).on(NetworkModel.NODAL).clear().stage(Stage.MARKET);
      boolean now =
          context
              .window()
              .map(period -> period.horizon().label(period.index()).endsWith(hour + ":00"))
              .orElse(false);
      context.publish((now ? lie.tell(context, honest) : honest).settledAtPrices());
    }
  }

  /** Windows of one hour, so that every check has to look across windows. */
  private String failures(CaseBuilder b, int hour, Lie lie) throws Exception {
    return CoupledStudy.run(
            Files.createTempDirectory(folder, "study"),
            b.model(),
            new Windows(1, 3, 0),
            Schemes.of(List.of(new Liar(hour, lie))),
            1,
            Progress.NONE,
            Setup.of("liar"))
        .failures();
  }

  private void assertCaught(String sentence, CaseBuilder b, int hour, Lie lie) throws Exception {
    String failures = failures(b, hour, lie);
    assertTrue(failures.startsWith("2020-01-01T0" + hour) && failures.contains(sentence), failures);
  }

  private static Stage dispatch(
      SchemeContext context, Stage honest, Operation operation, double... mw) {
    return Stage.of(Stage.MARKET, context.grid(), mw).withPricesOf(honest).withOperation(operation);
  }

  @Test
  void anHonestPlugInPasses() throws Exception {
    assertEquals("", failures(battery(), 1, (context, honest) -> honest));
  }

  @Test
  void energyFromNowhere() throws Exception {
    assertCaught(
        "is 28.00 MWh off what its charging and discharge leave",
        battery(),
        1,
        (context, honest) ->
            honest.withOperation(
                honest
                    .operation()
                    .withStorage(
                        new double[] {0, 0, 0, 40}, new double[4], new double[] {0, 0, 0, 100})));
  }

  @Test
  void aStartThatIsNotCounted() throws Exception {
    assertCaught(
        "leaves out a start",
        commitment(),
        1,
        (context, honest) ->
            honest.withOperation(honest.operation().withCommitment(new BitSet(), new BitSet(), 1)));
  }

  @Test
  void anEarlyStop() throws Exception {
    BitSet second = BitSet.valueOf(new long[] {2});
    assertCaught(
        "comes 1.00 h before its minimum time on has passed",
        commitment(),
        3,
        (context, honest) ->
            dispatch(
                context,
                honest,
                Operation.NONE.withCommitment(second, new BitSet(), 1),
                80,
                0,
                80));
  }

  @Test
  void outputFromAUnitThatIsOff() throws Exception {
    assertCaught(
        "outside its range",
        commitment(),
        0,
        (context, honest) -> dispatch(context, honest, honest.operation(), 10, 10, 20));
    assertCaught(
        "outside its range",
        commitment(),
        0,
        (context, honest) ->
            dispatch(context, honest, honest.operation(), 0, 20, 20)
                .withBalancingMw(new double[] {0, 20, 0}));
  }

  private static CaseBuilder ramping() {
    CaseBuilder b = new CaseBuilder("Ramp");
    b.generator(1, 200, price(10)).setRampUpMw(30);
    b.generator(1, 50, price(50));
    profile(b.model(), b.load(1, 0), 50, 100);
    return b;
  }

  @Test
  void aRampThatIsTooSteep() throws Exception {
    assertCaught(
        "changes by 20.00 MW more than its ramp allows",
        ramping(),
        1,
        (context, honest) -> dispatch(context, honest, honest.operation(), 100, 0, 100));
  }

  @Test
  void reserveThatIsMissingOrOutOfReach() throws Exception {
    CaseBuilder b = ramping();
    b.reserve("Spin", 10);
    assertCaught(
        "The reserve Spin is 10.00 MW short",
        b,
        1,
        (context, honest) -> honest.withOperation(Operation.NONE));
    assertCaught(
        "5.00 MW more than it can deliver in time",
        b,
        1,
        (context, honest) ->
            honest.withOperation(Operation.NONE.withReserve(new double[] {10, 0}, 0)));
  }

  @Test
  void aMarketThatOnlyOnePeriodAsksFor() throws Exception {
    assertCaught(
        "does not ask for the same markets in every period",
        ramping(),
        0,
        (context, honest) -> Market.of(context).clear().stage(Stage.MARKET));
  }
}
