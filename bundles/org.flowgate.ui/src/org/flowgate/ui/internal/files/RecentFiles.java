package org.flowgate.ui.internal.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ILog;
import org.flowgate.model.edit.Subscription;
import org.flowgate.model.edit.Watched;
import org.flowgate.plugins.Product;

/** The files last opened or saved, newest first. They are kept in the user's folder. */
public final class RecentFiles {
  private static final int MOST = 8;
  private static final Watched<List<Path>> FILES = new Watched<>(load());

  private RecentFiles() {}

  public static List<Path> files() {
    return FILES.get();
  }

  /** Calls the watcher whenever the list changes. */
  public static Subscription watch(Consumer<List<Path>> watcher) {
    return FILES.watch(watcher);
  }

  /** Puts the file first. */
  public static void add(Path file) {
    store(
        Stream.concat(Stream.of(file.toAbsolutePath().normalize()), FILES.get().stream())
            .distinct()
            .limit(MOST)
            .toList());
  }

  public static void clear() {
    store(List.of());
  }

  /** Returns the folder in which file choosers start. */
  public static Path folder() {
    Path last = FILES.get().isEmpty() ? null : FILES.get().get(0).getParent();
    return last == null ? Path.of("").toAbsolutePath() : last;
  }

  private static Path list() {
    return Product.userHome().resolve("recent-files.txt");
  }

  private static List<Path> load() {
    try {
      return Files.readAllLines(list()).stream()
          .filter(line -> !line.isBlank())
          .limit(MOST)
          .map(Path::of)
          .toList();
    } catch (IOException | InvalidPathException e) {
      return List.of();
    }
  }

  private static void store(List<Path> files) {
    FILES.set(files);
    try {
      Files.createDirectories(Product.userHome());
      Files.write(list(), files.stream().map(Path::toString).toList());
    } catch (IOException e) {
      ILog.of(RecentFiles.class).warn("Cannot store the recent files", e);
    }
  }
}
