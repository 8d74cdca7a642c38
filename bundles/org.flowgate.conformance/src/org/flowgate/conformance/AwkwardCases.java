package org.flowgate.conformance;

import java.util.List;
import org.flowgate.conformance.internal.AwkwardNetworks;
import org.flowgate.model.Case;

/**
 * The small networks of the conformance kit.
 *
 * @deprecated they change from release to release; {@link Conformance} runs a scheme on them
 */
@Deprecated
public final class AwkwardCases {
  private AwkwardCases() {}

  /** New copies of all of them. */
  public static List<Case> all() {
    return AwkwardNetworks.all();
  }
}
