package org.flowgate.io.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.flowgate.io.CaseFormat;
import org.flowgate.io.Recognition;
import org.flowgate.model.Case;
import org.flowgate.model.file.CaseException;
import org.flowgate.model.file.CaseFiles;

/** Flowgate's own files. */
public final class NativeFormat implements CaseFormat {
  @Override
  public String name() {
    return "Flowgate case";
  }

  @Override
  public List<String> extensions() {
    return List.of(CaseFiles.EXTENSION);
  }

  @Override
  public Recognition recognise(Path file) throws IOException {
    return FileHeads.match(file, "<flowgate:Case\\b");
  }

  @Override
  public Case read(Path file, Consumer<String> notes) throws CaseException {
    return CaseFiles.load(file);
  }

  @Override
  public boolean canWrite() {
    return true;
  }

  @Override
  public void write(Case model, Path file, Consumer<String> notes) throws CaseException {
    CaseFiles.save(model, file);
  }
}
