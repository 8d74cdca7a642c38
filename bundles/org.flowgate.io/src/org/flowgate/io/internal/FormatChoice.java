package org.flowgate.io.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.flowgate.io.CaseFormat;
import org.flowgate.io.Recognition;
import org.flowgate.model.file.CaseException;

/** Chooses the format of one file or folder. */
public final class FormatChoice {
  private static final String FOLDER = "";

  /** A plug-in that goes by the extension alone cannot take these over. */
  private static final Set<String> RESERVED = Set.of("flowgate", "m", "raw", "xlsx", "csv", FOLDER);

  private final List<CaseFormat> formats;
  private final Path file;
  private final String extension;

  public FormatChoice(List<CaseFormat> formats, Path file) {
    this.formats = List.copyOf(formats);
    this.file = file;
    String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
    int dot = name.lastIndexOf('.');
    extension = dot < 0 ? FOLDER : name.substring(dot + 1);
  }

  /** The content decides. If no format knows it, the extension says whose complaint is heard. */
  public CaseFormat forReading() throws CaseException {
    List<CaseFormat> named = with(extension);
    return first(RESERVED.contains(extension) ? List.of() : named, Recognition.UNKNOWN)
        .or(() -> first(named, Recognition.YES))
        .or(() -> first(formats, Recognition.YES))
        .or(() -> Files.isDirectory(file) ? with(FOLDER).stream().findFirst() : Optional.empty())
        .or(() -> named.stream().filter(format -> !extension.equals(FOLDER)).findFirst())
        .orElseThrow(() -> refusal("unknown format; Flowgate reads ", formats));
  }

  /** A folder that holds a case keeps its format, since the tables of two would mix. */
  public CaseFormat forWriting() throws CaseException {
    boolean folder = Files.isDirectory(file);
    List<CaseFormat> named = with(extension);
    List<CaseFormat> writers = formats.stream().filter(CaseFormat::canWrite).toList();
    String cause =
        named.isEmpty()
            ? "unknown format"
            : named.get(0).name() + " files can be read but not written";
    return first(folder ? writers : List.of(), Recognition.YES)
        .or(() -> named.stream().filter(CaseFormat::canWrite).findFirst())
        .or(() -> folder ? with(FOLDER).stream().findFirst() : Optional.empty())
        .orElseThrow(() -> refusal(cause + "; Flowgate writes ", writers));
  }

  private List<CaseFormat> with(String wanted) {
    return formats.stream().filter(format -> format.extensions().contains(wanted)).toList();
  }

  private Optional<CaseFormat> first(List<CaseFormat> among, Recognition wanted) {
    return among.stream().filter(format -> recognition(format) == wanted).findFirst();
  }

  private Recognition recognition(CaseFormat format) {
    try {
      return format.recognise(file);
    } catch (IOException | RuntimeException | LinkageError e) {
      // One format's fault must not bar the others. Reading reports a file that cannot be read.
      return Recognition.NO;
    }
  }

  private CaseException refusal(String cause, List<CaseFormat> among) {
    if (Files.exists(file) && !Files.isReadable(file)) {
      return new CaseException(file.toString(), "", "cannot be read: permission denied");
    }
    String known = among.stream().map(FormatChoice::describe).collect(Collectors.joining(", "));
    return new CaseException(file.toString(), "", cause + known);
  }

  private static String describe(CaseFormat format) {
    return format.extensions().stream()
        .filter(each -> !each.equals(FOLDER))
        .findFirst()
        .map(usual -> "." + usual + " (" + format.name() + ")")
        .orElse(format.name());
  }
}
