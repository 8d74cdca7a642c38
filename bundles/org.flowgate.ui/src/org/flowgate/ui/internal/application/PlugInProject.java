package org.flowgate.ui.internal.application;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.flowgate.market.run.Schemes;
import org.flowgate.plugins.Product;
import org.flowgate.ui.internal.widgets.Background;
import org.flowgate.ui.internal.widgets.Dialogs;
import org.osgi.framework.FrameworkUtil;

/** Writes the project of a scheme plug-in that builds against this installation. */
public final class PlugInProject {
  private static final String TITLE = "New Scheme Plug-in";
  private static final List<String> FILES =
      List.of("README.md", "build", "build.bat", "plugin.xml", "META-INF/MANIFEST.MF");

  private PlugInProject() {}

  static void ask() {
    Dialogs.askText(
            TITLE,
            "What is the scheme called? You then choose the folder in which its project is made.",
            "Pay as bid",
            PlugInProject::objection)
        .ifPresent(
            name ->
                Dialogs.chooseFolder(TITLE)
                    .ifPresent(
                        parent ->
                            Background.run(
                                "Writing the project",
                                () ->
                                    write(
                                        name,
                                        parent,
                                        Product.home()
                                            .orElseThrow(
                                                () ->
                                                    new IOException(
                                                        "This workbench was not started from an installation."))),
                                folder ->
                                    Dialogs.inform(
                                        TITLE,
                                        "The project is in "
                                            + folder
                                            + ".\n\nIts scheme works as it is. Run the build script there, and add the jar in its target folder through Help > Add Plug-in. README.md says more."))));
  }

  /**
   * The name goes into source code, XML and scripts, so it keeps to what is safe in all of them.
   */
  private static String objection(String name) {
    if (!name.matches("[A-Za-z][A-Za-z0-9 -]{0,39}")) {
      return "Start with a letter, and use up to 40 plain letters, digits, spaces and hyphens.";
    }
    return Schemes.installed().all().stream().anyMatch(scheme -> scheme.id().equals(idOf(name)))
        ? "A scheme with the id " + idOf(name) + " is installed already."
        : "";
  }

  /**
   * Writes the project into a new folder, and returns that.
   *
   * @param home the installation, whose libraries the project is compiled against
   */
  public static Path write(String name, Path parent, Path home) throws IOException {
    String id = idOf(name);
    Path folder = parent.resolve(id);
    if (Files.exists(folder)) {
      throw new IOException(
          folder + " exists already, and was left as it is. Choose another name or folder.");
    }
    String type =
        Stream.of(id.split("-"))
                .map(word -> word.substring(0, 1).toUpperCase(Locale.ROOT) + word.substring(1))
                .collect(Collectors.joining())
            + "Scheme";
    String installed = home.toAbsolutePath().normalize().toString();
    Map<String, String> values =
        Map.of(
            "@NAME@",
            name,
            "@ID@",
            id,
            "@CLASS@",
            type,
            "@PACKAGE@",
            "com.example." + type.toLowerCase(Locale.ROOT),
            "@FOLDER@",
            type.toLowerCase(Locale.ROOT),
            "@VERSION@",
            Product.version(),
            "@HOME_SH@",
            installed.replace("'", "'\\''"),
            "@HOME_BAT@",
            installed.replace("%", "%%"));
    for (String file : FILES) {
      copy(file, folder.resolve(file), values);
    }
    copy(
        "Scheme.java",
        folder.resolve("src/com/example/" + type.toLowerCase(Locale.ROOT) + "/" + type + ".java"),
        values);
    if (folder.getFileSystem().supportedFileAttributeViews().contains("posix")) {
      Files.setPosixFilePermissions(
          folder.resolve("build"), PosixFilePermissions.fromString("rwxr-xr-x"));
    }
    return folder;
  }

  private static String idOf(String name) {
    return String.join("-", name.toLowerCase(Locale.ROOT).split("[ -]+"));
  }

  private static void copy(String template, Path file, Map<String, String> values)
      throws IOException {
    String resource = "template/" + template.replaceFirst(".*/", "") + ".txt";
    try (InputStream in =
        Objects.requireNonNull(FrameworkUtil.getBundle(PlugInProject.class).getEntry(resource))
            .openStream()) {
      String text =
          Pattern.compile("@[A-Z_]+@")
              .matcher(new String(in.readAllBytes(), StandardCharsets.UTF_8))
              .replaceAll(key -> Matcher.quoteReplacement(values.getOrDefault(key.group(), "")));
      Files.createDirectories(file.resolveSibling(""));
      Files.writeString(file, text.replaceAll("\r?\n", template.endsWith(".bat") ? "\r\n" : "\n"));
    }
  }
}
