package org.flowgate.market;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OptionTest {
  private static final Option<Double> MARGIN = Option.number("margin", "Margin", 10).range(0, 100);
  private static final Option<Integer> ROUNDS = Option.integer("rounds", "Rounds", 5);
  private static final Option<String> RULE = Option.choice("rule", "Rule", "as-bid", "marginal");

  @ParameterizedTest
  @ValueSource(
      strings = {"", "NaN", "Infinity", "1e999", "-1", "100.1", "1,5", "5d", "0x10", "none"})
  void refusesWhatIsNoNumberInRange(String text) {
    Exception refusal = assertThrows(IllegalArgumentException.class, () -> MARGIN.parse(text));
    assertEquals(
        "Option margin must be a number from 0 to 100, not '" + text + "'.", refusal.getMessage());
  }

  @Test
  void readsValuesAsPeopleTypeThem() {
    Options options =
        Options.of(List.of(MARGIN, ROUNDS, RULE), Map.of("margin", " .5e1 ", "rule", "Marginal"));
    assertEquals(Map.of("margin", 5.0, "rounds", 5, "rule", "marginal"), options.values());
    assertTrue(Option.flag("on", "On", false).parse("Yes"));
    assertTrue(Option.optionalNumber("price", "Price").parse("none").isNaN());
    assertThrows(IllegalArgumentException.class, () -> ROUNDS.parse("2.5"));
  }

  @Test
  void unknownOptionIsRefusedWithTheKnownOnes() {
    Exception refusal =
        assertThrows(
            IllegalArgumentException.class,
            () -> Options.of(List.of(MARGIN, RULE), Map.of("margn", "1")));
    assertEquals(
        "There is no option 'margn'. The options are: margin, rule.", refusal.getMessage());
  }
}
