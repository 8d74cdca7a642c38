package org.flowgate.cli.internal;

import java.util.List;
import picocli.CommandLine.Option;

/** Whether to audit outages. A picocli mixin. */
final class AuditArgument {
  @Option(
      names = "--audit",
      paramLabel = "n-1",
      description = "Also checks every outcome against each single branch outage.")
  private String audit = "none";

  boolean everyOutage() throws BadInput {
    if (!List.of("none", "n-1").contains(audit)) {
      throw new BadInput("--audit must be none or n-1, not '" + audit + "'.");
    }
    return audit.equals("n-1");
  }
}
