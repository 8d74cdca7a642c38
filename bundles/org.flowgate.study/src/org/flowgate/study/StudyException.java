package org.flowgate.study;

import java.io.IOException;
import java.nio.file.Path;
import org.flowgate.model.file.CaseException;

/** A study that cannot start or go on. The message is meant for the user. */
public class StudyException extends Exception {
  private static final long serialVersionUID = 1;

  public StudyException(String message) {
    super(message);
  }

  public static StudyException unreadable(Path file, IOException cause) {
    return new StudyException(
        String.valueOf(CaseException.unreadable(file.toString(), cause).getMessage()));
  }

  public static StudyException unwritable(Path file, IOException cause) {
    return new StudyException(
        String.valueOf(CaseException.unwritable(file.toString(), cause).getMessage()));
  }
}
