package org.flowgate.ui.tests.comparison;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.flowgate.grid.Grid;
import org.flowgate.market.Option;
import org.flowgate.market.Options;
import org.flowgate.market.Scheme;
import org.flowgate.market.SchemeContext;

/** A plug-in that throws, runs until it is cancelled, or does not apply. */
public final class UnrulyScheme implements Scheme {
  static final String ID = "unruly";
  static final String STEP = "Stalling";

  private static final Option<String> HABIT =
      Option.choice("habit", "Habit", "throw", "stall", "refuse");

  @Override
  public String id() {
    return ID;
  }

  @Override
  public String name() {
    return "Unruly";
  }

  @Override
  public String description() {
    return "Never solves.";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(HABIT);
  }

  @Override
  public Optional<String> missing(Grid grid, Options options) {
    return Optional.of("It needs a windmill.").filter(need -> options.get(HABIT).equals("refuse"));
  }

  @Override
  public void run(SchemeContext context) {
    while (context.get(HABIT).equals("stall")) {
      context.progress().report(0.5, STEP);
      context.progress().checkCancelled();
      LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(10));
    }
    throw new IllegalStateException("a spanner in the works");
  }
}
