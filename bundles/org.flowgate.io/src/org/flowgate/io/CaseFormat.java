package org.flowgate.io;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.flowgate.model.Case;
import org.flowgate.model.file.CaseException;

/** A file format, contributed to the extension point {@code org.flowgate.io.formats}. */
public interface CaseFormat {
  /** The name in file dialogs, such as "MATPOWER case". */
  String name();

  /** The extensions in lower case and without the dot. The empty one stands for a folder. */
  List<String> extensions();

  /**
   * Tells from its content whether a file or folder is of this format, whatever its name. It may be
   * asked about any file, so it reads only the first few kilobytes. A damaged or too new file of
   * this format counts, so that {@link #read} can say what is wrong with it.
   */
  default Recognition recognise(Path file) throws IOException {
    return Recognition.UNKNOWN;
  }

  /**
   * Reads a case. It need not be valid: the caller validates it.
   *
   * @param notes takes one sentence for each thing that was assumed or dropped
   */
  Case read(Path file, Consumer<String> notes) throws CaseException;

  /** Reads a case with a stated decimal mark. Only a format of tables needs to implement this. */
  default Case read(Path file, DecimalMark mark, Consumer<String> notes) throws CaseException {
    return read(file, notes);
  }

  /** Whether {@link #write} is implemented. */
  default boolean canWrite() {
    return false;
  }

  /**
   * Writes a case without changing it. A failed write should leave an old file whole.
   *
   * @param notes takes one sentence for each thing that the format cannot hold
   */
  default void write(Case model, Path file, Consumer<String> notes) throws CaseException {
    throw new CaseException(file.toString(), "", name() + " files can be read but not written");
  }
}
