package org.flowgate.sheets;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;

/** A file that cannot be read. The message, {@code file, place: cause}, is meant for the user. */
public final class SheetException extends Exception {
  private static final long serialVersionUID = 1L;

  private final String file;
  private final String place;
  private final String reason;
  private final boolean aboutMark;

  /** The place, such as {@code row 3, column B}, is empty when the whole file is at fault. */
  public SheetException(String file, String place, String reason) {
    this(file, place, reason, false);
  }

  private SheetException(String file, String place, String reason, boolean aboutMark) {
    super(file + (place.isEmpty() ? "" : ", " + place) + ": " + reason);
    this.file = file;
    this.place = place;
    this.reason = reason;
    this.aboutMark = aboutMark;
  }

  SheetException aboutDecimalMark() {
    return new SheetException(file, place, reason, true);
  }

  /** Whether stating the decimal mark, or the other one, may let the file be read. */
  public boolean isAboutDecimalMark() {
    return aboutMark;
  }

  static SheetException unreadable(String file, IOException cause) {
    String reason = "cannot be read: " + cause.getMessage();
    if (cause instanceof NoSuchFileException) {
      reason = "no such file";
    } else if (cause instanceof AccessDeniedException) {
      reason = "permission denied";
    }
    return new SheetException(file, "", reason);
  }

  /** The file as the user named it. */
  public String file() {
    return file;
  }

  /** Where in the file the fault is; may be empty. */
  public String place() {
    return place;
  }

  /** What is wrong, without file and place. */
  public String reason() {
    return reason;
  }
}
