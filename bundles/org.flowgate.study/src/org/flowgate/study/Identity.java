package org.flowgate.study;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.CodeSource;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.ZipFile;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.flowgate.grid.Grid;
import org.flowgate.market.Option;
import org.flowgate.market.Options;
import org.flowgate.market.Scheme;
import org.flowgate.market.run.Schemes;
import org.flowgate.market.run.Setup;
import org.flowgate.market.run.SetupOptions;
import org.flowgate.model.Case;
import org.flowgate.model.file.CaseFiles;
import org.flowgate.model.internal.SafeFiles;
import org.flowgate.numerics.program.Program;
import org.flowgate.plugins.Dropins;
import org.flowgate.plugins.Product;
import org.flowgate.study.profile.Profiles;
import org.flowgate.study.profile.Target;
import org.flowgate.study.store.Settings;

/** Describes everything that the results of a study depend on, so that a change is noticed. */
final class Identity {
  /** What is loaded stays the same while the process lives, even if its file is replaced. */
  private static final Map<Path, String> CODE = new ConcurrentHashMap<>();

  private Identity() {}

  static Map<String, String> of(
      Case model, Profiles profiles, List<Setup> setups, Settings settings, Schemes schemes)
      throws IOException {
    Case bare = EcoreUtil.copy(model);
    bare.setDiagram(null);
    bare.getDiagrams().clear();
    bare.setName("");
    Map<String, String> parts = new LinkedHashMap<>();
    parts.put("the case", digest(out -> CaseFiles.save(bare, out)));
    List<String> targets = profiles.targets().stream().map(Target::describe).toList();
    parts.put(
        "the profiles",
        digest(profiles::writeTo) + profiles.periodMinutes() + digest(targets.toString()));
    parts.put(
        "the loads of the profiled zones",
        digest(
            profiles.targets().stream()
                .filter(target -> target.kind() == Target.Kind.ZONE)
                .map(Target::loads)
                .toList()
                .toString()));
    parts.put("whether units run down to zero", String.valueOf(settings.runDownToZero()));
    parts.put("whether element tables are written", String.valueOf(settings.elementTables()));
    parts.put("the windows", settings.windows().describe());
    parts.put("the gap", String.valueOf(settings.windows().gapPercent()));
    parts.put("whether outages are audited", String.valueOf(settings.auditOutages()));
    parts.put(
        "the list of schemes",
        setups.stream().map(setup -> List.of(setup.schemeId(), setup.label())).toList().toString());
    for (Setup setup : setups) {
      parts.put(
          "what " + setup.label() + " may relax",
          setup.options().getOrDefault(Options.OR_ELSE, ""));
      List<Option<?>> declared =
          schemes.find(setup.schemeId()).map(SetupOptions::of).orElse(List.of());
      Options.of(declared, setup.options())
          .values()
          .forEach(
              (id, value) ->
                  parts.put("the option " + id + " of " + setup.label(), value.toString()));
    }
    parts.putAll(ofCode(setups, schemes));
    return parts;
  }

  /** The part that describes the program and its plug-ins, which every machine can work out. */
  static Map<String, String> ofCode(List<Setup> setups, Schemes schemes) {
    Map<String, String> parts = new LinkedHashMap<>();
    parts.put(
        "Flowgate itself",
        Stream.of(Program.class, Grid.class, Scheme.class, Identity.class)
            .map(type -> location(type).map(Identity::ofJar).orElse(Product.version()))
            .collect(Collectors.joining()));
    for (Setup setup : setups) {
      parts.put(
          "the plug-in of " + setup.schemeId(),
          schemes.find(setup.schemeId()).map(Identity::ofPlugin).orElse("missing"));
    }
    return parts;
  }

  /** One drop-in may use another, so all of them count for a scheme that comes from one. */
  private static String ofPlugin(Scheme scheme) {
    Optional<String> own = location(scheme.getClass()).map(Identity::ofJar);
    List<String> dropins = Dropins.jars().stream().map(Identity::ofJar).sorted().toList();
    return own.filter(dropins::contains).isPresent()
        ? own.get() + dropins
        : own.orElse(scheme.getClass().getName());
  }

  private static Optional<Path> location(Class<?> type) {
    return Optional.ofNullable(type.getProtectionDomain().getCodeSource())
        .map(CodeSource::getLocation)
        .filter(url -> url.getProtocol().equals("file"))
        .map(Identity::path);
  }

  private static Path path(URL url) {
    try {
      return Path.of(url.toURI());
    } catch (URISyntaxException e) {
      // Equinox leaves the spaces in its locations unescaped.
      return new File(url.getPath()).toPath();
    }
  }

  private static String ofJar(Path jar) {
    return CODE.computeIfAbsent(
        jar,
        key -> {
          try {
            return digest(
                (Files.isDirectory(jar) ? classChecksums(jar) : entryChecksums(jar)).toString());
          } catch (IOException e) {
            return "unreadable";
          }
        });
  }

  /** Leaves out time stamps and the manifest, which differ between builds of the same code. */
  private static Map<String, Long> entryChecksums(Path jar) throws IOException {
    Map<String, Long> checksums = new TreeMap<>();
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      zip.stream()
          .filter(entry -> !entry.isDirectory() && !entry.getName().startsWith("META-INF/"))
          .forEach(entry -> checksums.put(entry.getName(), entry.getCrc()));
    }
    return checksums;
  }

  private static Map<String, Long> classChecksums(Path folder) throws IOException {
    Map<String, Long> checksums = new TreeMap<>();
    try (Stream<Path> files = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
      for (Path file : files.filter(path -> path.toString().endsWith(".class")).toList()) {
        CRC32 crc = new CRC32();
        crc.update(Files.readAllBytes(file));
        checksums.put(folder.relativize(file).toString(), crc.getValue());
      }
    }
    return checksums;
  }

  private static String digest(String text) {
    return HexFormat.of().formatHex(sha256().digest(text.getBytes(UTF_8)));
  }

  private static String digest(SafeFiles.Content content) throws IOException {
    MessageDigest digest = sha256();
    content.writeTo(new DigestOutputStream(OutputStream.nullOutputStream(), digest));
    return HexFormat.of().formatHex(digest.digest());
  }

  private static MessageDigest sha256() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every Java has SHA-256", e);
    }
  }
}
