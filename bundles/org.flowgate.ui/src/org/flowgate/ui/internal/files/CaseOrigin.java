package org.flowgate.ui.internal.files;

import java.nio.file.Path;

/**
 * Where a case came from.
 *
 * @param path its file; for a new, imported or example case only the source of its name
 * @param stamp the version of the file that was last read or written
 */
public record CaseOrigin(Kind kind, Path path, FileStamp stamp) {
  /** Only a case of the kind {@link #FILE} is saved without asking where. */
  public enum Kind {
    FILE,
    NEW,
    IMPORT,
    EXAMPLE
  }

  static CaseOrigin without(Kind kind, Path path) {
    return new CaseOrigin(kind, path, FileStamp.MISSING);
  }

  /** Notes the version that the file has now. */
  static CaseOrigin ofFile(Path file) {
    return new CaseOrigin(Kind.FILE, file, FileStamp.of(file));
  }

  public boolean isFile() {
    return kind == Kind.FILE;
  }

  /** Returns the text of the editor's tab. */
  public String name() {
    return switch (kind) {
      case FILE -> String.valueOf(path.getFileName());
      case NEW -> stem();
      case IMPORT -> stem() + " (imported)";
      case EXAMPLE -> stem() + " (example)";
    };
  }

  /** Returns a file of the same name with another ending, in a folder that the user owns. */
  public Path proposal(String ending) {
    String name = stem() + ending;
    return kind == Kind.FILE || kind == Kind.IMPORT
        ? path.resolveSibling(name)
        : RecentFiles.folder().resolve(name);
  }

  private String stem() {
    return String.valueOf(path.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
  }
}
