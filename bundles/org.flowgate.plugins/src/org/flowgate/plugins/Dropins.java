package org.flowgate.plugins;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.flowgate.plugins.internal.DropinSet;
import org.flowgate.plugins.internal.Host;

/**
 * The plug-in jars in the {@code dropins} folders: one in {@link Product#userHome()}, one beside
 * the launcher. Where both hold the same plug-in, the user's wins.
 */
public final class Dropins {
  private static final DropinSet INSTALLED = new DropinSet(Host.current());

  private static volatile boolean sought;

  private Dropins() {}

  /**
   * Makes the drop-ins known to {@link Extensions}. An application calls it first, to show the
   * messages; a later call picks up jars that have appeared since.
   *
   * @return one message for each jar that was skipped, with its path and the cause
   */
  public static List<String> install() {
    List<String> problems = INSTALLED.installFrom(folders());
    sought = true;
    return problems;
  }

  /** Installs the drop-ins for a program that embeds Flowgate and has not asked for them. */
  static List<String> installUnlessSought() {
    return sought ? List.of() : install();
  }

  /**
   * Like {@link #install()}, for the jars of any folder, such as those sent to a cluster's worker.
   */
  public static List<String> installFrom(Path folder) {
    sought = true;
    return INSTALLED.installFrom(List.of(folder));
  }

  /** Returns the jars that have been installed. */
  public static List<Path> jars() {
    return INSTALLED.jars();
  }

  /** Returns the folders that are searched, in order. They need not exist. */
  public static List<Path> folders() {
    List<Path> folders = new ArrayList<>(List.of(userFolder()));
    Product.home().ifPresent(home -> folders.add(home.resolve("dropins")));
    return folders;
  }

  /**
   * Checks a jar, copies it to the per-user folder and installs it.
   *
   * @return true if its extensions can be loaded now; false if it replaces a plug-in that is in
   *     use, and so takes effect at the next start
   * @throws IOException with a message for the user, if the jar is refused or cannot be copied
   */
  public static boolean add(Path jar) throws IOException {
    return INSTALLED.add(jar, userFolder());
  }

  private static Path userFolder() {
    return Product.userHome().resolve("dropins");
  }
}
