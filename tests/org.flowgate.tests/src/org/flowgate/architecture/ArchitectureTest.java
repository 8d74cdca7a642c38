package org.flowgate.architecture;

import static java.util.Map.entry;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.jar.Manifest;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.flowgate.market.Scheme;
import org.flowgate.market.run.Schemes;
import org.flowgate.plugins.Product;
import org.flowgate.plugins.internal.BundleHeaders;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Keeps the dependency directions of docs/architecture.md. The compiler enforces the manifests. */
class ArchitectureTest {
  private static final Path ROOT = Path.of(System.getProperty("flowgate.root"));
  private static final String PREFIX = "org.flowgate.";

  /** What each bundle may use, besides whatever those may use. */
  private static final Map<String, List<String>> MAY_USE =
      Map.ofEntries(
          entry("plugins", List.of()),
          entry("numerics", List.of()),
          entry("sheets", List.of("model")),
          entry("model", List.of()),
          entry("gef.compat", List.of()),
          entry("model.edit", List.of("grid")),
          entry("io", List.of("model", "sheets", "plugins")),
          entry("io.netcdf", List.of("io")),
          entry("io.powsybl", List.of("io")),
          entry("grid", List.of("model", "numerics")),
          entry("market", List.of("grid", "plugins")),
          entry("schemes", List.of("market")),
          entry("rights", List.of("market")),
          entry("drawing", List.of("market")),
          entry("report", List.of("drawing", "sheets")),
          entry("study", List.of("report", "io")),
          entry("conformance", List.of("market")),
          entry("cli", List.of("study", "conformance")),
          entry("diagram", List.of("drawing", "model.edit")),
          entry("ui", List.of("diagram", "study")));

  private static final Set<String> WITH_WIDGETS = Set.of("ui", "diagram", "gef.compat");

  record Bundle(String name, Path folder, BundleHeaders headers) {
    String layer() {
      return name.startsWith("schemes.") ? "schemes" : name;
    }

    /** The bundles that it requires and the packages that it imports. */
    List<String> needs() {
      return Stream.of("Require-Bundle", "Import-Package", "Fragment-Host")
          .flatMap(header -> headers.clauses(header).stream())
          .map(BundleHeaders.Clause::name)
          .toList();
    }

    List<Path> sources() throws IOException {
      try (Stream<Path> files = Files.walk(folder.resolve("src"))) {
        return files.filter(file -> file.toString().endsWith(".java")).toList();
      }
    }

    @Override
    public String toString() {
      return name;
    }
  }

  static List<Bundle> bundles() throws IOException {
    List<Bundle> bundles = new ArrayList<>();
    try (Stream<Path> folders = Files.list(ROOT.resolve("bundles"))) {
      for (Path folder : folders.sorted().toList()) {
        Path manifest = folder.resolve("META-INF/MANIFEST.MF");
        if (Files.exists(manifest)) {
          try (InputStream in = Files.newInputStream(manifest)) {
            BundleHeaders headers = new BundleHeaders(new Manifest(in).getMainAttributes());
            bundles.add(new Bundle(headers.name().substring(PREFIX.length()), folder, headers));
          }
        }
      }
    }
    return bundles;
  }

  @ParameterizedTest
  @MethodSource("bundles")
  void usesOnlyLowerLayers(Bundle bundle) {
    assertTrue(MAY_USE.containsKey(bundle.layer()), "give the new bundle its place in MAY_USE");
    Set<String> allowed = below(bundle.layer());
    for (String needed : bundle.needs()) {
      assertTrue(
          !needed.startsWith(PREFIX) || allowed.contains(needed.substring(PREFIX.length())),
          needed);
    }
  }

  @ParameterizedTest
  @MethodSource("bundles")
  void onlyTheWorkbenchTouchesWidgetsAndOnlyTheDiagramTouchesGef(Bundle bundle) {
    for (String needed : bundle.needs()) {
      if (needed.matches("org\\.eclipse\\.(swt|jface|ui|e4).*")) {
        assertTrue(WITH_WIDGETS.contains(bundle.name()), needed);
      } else if (needed.matches("org\\.eclipse\\.(gef|draw2d).*")) {
        assertTrue(Set.of("diagram", "gef.compat").contains(bundle.name()), needed);
      }
    }
  }

  @ParameterizedTest
  @MethodSource("bundles")
  void keepsInternalPackagesFromOutsidersAndFromSchemes(Bundle bundle) {
    for (BundleHeaders.Clause export : bundle.headers().clauses("Export-Package")) {
      String friends = export.parameter("x-friends");
      if (export.name().contains(".internal")) {
        assertTrue(
            !friends.isEmpty() || export.parameter("x-internal").equals("true"), export.name());
      }
      assertFalse(friends.contains(PREFIX + "schemes."), "schemes use the public API: " + export);
    }
  }

  @ParameterizedTest
  @MethodSource("bundles")
  void usesNoPackageThatIsClosedToIt(Bundle bundle) throws IOException {
    Set<String> imported = new TreeSet<>();
    for (Path source : bundle.sources()) {
      Matcher line =
          Pattern.compile("^import (?:static )?([a-z0-9.]+)\\.[A-Z]", Pattern.MULTILINE)
              .matcher(Files.readString(source));
      line.results().forEach(match -> imported.add(match.group(1)));
    }
    for (Bundle other : bundles()) {
      for (BundleHeaders.Clause export : other.headers().clauses("Export-Package")) {
        List<String> friends = List.of(export.parameter("x-friends").split("\\s*,\\s*"));
        boolean open = friends.equals(List.of("")) && export.parameter("x-internal").isEmpty();
        boolean admitted =
            open || other.name().equals(bundle.name()) || friends.contains(PREFIX + bundle.name());
        assertTrue(admitted || !imported.contains(export.name()), export.name());
      }
    }
  }

  @ParameterizedTest
  @MethodSource("bundles")
  void onlySchemesNameAScheme(Bundle bundle) throws IOException {
    List<Scheme> schemes = Schemes.installed().all();
    assertFalse(schemes.isEmpty());
    for (Path source : bundle.layer().equals("schemes") ? List.<Path>of() : bundle.sources()) {
      String code = Files.readString(source).replaceAll("(?s)/\\*.*?\\*/", "");
      for (Scheme scheme : schemes) {
        assertFalse(code.contains('"' + scheme.id() + '"'), source + " names " + scheme.id());
      }
    }
  }

  @ParameterizedTest
  @MethodSource("bundles")
  void everyPackageIsNullChecked(Bundle bundle) throws IOException {
    for (Path source : bundle.name().equals("gef.compat") ? List.<Path>of() : bundle.sources()) {
      Path info = source.resolveSibling("package-info.java");
      assertTrue(
          Files.exists(info) && Files.readString(info).contains("NonNullByDefault\npackage"),
          info::toString);
    }
  }

  @ParameterizedTest
  @MethodSource("bundles")
  void isShippedWithTheVersionOfTheProduct(Bundle bundle) throws IOException {
    String feature = Files.readString(ROOT.resolve("features/org.flowgate.feature/feature.xml"));
    assertTrue(feature.contains('"' + PREFIX + bundle.name() + '"'), "not in feature.xml");
    assertEquals(
        Product.version() + ".qualifier", bundle.headers().attributes().getValue("Bundle-Version"));
  }

  private static Set<String> below(String layer) {
    Set<String> layers = new TreeSet<>(MAY_USE.get(layer));
    MAY_USE.get(layer).forEach(lower -> layers.addAll(below(lower)));
    return layers;
  }
}
