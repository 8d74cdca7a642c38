package org.flowgate.io.internal.psse;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.flowgate.io.CaseFormat;
import org.flowgate.io.Recognition;
import org.flowgate.io.internal.Exports;
import org.flowgate.io.internal.FileHeads;
import org.flowgate.io.internal.Inputs;
import org.flowgate.io.internal.Remarks;
import org.flowgate.model.Case;
import org.flowgate.model.file.CaseException;

/** PSS/E's {@code .raw} power flow data. */
public final class RawFormat implements CaseFormat {
  @Override
  public String name() {
    return "PSS/E RAW";
  }

  @Override
  public List<String> extensions() {
    return List.of("raw");
  }

  @Override
  public Recognition recognise(Path file) throws IOException {
    // The first record is IC, SBASE and the version, after the comments of version 34 and later.
    return FileHeads.match(
        file, "\\A(@!.*\\R){0,9} *[01][ ,]+\\d+(\\.\\d*)?( *, *| +)[23]\\d *[,/\\r\\n]");
  }

  @Override
  public Case read(Path file, Consumer<String> notes) throws CaseException {
    RawFile raw = new RawFile(file.toString(), Inputs.text(file, notes), notes);
    Case model = Inputs.newCase(file);
    if (!raw.title().isEmpty()) {
      model.setDescription(raw.title());
    }
    model.setBaseMva(raw.header().number(1, "SBASE", 100));
    if (model.getBaseMva() <= 0) {
      throw raw.header().error("SBASE must be above 0");
    }
    RawCase target = new RawCase(raw, model);
    new BusReader(target).read();
    new InjectionReader(target).read();
    new LineReader(target).read();
    new TransformerReader(target).read();
    new DcReader(target).read();
    listDropped(target);
    notes.accept("RAW files hold no costs. " + Remarks.BIDS_ADVICE);
    target.remarks().report(notes);
    return model;
  }

  @Override
  public boolean canWrite() {
    return true;
  }

  @Override
  public void write(Case model, Path file, Consumer<String> notes) throws CaseException {
    Exports.requireReferences(model, file);
    Exports.writeText(file, new RawWriter(model).write(notes));
  }

  private static void listDropped(RawCase target) {
    RawFile raw = target.raw();
    for (Section section : List.of(Section.MULTI_TERMINAL_DC, Section.GNE)) {
      for (Line line : raw.lines(section)) {
        target
            .remarks()
            .add("The " + section.title() + " were dropped, which changes flows", line.text(0));
      }
    }
    for (Section section : List.of(Section.MULTI_SECTION, Section.TRANSFER, Section.OWNER)) {
      if (!raw.records(section).isEmpty()) {
        target.remarks().add(Remarks.UNUSED, section.title());
      }
    }
  }
}
