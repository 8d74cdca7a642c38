package org.flowgate.plugins.internal;

import java.io.IOException;
import java.util.List;
import java.util.Optional;

/** What holds the plug-ins: Equinox in the workbench, a flat classpath everywhere else. */
public abstract class Host {
  private static final Host CURRENT = underOsgi() ? EquinoxHost.create() : FlatHost.create();

  /** Returns the host of this process. */
  public static Host current() {
    return CURRENT;
  }

  /** Returns the contributions to an extension point, in file order within each plug-in. */
  public abstract List<Contribution> contributions(String pointId);

  /**
   * Returns a loader for a package of the member's bundle that sees the libraries embedded there.
   */
  public abstract ClassLoader libraryLoader(Class<?> member, String packageName) throws IOException;

  /** Returns the version of the bundle of this name, if the host has it. */
  abstract Optional<String> versionOf(String bundleName);

  /** Adds a jar whose required bundles are present; on failure nothing of it stays. */
  abstract void install(PluginJar jar) throws IOException;

  private static boolean underOsgi() {
    try {
      return Class.forName("org.osgi.framework.BundleReference")
          .isInstance(Host.class.getClassLoader());
    } catch (ClassNotFoundException e) {
      return false;
    }
  }
}
