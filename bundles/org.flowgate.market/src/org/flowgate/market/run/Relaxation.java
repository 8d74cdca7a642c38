package org.flowgate.market.run;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.flowgate.market.Options;
import org.flowgate.market.Status;
import org.flowgate.market.Wording;
import org.flowgate.market.result.SchemeResult;

/** Takes the ways out that a set-up offers with {@link Setup#orElse}, until one has an outcome. */
final class Relaxation {
  private Relaxation() {}

  /** If no way out helps, the result is that of the set-up as it was given. */
  static SchemeResult run(Setup setup, Function<Setup, SchemeResult> runner) {
    SchemeResult strict = runner.apply(setup);
    SchemeResult result = strict;
    Optional<Setup> next = setup.relaxed();
    for (; next.isPresent() && mayGive(result); next = next.get().relaxed()) {
      result = runner.apply(next.get());
      if (result.isSolved()) {
        return result.withMessage(sentence(setup, next.get()));
      }
    }
    return result.status() == Status.CANCELLED ? result : strict;
  }

  private static boolean mayGive(SchemeResult result) {
    return result.status() == Status.INFEASIBLE || result.status() == Status.NOT_CONVERGED;
  }

  private static String sentence(Setup given, Setup relaxed) {
    List<String> changes =
        relaxed.options().entrySet().stream()
            .filter(set -> !set.getKey().equals(Options.OR_ELSE))
            .filter(set -> !set.getValue().equals(given.options().get(set.getKey())))
            .map(
                set ->
                    set.getKey() + " = " + (set.getValue().isEmpty() ? "nothing" : set.getValue()))
            .toList();
    return "It has no outcome as it was set up, so it was relaxed to "
        + Wording.list(changes)
        + ".";
  }
}
