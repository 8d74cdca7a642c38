package org.flowgate.plugins.internal;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.RegistryFactory;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.FrameworkUtil;

/**
 * Plug-ins as OSGi bundles. The simple configurator uninstalls drop-ins at the next start, which
 * takes care of removed and replaced jars.
 */
final class EquinoxHost extends Host {
  private EquinoxHost() {}

  static Host create() {
    return new EquinoxHost();
  }

  @Override
  public List<Contribution> contributions(String pointId) {
    List<Contribution> found = new ArrayList<>();
    for (IConfigurationElement element :
        RegistryFactory.getRegistry().getConfigurationElementsFor(pointId)) {
      String plugin = element.getContributor().getName();
      String className = Objects.toString(element.getAttribute("class"), "");
      bundle(plugin).ifPresent(b -> found.add(new Contribution(plugin, className, b::loadClass)));
    }
    return found;
  }

  @Override
  public ClassLoader libraryLoader(Class<?> member, String packageName) {
    return Objects.requireNonNull(member.getClassLoader());
  }

  @Override
  Optional<String> versionOf(String bundleName) {
    return bundle(bundleName).map(bundle -> bundle.getVersion().toString());
  }

  @Override
  void install(PluginJar jar) throws IOException {
    try {
      // By reference, so that processes sharing an installation do not delete each other's copy.
      Bundle bundle = context().installBundle("reference:" + jar.path().toUri());
      try {
        bundle.start(Bundle.START_TRANSIENT | Bundle.START_ACTIVATION_POLICY);
      } catch (BundleException e) {
        bundle.uninstall();
        throw e;
      }
    } catch (BundleException e) {
      throw new IOException(String.valueOf(e.getMessage()).replaceAll("\\s+", " ").strip(), e);
    }
  }

  private static Optional<Bundle> bundle(String name) {
    return Arrays.stream(context().getBundles())
        .filter(bundle -> name.equals(bundle.getSymbolicName()))
        .findFirst();
  }

  private static BundleContext context() {
    Bundle own = FrameworkUtil.getBundle(EquinoxHost.class);
    if (own.getBundleContext() == null) {
      try {
        own.start(Bundle.START_TRANSIENT);
      } catch (BundleException e) {
        throw new IllegalStateException("Cannot start " + own, e);
      }
    }
    return own.getBundleContext();
  }
}
