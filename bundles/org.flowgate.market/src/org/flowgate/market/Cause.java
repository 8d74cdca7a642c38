package org.flowgate.market;

import java.util.List;

/**
 * One reason why there is no outcome.
 *
 * @param message a sentence that names the elements and the amount
 * @param elements what to highlight, the one that must give first
 * @param mw the shortfall, or how far the limit must give; NaN where it is not in MW
 */
public record Cause(String message, List<ElementRef> elements, double mw) {
  /** A cause that lies in the machine and not in the case, so that another run may succeed. */
  public static final Cause OUT_OF_MEMORY =
      new Cause(
          "The scheme ran out of memory. Give Java more, with JAVA_OPTS=-Xmx8g.",
          List.of(),
          Double.NaN);
}
