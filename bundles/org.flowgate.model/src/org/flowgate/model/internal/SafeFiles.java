package org.flowgate.model.internal;

import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * Replaces files so that a write that fails, is killed or meets a full disk leaves the old content
 * whole: the new content goes to a file beside the target, reaches the disk, and is then renamed.
 */
public final class SafeFiles {
  /** Produces a file's content. It must flush what it wraps around the stream, not close it. */
  @FunctionalInterface
  public interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  private SafeFiles() {}

  /** Writes one file. A symbolic link is followed, and an old file's permissions are kept. */
  public static void write(Path file, Content content) throws IOException {
    if (Files.exists(file) && !Files.isRegularFile(file)) {
      // A pipe or a device has no old content to keep, and must not be renamed over.
      try (OutputStream out = Files.newOutputStream(file)) {
        content.writeTo(out);
      }
    } else {
      writeAll(Map.of(file, content));
    }
  }

  /** Writes several files, and replaces none of them until all have reached the disk. */
  public static void writeAll(Map<Path, Content> files) throws IOException {
    Map<Path, Path> drafts = new LinkedHashMap<>();
    try {
      for (Map.Entry<Path, Content> file : files.entrySet()) {
        Path target = Files.exists(file.getKey()) ? file.getKey().toRealPath() : file.getKey();
        Path draft =
            target.resolveSibling(
                ".flowgate-"
                    + ProcessHandle.current().pid()
                    + "-"
                    + Long.toHexString(System.nanoTime())
                    + ".tmp");
        try (FileChannel channel = FileChannel.open(draft, CREATE_NEW, WRITE)) {
          drafts.put(draft, target);
          // An interrupt from the keyboard skips the finally block below.
          draft.toFile().deleteOnExit();
          inheritPermissions(target, draft);
          OutputStream out = new BufferedOutputStream(Channels.newOutputStream(channel), 1 << 16);
          file.getValue().writeTo(out);
          out.flush();
          channel.force(true);
        }
      }
      for (Map.Entry<Path, Path> draft : drafts.entrySet()) {
        Files.move(draft.getKey(), draft.getValue(), StandardCopyOption.ATOMIC_MOVE);
      }
    } finally {
      for (Path draft : drafts.keySet()) {
        Files.deleteIfExists(draft);
      }
    }
  }

  /** Deletes what killed writes have left in a folder, to which nobody may be writing now. */
  public static void deleteDrafts(Path folder) throws IOException {
    if (Files.isDirectory(folder)) {
      try (DirectoryStream<Path> drafts = Files.newDirectoryStream(folder, ".flowgate-*.tmp")) {
        for (Path draft : drafts) {
          Files.deleteIfExists(draft);
        }
      }
    }
  }

  private static void inheritPermissions(Path target, Path draft) throws IOException {
    if (!Files.exists(target)) {
      return;
    }
    if (!Files.isWritable(target)) {
      throw new AccessDeniedException(target.toString());
    }
    PosixFileAttributeView posix = Files.getFileAttributeView(target, PosixFileAttributeView.class);
    if (posix != null) {
      Files.setPosixFilePermissions(draft, posix.readAttributes().permissions());
    }
  }
}
