package org.flowgate.plugins;

import java.net.URISyntaxException;
import java.nio.file.FileSystemNotFoundException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.Optional;

/** Facts about the running product. */
public final class Product {
  private Product() {}

  /** Returns the release, as major.minor.micro. */
  public static String version() {
    return "0.1.0";
  }

  /** Returns the folder of the launcher, or nothing when the jars have been copied elsewhere. */
  public static Optional<Path> home() {
    return Optional.ofNullable(System.getProperty("flowgate.home"))
        .map(Path::of)
        .or(Product::installationOfOwnJar);
  }

  /** A program that embeds Flowgate runs on the jars in the installation's {@code lib} folder. */
  private static Optional<Path> installationOfOwnJar() {
    CodeSource source = Product.class.getProtectionDomain().getCodeSource();
    if (source == null || source.getLocation() == null) {
      return Optional.empty();
    }
    try {
      return Optional.ofNullable(Path.of(source.getLocation().toURI()).getParent())
          .filter(folder -> folder.endsWith("lib"))
          .map(lib -> lib.resolveSibling(""))
          .filter(home -> Files.isDirectory(home.resolve("plugins")));
    } catch (URISyntaxException | IllegalArgumentException | FileSystemNotFoundException e) {
      return Optional.empty();
    }
  }

  /** Returns the per-user folder: {@code ~/.flowgate}, or {@code FLOWGATE_USER_HOME} if set. */
  public static Path userHome() {
    String folder = System.getProperty("flowgate.userHome", System.getenv("FLOWGATE_USER_HOME"));
    return folder == null || folder.isBlank()
        ? Path.of(System.getProperty("user.home"), ".flowgate")
        : Path.of(folder);
  }
}
