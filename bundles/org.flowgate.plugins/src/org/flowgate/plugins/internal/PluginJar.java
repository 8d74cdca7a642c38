package org.flowgate.plugins.internal;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import org.osgi.framework.Version;
import org.osgi.framework.VersionRange;

/** A drop-in that has passed the checks which both hosts share, so that they refuse alike. */
record PluginJar(Path path, BundleHeaders headers, List<PluginXml.Declaration> declarations) {
  /** Opens a jar; the message of a failure is the cause, in words for the user. */
  static PluginJar read(Path path) throws IOException {
    if (!Files.isRegularFile(path) || !Files.isReadable(path)) {
      throw new IOException("it is not a readable file");
    }
    try (JarFile jar = new JarFile(path.toFile(), false)) {
      Manifest manifest = jar.getManifest();
      BundleHeaders headers =
          new BundleHeaders((manifest == null ? new Manifest() : manifest).getMainAttributes());
      if (headers.name().isEmpty()) {
        throw new IOException("it is not a plug-in: its manifest has no Bundle-SymbolicName");
      }
      checkVersions(headers);
      ZipEntry pluginXml = jar.getEntry("plugin.xml");
      if (pluginXml == null) {
        return new PluginJar(path, headers, List.of());
      }
      if (!headers.singleton()) {
        throw new IOException("its Bundle-SymbolicName must end in ;singleton:=true");
      }
      try (InputStream in = jar.getInputStream(pluginXml)) {
        return new PluginJar(path, headers, PluginXml.read(in));
      }
    } catch (ZipException e) {
      throw new IOException("it is damaged or not a jar file", e);
    }
  }

  /** Fails if the host lacks a required bundle, or has it in a version that does not fit. */
  void checkRequirements(Host host) throws IOException {
    for (BundleHeaders.Clause required : headers.clauses("Require-Bundle")) {
      if (required.optional()) {
        continue;
      }
      String present = host.versionOf(required.name()).orElse("");
      String range = required.parameter("bundle-version");
      if (present.isEmpty()) {
        throw new IOException("it needs " + required.name() + ", which is not installed");
      }
      if (!range.isEmpty() && !new VersionRange(range).includes(new Version(present))) {
        throw new IOException(
            "it needs " + required.name() + " " + range + ", but " + present + " is installed");
      }
    }
  }

  /** Returns the jar and temporary copies of the libraries that its Bundle-ClassPath nests. */
  List<URL> classpath() throws IOException {
    List<URL> urls = new ArrayList<>(List.of(path.toUri().toURL()));
    try (JarFile jar = new JarFile(path.toFile(), false)) {
      for (BundleHeaders.Clause clause : headers.clauses("Bundle-ClassPath")) {
        ZipEntry nested = jar.getEntry(clause.name());
        if (nested != null && !nested.isDirectory()) {
          Path copy = Files.createTempFile("flowgate-library", ".jar");
          copy.toFile().deleteOnExit();
          try (InputStream in = jar.getInputStream(nested)) {
            Files.copy(in, copy, StandardCopyOption.REPLACE_EXISTING);
          }
          urls.add(copy.toUri().toURL());
        }
      }
    }
    return urls;
  }

  private static void checkVersions(BundleHeaders headers) throws IOException {
    try {
      Version.parseVersion(headers.version());
      for (BundleHeaders.Clause required : headers.clauses("Require-Bundle")) {
        String range = required.parameter("bundle-version");
        if (!range.isEmpty()) {
          VersionRange.valueOf(range);
        }
      }
    } catch (IllegalArgumentException e) {
      throw new IOException("its manifest has an " + e.getMessage(), e);
    }
  }
}
