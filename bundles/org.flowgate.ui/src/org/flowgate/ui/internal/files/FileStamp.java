package org.flowgate.ui.internal.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.concurrent.TimeUnit;

/** What tells one version of a file from another. */
record FileStamp(long modifiedNanos, long size) {
  static final FileStamp MISSING = new FileStamp(0, -1);

  static FileStamp of(Path file) {
    try {
      BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
      return new FileStamp(
          attributes.lastModifiedTime().to(TimeUnit.NANOSECONDS), attributes.size());
    } catch (IOException e) {
      return MISSING;
    }
  }
}
