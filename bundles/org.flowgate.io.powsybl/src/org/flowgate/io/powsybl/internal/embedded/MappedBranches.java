package org.flowgate.io.powsybl.internal.embedded;

import com.powsybl.iidm.network.DanglingLine;
import com.powsybl.iidm.network.DanglingLineFilter;
import com.powsybl.iidm.network.Line;
import com.powsybl.iidm.network.LineCharacteristics;
import com.powsybl.iidm.network.PhaseTapChanger;
import com.powsybl.iidm.network.PhaseTapChangerHolder;
import com.powsybl.iidm.network.RatioTapChangerHolder;
import com.powsybl.iidm.network.Terminal;
import com.powsybl.iidm.network.ThreeWindingsTransformer;
import com.powsybl.iidm.network.TieLine;
import com.powsybl.iidm.network.TwoWindingsTransformer;
import java.util.DoubleSummaryStatistics;
import java.util.Objects;
import java.util.stream.Collectors;
import org.flowgate.io.internal.Complex;
import org.flowgate.model.Branch;
import org.flowgate.model.Bus;
import org.flowgate.model.FlowgateFactory;

/** Maps lines, lines to a border, and transformers of two and three windings. */
final class MappedBranches {
  static final String FIXED_TAPS = "Tap changers for voltage stay at their stored step";

  private final NetworkMapping mapping;
  private final MappedInjections injections;

  MappedBranches(NetworkMapping mapping, MappedInjections injections) {
    this.mapping = mapping;
    this.injections = injections;
  }

  void map() {
    for (Line line : mapping.network().getLines()) {
      line(line, line);
    }
    for (TieLine line : mapping.network().getTieLines()) {
      line(line, line);
    }
    mapping.network().getDanglingLines(DanglingLineFilter.UNPAIRED).forEach(this::borderLine);
    mapping.network().getTwoWindingsTransformers().forEach(this::transformer);
    mapping.network().getThreeWindingsTransformers().forEach(this::threeWindings);
  }

  private void line(com.powsybl.iidm.network.Branch<?> source, LineCharacteristics line) {
    Branch branch = between(source, "L");
    PiModel model =
        PiModel.line(
            line.getR(),
            line.getX(),
            new Complex(line.getG1(), line.getB1()),
            new Complex(line.getG2(), line.getB2()));
    add(
        branch,
        perUnit(branch, model).withoutRatio(),
        source.getTerminal1(),
        MappedBuses.isConnected(source.getTerminal2()));
  }

  private void transformer(TwoWindingsTransformer source) {
    Branch branch = between(source, "T");
    PiModel model =
        PiModel.transformer(
            source.getR(),
            source.getX(),
            source.getG(),
            source.getB(),
            source.getRatedU2() / source.getRatedU1());
    add(
        branch,
        tapped(branch, model, source),
        source.getTerminal1(),
        MappedBuses.isConnected(source.getTerminal2()));
  }

  private Branch between(com.powsybl.iidm.network.Branch<?> source, String prefix) {
    Branch branch = FlowgateFactory.eINSTANCE.createBranch();
    mapping.connect(
        branch,
        source,
        prefix,
        mapping.buses().at(source.getTerminal1()),
        mapping.buses().at(source.getTerminal2()));
    source
        .getSelectedOperationalLimitsGroup1()
        .ifPresent(limits -> MappedLimits.tighten(branch, limits, branch.getFrom()));
    source
        .getSelectedOperationalLimitsGroup2()
        .ifPresent(limits -> MappedLimits.tighten(branch, limits, branch.getTo()));
    return branch;
  }

  /** A line whose far end is a border point. */
  private void borderLine(DanglingLine source) {
    Bus near = mapping.buses().at(source.getTerminal());
    String point =
        Objects.requireNonNullElse(source.getPairingKey(), "X " + mapping.label(source)).strip();
    Bus border = mapping.buses().beside(near, point, near.getNominalKv());
    border.setInService(MappedBuses.isConnected(source.getTerminal()));
    Branch branch = FlowgateFactory.eINSTANCE.createBranch();
    mapping.connect(branch, source, "L", near, border);
    source
        .getSelectedOperationalLimitsGroup()
        .ifPresent(limits -> MappedLimits.tighten(branch, limits, near));
    PiModel model =
        PiModel.line(
            source.getR(),
            source.getX(),
            new Complex(source.getG(), source.getB()),
            new Complex(0, 0));
    add(branch, perUnit(branch, model), source.getTerminal(), border.isInService());
    injections.addExchange(source, border);
    mapping
        .remarks()
        .add("Border points got a bus, with their exchange as a fixed load", border.getId());
  }

  private void threeWindings(ThreeWindingsTransformer source) {
    String id =
        mapping.style() == IdStyle.NUMBERS
            ? source
                .getLegStream()
                .map(leg -> mapping.buses().at(leg.getTerminal()).getId())
                .collect(Collectors.joining("-", "T", ""))
            : mapping.label(source);
    Bus star =
        mapping
            .buses()
            .beside(mapping.buses().at(source.getLeg1().getTerminal()), id, source.getRatedU0());
    star.setInService(
        source.getLegStream().anyMatch(leg -> MappedBuses.isConnected(leg.getTerminal())));
    int winding = 1;
    for (ThreeWindingsTransformer.Leg leg : source.getLegs()) {
      Branch branch = FlowgateFactory.eINSTANCE.createBranch();
      mapping.identify(branch, star.getId() + "_W" + winding++);
      branch.setFrom(mapping.buses().at(leg.getTerminal()));
      branch.setTo(star);
      leg.getSelectedOperationalLimitsGroup()
          .ifPresent(limits -> MappedLimits.tighten(branch, limits, branch.getFrom()));
      PiModel model =
          PiModel.transformer(
              leg.getR(),
              leg.getX(),
              leg.getG(),
              leg.getB(),
              source.getRatedU0() / leg.getRatedU());
      add(branch, tapped(branch, model, leg), leg.getTerminal(), star.isInService());
    }
  }

  private <T extends RatioTapChangerHolder & PhaseTapChangerHolder> PiModel tapped(
      Branch branch, PiModel model, T source) {
    branch.setTransformer(true);
    PhaseTapChanger shifter = source.getPhaseTapChanger();
    if (shifter != null && shifter.getStepCount() > 1) {
      DoubleSummaryStatistics shifts =
          shifter.getAllSteps().values().stream()
              .mapToDouble(step -> 0 - step.getAlpha())
              .summaryStatistics();
      branch.setMinShiftDeg(shifts.getMin());
      branch.setMaxShiftDeg(shifts.getMax());
      branch.setTapStepDeg((shifts.getMax() - shifts.getMin()) / (shifter.getStepCount() - 1));
    }
    if (source.hasRatioTapChanger() && source.getRatioTapChanger().getStepCount() > 1) {
      mapping.remarks().add(FIXED_TAPS, branch.getId());
    }
    return perUnit(branch, model.at(source.getRatioTapChanger(), shifter));
  }

  private PiModel perUnit(Branch branch, PiModel model) {
    return model.perUnit(
        branch.getFrom().getNominalKv(),
        branch.getTo().getNominalKv(),
        mapping.model().getBaseMva());
  }

  /** A branch that is open at one end still charges the other, as a shunt does. */
  private void add(Branch branch, PiModel model, Terminal first, boolean secondClosed) {
    model.applyTo(branch);
    boolean firstClosed = MappedBuses.isConnected(first);
    branch.setInService(firstClosed && secondClosed && branch.getFrom() != branch.getTo());
    mapping.model().getBranches().add(branch);
    if (firstClosed != secondClosed && PiModel.size(model.seenFrom(firstClosed)) > 0) {
      injections.addShunt(
          firstClosed ? branch.getFrom() : branch.getTo(),
          branch.getId(),
          model.seenFrom(firstClosed));
      mapping
          .remarks()
          .add(
              "Branches that are open at one end are out of service, and left a shunt at the other",
              branch.getId());
    } else if (firstClosed && secondClosed && !branch.isInService()) {
      mapping
          .remarks()
          .add("Branches whose two ends are one bus are out of service", branch.getId());
    }
  }
}
