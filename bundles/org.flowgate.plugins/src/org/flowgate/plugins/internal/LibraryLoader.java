package org.flowgate.plugins.internal;

import java.io.IOException;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** Sees the JDK, one package of a bundle with that bundle's libraries, and Flowgate's classes. */
final class LibraryLoader extends URLClassLoader {
  private final ClassLoader flowgate;
  private final String ownPrefix;

  LibraryLoader(Class<?> member, String packageName, ClassLoader flowgate) throws IOException {
    super(packageName, classpath(member).toArray(URL[]::new), getPlatformClassLoader());
    this.flowgate = flowgate;
    ownPrefix = packageName + ".";
  }

  @Override
  @NonNullByDefault({})
  protected Class<?> findClass(String name) throws ClassNotFoundException {
    boolean shared = name.startsWith("org.flowgate.") || name.startsWith("org.eclipse.emf.");
    return shared && !name.startsWith(ownPrefix) ? flowgate.loadClass(name) : super.findClass(name);
  }

  /**
   * A product has the bundle's classes in {@code lib} and its libraries once, in {@code plugins}. A
   * checkout has them in the bundle's {@code target} and {@code lib}. Other jars nest them.
   */
  private static List<URL> classpath(Class<?> member) throws IOException {
    URL location = member.getProtectionDomain().getCodeSource().getLocation();
    Path classes;
    try {
      classes = Path.of(location.toURI());
    } catch (URISyntaxException e) {
      throw new IOException(e.getMessage(), e);
    }
    Path top = classes.resolve("../..").normalize();
    String folderStart = String.valueOf(classes.getFileName()).replaceFirst("\\.jar$", "_");
    List<Path> bundles = new ArrayList<>(List.of(top));
    bundles.addAll(entries(top.resolve("plugins"), folderStart));
    for (Path bundle : bundles) {
      if (Files.exists(bundle.resolve("META-INF/MANIFEST.MF"))) {
        List<URL> urls = new ArrayList<>(List.of(location));
        for (Path jar : entries(bundle.resolve("lib"), "")) {
          urls.add(jar.toUri().toURL());
        }
        return urls;
      }
    }
    List<URL> nested = PluginJar.read(classes).classpath();
    if (nested.size() == 1) {
      throw new IOException("the folder " + top.resolve("plugins") + " lacks " + folderStart + "*");
    }
    return nested;
  }

  private static List<Path> entries(Path folder, String start) throws IOException {
    try (Stream<Path> all = Files.isDirectory(folder) ? Files.list(folder) : Stream.empty()) {
      return all.filter(path -> String.valueOf(path.getFileName()).startsWith(start))
          .sorted()
          .toList();
    }
  }
}
