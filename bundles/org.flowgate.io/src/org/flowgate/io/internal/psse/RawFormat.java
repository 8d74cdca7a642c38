package org.flowgate.io.internal.psse;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.flowgate.io.CaseFormat;
import org.flowgate.io.Recognition;
import org.flowgate.io.internal.Exports;
import org.flowgate.io.internal.FileHeads;
import org.flowgate.io.internal.Inputs;
import org.flowgate.io.internal.ReadingNotes;
import org.flowgate.io.internal.Remarks;
import org.flowgate.io.internal.SelfLoops;
import org.flowgate.model.Bus;
import org.flowgate.model.Case;
import org.flowgate.model.DcLink;
import org.flowgate.model.FlowgateFactory;
import org.flowgate.model.Generator;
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
    try {
      return read(raw, Inputs.newCase(file), notes);
    } catch (CaseException e) {
      throw raw.explained(e);
    }
  }

  private static Case read(RawFile raw, Case model, Consumer<String> notes) throws CaseException {
    if (!raw.title().isEmpty()) {
      model.setDescription(raw.title());
    }
    model.setBaseMva(raw.header().number(1, "SBASE", 100));
    if (model.getBaseMva() <= 0) {
      throw raw.header().error("SBASE must be above 0");
    }
    RawCase target = new RawCase(raw, model);
    new BusReader(target).read();
    InjectionReader injections = new InjectionReader(target);
    injections.read();
    GeneratorReader generators = new GeneratorReader(target);
    generators.read();
    injections.readFacts();
    new LineReader(target).read();
    new TransformerReader(target).read();
    DcReader links = new DcReader(target);
    links.read();
    if (raw.holdsChanges() && model.getBuses().stream().noneMatch(Bus::isReference)) {
      throw raw.header().error("there is no swing bus");
    }
    SelfLoops.open(model, target.remarks());
    StoredState state = new StoredState(model, generators.atLoadBuses());
    generators.control(state);
    if (!state.isSolution()) {
      injections.forgetStoredVoltages();
      target.forgetStoredVoltages(state);
    }
    links.settle(state.isSolution());
    listDropped(target);
    ReadingNotes.askForBids(notes, "RAW files hold no costs.");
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
    Exports.writeText(file, new RawWriter(withConverterControls(model)).write(notes));
  }

  /**
   * A DC link is written as two loads, so generators of 0 MW must hold its converters' voltages.
   */
  private static Case withConverterControls(Case model) {
    Case copy = model.getDcLinks().isEmpty() ? model : EcoreUtil.copy(model);
    for (DcLink link : copy.getDcLinks()) {
      if (Exports.isLive(link)) {
        addControl(
            copy, link.getFrom(), link.getFromMvar(), link.getFromMinMvar(), link.getFromMaxMvar());
        addControl(copy, link.getTo(), link.getToMvar(), link.getToMinMvar(), link.getToMaxMvar());
      }
    }
    return copy;
  }

  private static void addControl(
      Case model, Bus bus, double stored, @Nullable Double min, @Nullable Double max) {
    Generator unit = FlowgateFactory.eINSTANCE.createGenerator();
    unit.setBus(bus);
    unit.setMinMvar(min == null ? 0 : min - stored);
    unit.setMaxMvar(max == null ? 0 : max - stored);
    unit.setVoltageSetpoint(Exports.expectedVoltage(model, bus));
    if (unit.getMaxMvar() > unit.getMinMvar()) {
      model.getGenerators().add(unit);
    }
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
