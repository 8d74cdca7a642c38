package org.flowgate.plugins;

import java.nio.file.Path;
import java.util.Optional;

/** Facts about the running product. */
public final class Product {
  private Product() {}

  /** Returns the release, as major.minor.micro. */
  public static String version() {
    return "0.1.0";
  }

  /** Returns the folder of the launcher, or nothing when the bundles are embedded elsewhere. */
  public static Optional<Path> home() {
    return Optional.ofNullable(System.getProperty("flowgate.home")).map(Path::of);
  }

  /** Returns the per-user folder: {@code ~/.flowgate}, or {@code FLOWGATE_USER_HOME} if set. */
  public static Path userHome() {
    String folder = System.getProperty("flowgate.userHome", System.getenv("FLOWGATE_USER_HOME"));
    return folder == null || folder.isBlank()
        ? Path.of(System.getProperty("user.home"), ".flowgate")
        : Path.of(folder);
  }
}
