package org.flowgate.io.internal.rts;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.flowgate.io.CaseFormat;
import org.flowgate.io.DecimalMark;
import org.flowgate.io.Recognition;
import org.flowgate.io.internal.FileHeads;
import org.flowgate.model.Case;
import org.flowgate.model.file.CaseException;

/** RTS-GMLC's folder {@code SourceData}, with the day-ahead series that it points to. */
public final class RtsFormat implements CaseFormat {
  private static final String SOURCE_DATA = "SourceData";

  @Override
  public String name() {
    return "RTS-GMLC source data";
  }

  /** It has none of its own: only its content tells it from other folders. */
  @Override
  public List<String> extensions() {
    return List.of();
  }

  @Override
  public Recognition recognise(Path file) throws IOException {
    Optional<Path> folder = folder(file);
    return folder.isEmpty() || Files.exists(folder.get().resolve("buses.csv"))
        ? Recognition.NO
        : FileHeads.match(folder.get().resolve("gen.csv"), "(?i)GEN[ _]UID");
  }

  /** The folder above stands for it too. */
  private static Optional<Path> folder(Path file) {
    return Files.isDirectory(file.resolve(SOURCE_DATA))
        ? Optional.of(file.resolve(SOURCE_DATA))
        : FileHeads.tableFolder(file);
  }

  @Override
  public Case read(Path file, Consumer<String> notes) throws CaseException {
    return read(file, DecimalMark.DETECTED, notes);
  }

  @Override
  public Case read(Path file, DecimalMark mark, Consumer<String> notes) throws CaseException {
    RtsImport source = new RtsImport(folder(file).orElse(file), mark, notes);
    new RtsNetwork(source).read();
    RtsSeries series = new RtsSeries(source);
    new RtsUnits(source, series).read();
    series.addLoadsAndReserves();
    source.remarks().report(notes);
    return source.model();
  }
}
