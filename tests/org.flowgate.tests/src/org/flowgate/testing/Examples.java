package org.flowgate.testing;

import java.nio.file.Path;
import org.flowgate.io.Cases;
import org.flowgate.model.Case;
import org.flowgate.model.file.CaseException;

/** The shipped examples, by their name without the extension. */
public final class Examples {
  private Examples() {}

  public static Path path(String name) {
    return Path.of(System.getProperty("flowgate.root"), "examples", name + ".flowgate");
  }

  public static Case load(String name) {
    return read(path(name));
  }

  static Case read(Path file) {
    try {
      return Cases.read(file).model();
    } catch (CaseException e) {
      throw new AssertionError(e.getMessage(), e);
    }
  }
}
