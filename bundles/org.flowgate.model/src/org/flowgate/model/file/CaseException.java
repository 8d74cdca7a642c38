package org.flowgate.model.file;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;

/**
 * A case that cannot be read or written. The message, {@code file, place: cause}, is meant for the
 * user.
 */
public final class CaseException extends Exception {
  private static final long serialVersionUID = 1L;

  /** The place, such as {@code line 12}, is empty when the whole file is at fault. */
  public CaseException(String file, String place, String cause) {
    super(file + (place.isEmpty() ? "" : ", " + place) + ": " + cause);
  }

  /** A file that the system would not let us read. */
  public static CaseException unreadable(String file, IOException cause) {
    boolean missing = cause instanceof NoSuchFileException;
    return new CaseException(
        file, "", missing ? "no such file" : "cannot be read: " + reason(cause));
  }

  /** A file that the system would not let us write. */
  public static CaseException unwritable(String file, IOException cause) {
    return new CaseException(file, "", "cannot be written: " + reason(cause));
  }

  /** A case that is within the limits but does not fit into this process. */
  public static CaseException outOfMemory(String file) {
    long megabytes = Runtime.getRuntime().maxMemory() >> 20;
    return new CaseException(
        file,
        "",
        "does not fit into the " + megabytes + " MB that Java may use; raise that with -Xmx");
  }

  private static String reason(IOException cause) {
    if (cause instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (cause instanceof NoSuchFileException) {
      return "its folder does not exist";
    }
    String reason =
        cause instanceof FileSystemException system ? system.getReason() : cause.getMessage();
    return reason == null ? "the system gave no reason" : reason;
  }
}
