package org.flowgate.plugins;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import org.flowgate.plugins.internal.Host;

/**
 * Loads code that uses the jars in its bundle's folder {@code lib}. Those are not on the flat
 * classpath, where they would slow every start and clash with the libraries of a host program.
 */
public final class EmbeddedLibraries {
  private static final Map<String, ClassLoader> LOADERS = new HashMap<>();

  private EmbeddedLibraries() {}

  /**
   * The loader for a package of a bundle that sees the bundle's libraries. No class outside that
   * package may name one inside it, except by reflection through this loader.
   *
   * @param member a class of the bundle that is outside the package
   */
  public static synchronized ClassLoader loader(Class<?> member, String packageName)
      throws IOException {
    ClassLoader loader = LOADERS.get(packageName);
    if (loader == null) {
      loader = Host.current().libraryLoader(member, packageName);
      LOADERS.put(packageName, loader);
    }
    return loader;
  }
}
