package org.flowgate.model.validation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.flowgate.model.Case;
import org.flowgate.model.build.CaseBuilder;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class CaseValidatorTest {
  private static Arguments fault(String element, String cause, Consumer<Case> damage) {
    return Arguments.of(element, cause, damage);
  }

  static Stream<Arguments> faults() {
    return Stream.of(
        fault("1-2", "both ends", c -> c.getBranches().get(0).setTo(c.getBuses().get(0))),
        fault("1-2", "not set", c -> c.getBranches().get(0).setTo(null)),
        fault("1-2", "must be a number", c -> c.getBranches().get(0).setReactance(Double.NaN)),
        fault("1-2", "rating", c -> c.getBranches().get(0).setRatingMva(-1)),
        fault("1-2", "tap", c -> c.getBranches().get(0).setTap(0)),
        fault("1-2", "nominal voltage", c -> c.getBranches().get(0).setCurrentLimitA(100)),
        fault("bus 1", "id", c -> c.getBuses().get(1).setId("1")),
        fault(
            "G1",
            "not convex",
            c -> c.getGenerators().get(0).setBid(CaseBuilder.steps(10, 30, 10, 20))),
        fault(
            "G1",
            "not convex",
            c -> c.getGenerators().get(0).setBid(CaseBuilder.quadratic(10, -1))),
        fault("G1", "no blocks", c -> c.getGenerators().get(0).setBid(CaseBuilder.steps())),
        fault("G1", "above", c -> c.getGenerators().get(0).setMinMw(500)),
        fault("D2", "fixed", c -> c.getLoads().get(0).setFixedMw(Double.POSITIVE_INFINITY)));
  }

  @ParameterizedTest
  @MethodSource("faults")
  void namesTheElementAndTheCause(String element, String cause, Consumer<Case> damage) {
    CaseBuilder builder = new CaseBuilder("Two buses");
    builder.line(1, 2, 0.1, 100);
    builder.generator(1, 100, CaseBuilder.price(10));
    builder.load(2, 50);
    assertEquals(List.of(), CaseValidator.validate(builder.model()));
    damage.accept(builder.model());
    List<String> errors =
        CaseValidator.validate(builder.model()).stream()
            .filter(Problem::isError)
            .map(p -> p.message().toLowerCase(Locale.ROOT))
            .toList();
    assertEquals(1, errors.size(), errors::toString);
    assertTrue(
        errors.get(0).contains(element.toLowerCase(Locale.ROOT)) && errors.get(0).contains(cause),
        errors.get(0));
  }
}
