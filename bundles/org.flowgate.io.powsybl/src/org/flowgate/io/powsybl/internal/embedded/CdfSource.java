package org.flowgate.io.powsybl.internal.embedded;

import com.powsybl.ieeecdf.converter.IeeeCdfImporter;
import com.powsybl.ieeecdf.model.IeeeCdfBranch;
import com.powsybl.ieeecdf.model.IeeeCdfBus;
import com.powsybl.ieeecdf.model.IeeeCdfModel;
import com.powsybl.ieeecdf.model.IeeeCdfReader;
import com.powsybl.iidm.network.Network;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.flowgate.io.internal.Complex;
import org.flowgate.io.internal.Inputs;
import org.flowgate.model.Branch;
import org.flowgate.model.Bus;
import org.flowgate.model.file.CaseException;

/** Reads the IEEE Common Data Format. */
public final class CdfSource extends NetworkSource {
  private final List<IeeeCdfBus> buses = new ArrayList<>();
  private final List<IeeeCdfBranch> branches = new ArrayList<>();
  private double baseMva;

  public CdfSource() {
    super("in the IEEE Common Data Format", IdStyle.NUMBERS);
  }

  @Override
  Network load(Path file, Consumer<String> notes) throws CaseException, IOException {
    String text = Inputs.text(file, notes);
    if (!text.contains("BUS DATA FOLLOWS")) {
      throw new CaseException(
          file.toString(), "", "unknown format; as IEEE CDF it would have a line BUS DATA FOLLOWS");
    }
    int branchData = text.indexOf("BRANCH DATA FOLLOWS");
    if (branchData < 0
        || text.indexOf("\n-999", branchData) < 0 && text.indexOf("\r-999", branchData) < 0) {
      throw new CaseException(
          file.toString(), "", "the branch data do not end with -999; is the file cut short?");
    }
    IeeeCdfModel source = new IeeeCdfReader().read(new BufferedReader(new StringReader(text)));
    baseMva = source.getTitle().getMvaBase();
    buses.addAll(source.getBuses());
    branches.addAll(source.getBranches());
    return parse(new IeeeCdfImporter(), "txt", text, Map.of());
  }

  /**
   * PowSyBl reads areas, ratings, ranges and the losses of shunts, but leaves them out of its
   * network.
   */
  @Override
  void complete(NetworkMapping mapping) {
    for (IeeeCdfBus bus : buses) {
      mapping.buses().group(bus.getNumber(), bus.getAreaNumber(), bus.getLossZoneNumber());
      mapping.buses().numbered(bus.getNumber()).ifPresent(own -> complete(mapping, own, bus));
    }
    Map<String, Deque<Branch>> parallel = new HashMap<>();
    for (Branch branch : mapping.model().getBranches()) {
      String ends = branch.getFrom().getId() + "-" + branch.getTo().getId();
      parallel.computeIfAbsent(ends, key -> new ArrayDeque<>()).add(branch);
    }
    for (IeeeCdfBranch source : branches) {
      String ends = source.getTapBusNumber() + "-" + source.getzBusNumber();
      Branch branch = parallel.getOrDefault(ends, new ArrayDeque<>()).poll();
      if (branch != null) {
        complete(branch, source);
        if (source.getType() == IeeeCdfBranch.Type.VARIABLE_TAP_FOR_VOLTAVE_CONTROL
            || source.getType() == IeeeCdfBranch.Type.VARIABLE_TAP_FOR_REACTIVE_POWER_CONTROL) {
          mapping.remarks().add(MappedBranches.FIXED_TAPS, branch.getId());
        }
      }
    }
  }

  private void complete(NetworkMapping mapping, Bus bus, IeeeCdfBus source) {
    if (source.getBaseVoltage() == 0) {
      bus.setNominalKv(null);
    }
    if (source.getShuntConductance() != 0) {
      Complex admittance =
          new Complex(source.getShuntConductance() * baseMva / mapping.model().getBaseMva(), 0);
      new MappedInjections(mapping).addShunt(bus, "S" + bus.getId(), admittance);
    }
  }

  private static void complete(Branch branch, IeeeCdfBranch source) {
    if (source.getType() == IeeeCdfBranch.Type.VARIABLE_PHASE_ANGLE_FOR_ACTIVE_POWER_CONTROL
        && source.getMinTapOrPhaseShift() < source.getMaxTapOrPhaseShift()) {
      branch.setMinShiftDeg(source.getMinTapOrPhaseShift());
      branch.setMaxShiftDeg(source.getMaxTapOrPhaseShift());
      branch.setTapStepDeg(source.getStepSize());
    }
    if (source.getRating1() > 0) {
      branch.setRatingMva(source.getRating1());
    }
    if (source.getRating2() > 0) {
      branch.setShortTermRatingMva((double) source.getRating2());
    }
    if (source.getRating3() > 0) {
      branch.setEmergencyRatingMva((double) source.getRating3());
    }
  }
}
