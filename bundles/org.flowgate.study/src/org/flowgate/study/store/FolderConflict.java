package org.flowgate.study.store;

import org.flowgate.study.StudyException;

/** A folder holds something other than the study that was asked for. Starting over replaces it. */
public final class FolderConflict extends StudyException {
  private static final long serialVersionUID = 1;

  FolderConflict(String message) {
    super(message);
  }
}
