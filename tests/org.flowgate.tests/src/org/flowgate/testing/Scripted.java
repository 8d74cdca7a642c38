package org.flowgate.testing;

import java.util.List;
import org.flowgate.market.Option;
import org.flowgate.market.Scheme;
import org.flowgate.market.SchemeContext;
import org.flowgate.market.SchemeException;

/** A scheme whose run a test writes in place. */
public record Scripted(Script script, List<Option<?>> options) implements Scheme {
  /** The body of a run. */
  public interface Script {
    void run(SchemeContext context) throws SchemeException;
  }

  public Scripted(Script script) {
    this(script, List.of());
  }

  @Override
  public String id() {
    return "scripted";
  }

  @Override
  public String name() {
    return "Scripted";
  }

  @Override
  public String description() {
    return "Does what a test tells it to.";
  }

  @Override
  public void run(SchemeContext context) throws SchemeException {
    script.run(context);
  }
}
