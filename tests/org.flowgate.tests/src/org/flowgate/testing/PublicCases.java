package org.flowgate.testing;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Path;
import org.flowgate.grid.Grid;
import org.flowgate.model.Case;

/**
 * Public grids from the folder in FLOWGATE_CASES. A test that asks for one is skipped without it,
 * or fails where the variable CI is set.
 */
public final class PublicCases {
  private PublicCases() {}

  /** Takes a path within the folder, such as "matpower/case9.m". */
  public static Path path(String name) {
    String folder = System.getenv("FLOWGATE_CASES");
    boolean set = folder != null && !folder.isBlank();
    assertTrue(set || System.getenv("CI") == null, "In CI, FLOWGATE_CASES must be set");
    assumeTrue(set, "FLOWGATE_CASES is not set");
    return Path.of(folder, name);
  }

  public static Case load(String name) {
    return Examples.read(path(name));
  }

  public static Grid grid(String name) {
    return Runs.grid(load(name));
  }

  /** Takes the end of a PGLib name, such as "case5_pjm". */
  public static Grid pglib(String name) {
    return grid("pglib/pglib_opf_" + name + ".m");
  }
}
