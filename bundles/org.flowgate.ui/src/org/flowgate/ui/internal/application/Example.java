package org.flowgate.ui.internal.application;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.ILog;
import org.flowgate.drawing.Drawing;
import org.flowgate.drawing.oneline.OneLine;
import org.flowgate.drawing.oneline.Overlay;
import org.flowgate.model.Case;
import org.flowgate.model.SchemeSetup;
import org.flowgate.model.file.CaseException;
import org.flowgate.model.file.CaseFiles;
import org.flowgate.plugins.Product;

/** A shipped case, as the welcome page presents it. */
record Example(Path file, String name, String summary, String description, Drawing picture) {
  private static final int PICTURE_WIDTH = 250;
  private static final int MARGIN = 8;
  private static final char NO_BREAK_HYPHEN = '\u2011';
  private static final String FIRST = "seven-bus.flowgate";

  /** Reads the examples beside the launcher. It takes a moment. */
  static List<Example> all() {
    Optional<Path> folder =
        Product.home().map(home -> home.resolve("examples")).filter(Files::isDirectory);
    List<Example> examples = new ArrayList<>();
    if (folder.isPresent()) {
      try (DirectoryStream<Path> files =
          Files.newDirectoryStream(folder.get(), "*." + CaseFiles.EXTENSION)) {
        files.forEach(file -> read(file).ifPresent(examples::add));
      } catch (IOException e) {
        ILog.of(Example.class).warn("Cannot list the examples", e);
      }
    }
    // The case that the manual starts with comes first.
    examples.sort(
        Comparator.comparing((Example each) -> !each.file().endsWith(FIRST))
            .thenComparing(Example::name));
    return examples;
  }

  private static Optional<Example> read(Path file) {
    try {
      Case model = CaseFiles.load(file);
      String schemes =
          model.getSetups().stream()
              .map(SchemeSetup::getSchemeId)
              .filter(Objects::nonNull)
              .distinct()
              .map(id -> id.replace('-', NO_BREAK_HYPHEN))
              .collect(Collectors.joining(", "));
      String summary =
          model.getBuses().size() + " buses" + (schemes.isEmpty() ? "" : " · " + schemes);
      return Optional.of(
          new Example(
              file,
              Objects.toString(model.getName(), String.valueOf(file.getFileName())),
              summary,
              Objects.toString(model.getDescription(), ""),
              OneLine.of(model).picture(Overlay.NONE, PICTURE_WIDTH)));
    } catch (CaseException e) {
      ILog.of(Example.class).warn("Cannot read an example", e);
      return Optional.empty();
    }
  }

  /** Returns the diagram, shrunk into the middle of a box. */
  Drawing thumbnail(int width, int height) {
    double scale =
        Math.min((width - 2 * MARGIN) / picture.width(), (height - 2 * MARGIN) / picture.height());
    double x = (width - scale * picture.width()) / 2;
    double y = (height - scale * picture.height()) / 2;
    return new Drawing(width, height, surface -> picture.paint(surface.transformed(scale, x, y)));
  }
}
