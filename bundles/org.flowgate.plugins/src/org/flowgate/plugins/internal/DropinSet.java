package org.flowgate.plugins.internal;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The drop-ins of one host, by symbolic name. */
public final class DropinSet {
  /** Marks a jar that waits to replace one which a running program has open. */
  private static final String PENDING = ".pending";

  private final Host host;
  private final Map<String, Path> installed = new LinkedHashMap<>();

  public DropinSet(Host host) {
    this.host = host;
  }

  /** Returns the installed jars. */
  public synchronized List<Path> jars() {
    return List.copyOf(installed.values());
  }

  /** Installs the jars not yet installed, and returns a message for each that was skipped. */
  public synchronized List<String> installFrom(List<Path> folders) {
    Map<Path, String> problems = new TreeMap<>();
    List<Path> waiting = new ArrayList<>();
    for (Path folder : folders) {
      try {
        applyPendingReplacements(folder);
        waiting.addAll(list(folder, "*.[jJ][aA][rR]"));
      } catch (IOException e) {
        problems.put(folder, "Cannot read the drop-ins in " + folder + " (" + e + ").");
      }
    }
    // One drop-in may need another that sorts after it, so go round while any gets in.
    int before;
    do {
      before = installed.size();
      waiting.removeAll(installed.values());
      for (Path jar : waiting) {
        try {
          install(PluginJar.read(jar));
          problems.remove(jar);
        } catch (IOException e) {
          problems.put(jar, "Skipped the drop-in " + jar + ": " + e.getMessage() + ".");
        }
      }
    } while (installed.size() > before);
    return List.copyOf(problems.values());
  }

  /** Copies a jar into a folder; returns false if it only takes effect at the next start. */
  public synchronized boolean add(Path source, Path folder) throws IOException {
    try {
      PluginJar jar = PluginJar.read(source);
      jar.checkRequirements(host);
      Files.createDirectories(folder);
      Path inUse = installed.get(jar.headers().name());
      if (inUse != null) {
        Path target = inUse.startsWith(folder) ? inUse : freeName(folder, jar);
        Files.copy(source, Path.of(target + PENDING), StandardCopyOption.REPLACE_EXISTING);
        return false;
      }
      installCopy(jar, folder);
      return true;
    } catch (IOException e) {
      throw new IOException("Cannot add " + source + ": " + e.getMessage() + ".", e);
    }
  }

  private void installCopy(PluginJar jar, Path folder) throws IOException {
    if (jar.path().toAbsolutePath().startsWith(folder.toAbsolutePath())) {
      install(jar);
      return;
    }
    Path copy = Files.copy(jar.path(), freeName(folder, jar));
    try {
      install(PluginJar.read(copy));
    } catch (IOException e) {
      Files.delete(copy);
      throw e;
    }
  }

  private void install(PluginJar jar) throws IOException {
    String name = jar.headers().name();
    if (installed.containsKey(name)) {
      throw new IOException(name + " is already installed from " + installed.get(name));
    }
    if (host.versionOf(name).isPresent()) {
      throw new IOException(name + " is already part of the product");
    }
    jar.checkRequirements(host);
    host.install(jar);
    installed.put(name, jar.path());
  }

  private void applyPendingReplacements(Path folder) throws IOException {
    if (installed.isEmpty()) {
      for (Path pending : list(folder, "*" + PENDING)) {
        String name = pending.toString();
        Path target = Path.of(name.substring(0, name.length() - PENDING.length()));
        Files.move(pending, target, StandardCopyOption.REPLACE_EXISTING);
      }
    }
  }

  private static Path freeName(Path folder, PluginJar jar) {
    String stem = jar.headers().name().replaceAll("[^\\w.-]", "_");
    Path path = folder.resolve(stem + ".jar");
    for (int n = 2; Files.exists(path); n++) {
      path = folder.resolve(stem + "-" + n + ".jar");
    }
    return path;
  }

  private static List<Path> list(Path folder, String glob) throws IOException {
    List<Path> files = new ArrayList<>();
    if (Files.isDirectory(folder)) {
      try (DirectoryStream<Path> stream = Files.newDirectoryStream(folder, glob)) {
        stream.forEach(files::add);
      }
    }
    files.sort(null);
    return files;
  }
}
