package org.flowgate.plugins.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.jar.Manifest;

/** Plug-ins as plain jars: those on the classpath, and drop-ins in one loader below them. */
final class FlatHost extends Host {
  private static final String PLUGIN_XML = "plugin.xml";
  private static final String MANIFEST = "META-INF/MANIFEST.MF";

  private final ClassLoader classpath;
  private final DropinLoader dropins;
  private final Map<String, List<Contribution>> byPoint = new HashMap<>();
  private final Map<String, String> versions = new HashMap<>();
  private boolean contributionsRead;
  private boolean versionsRead;

  FlatHost(ClassLoader classpath) {
    this.classpath = classpath;
    dropins = new DropinLoader(classpath);
  }

  static Host create() {
    ClassLoader own = FlatHost.class.getClassLoader();
    return new FlatHost(own == null ? ClassLoader.getSystemClassLoader() : own);
  }

  @Override
  public synchronized List<Contribution> contributions(String pointId) {
    if (!contributionsRead) {
      contributionsRead = true;
      resources(PLUGIN_XML).forEach(this::readClasspathPlugin);
    }
    return List.copyOf(byPoint.getOrDefault(pointId, List.of()));
  }

  @Override
  public ClassLoader libraryLoader(Class<?> member, String packageName) throws IOException {
    return new LibraryLoader(member, packageName, classpath);
  }

  @Override
  synchronized Optional<String> versionOf(String bundleName) {
    if (!versionsRead) {
      versionsRead = true;
      for (URL url : resources(MANIFEST)) {
        headersAt(url).ifPresent(headers -> versions.put(headers.name(), headers.version()));
      }
    }
    return Optional.ofNullable(versions.get(bundleName));
  }

  @Override
  synchronized void install(PluginJar jar) throws IOException {
    for (URL entry : jar.classpath()) {
      dropins.add(entry);
    }
    versions.put(jar.headers().name(), jar.headers().version());
    register(jar.headers().name(), jar.declarations(), dropins);
  }

  private void readClasspathPlugin(URL url) {
    String root = url.toString().substring(0, url.toString().length() - PLUGIN_XML.length());
    // The platform's own files declare nothing for Flowgate, and parsing them costs start-up time.
    if (root.matches(".*/org\\.eclipse\\.[^/]*!/")) {
      return;
    }
    try (InputStream in = url.openStream()) {
      String name = headersAt(new URL(root + MANIFEST)).map(BundleHeaders::name).orElse(root);
      register(name, PluginXml.read(in), classpath);
    } catch (IOException e) {
      throw new UncheckedIOException(url + ": " + e.getMessage(), e);
    }
  }

  private void register(
      String plugin, List<PluginXml.Declaration> declarations, ClassLoader loader) {
    for (PluginXml.Declaration declaration : declarations) {
      byPoint
          .computeIfAbsent(declaration.point(), point -> new ArrayList<>())
          .add(new Contribution(plugin, declaration.className(), loader::loadClass));
    }
  }

  private static Optional<BundleHeaders> headersAt(URL manifest) {
    try (InputStream in = manifest.openStream()) {
      return Optional.of(new BundleHeaders(new Manifest(in).getMainAttributes()))
          .filter(headers -> !headers.name().isEmpty());
    } catch (IOException e) {
      return Optional.empty();
    }
  }

  private List<URL> resources(String name) {
    try {
      return Collections.list(classpath.getResources(name));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static final class DropinLoader extends URLClassLoader {
    DropinLoader(ClassLoader parent) {
      super("dropins", new URL[0], parent);
    }

    void add(URL jar) {
      addURL(jar);
    }
  }
}
