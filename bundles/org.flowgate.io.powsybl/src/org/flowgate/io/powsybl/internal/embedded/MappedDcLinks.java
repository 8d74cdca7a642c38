package org.flowgate.io.powsybl.internal.embedded;

import static org.flowgate.io.powsybl.internal.embedded.NetworkMapping.limit;
import static org.flowgate.io.powsybl.internal.embedded.NetworkMapping.orElse;

import com.powsybl.iidm.network.HvdcConverterStation;
import com.powsybl.iidm.network.HvdcLine;
import com.powsybl.iidm.network.LccConverterStation;
import com.powsybl.iidm.network.VscConverterStation;
import com.powsybl.iidm.network.extensions.HvdcAngleDroopActivePowerControl;
import com.powsybl.iidm.network.util.HvdcUtils;
import java.util.function.Consumer;
import org.flowgate.model.DcLink;
import org.flowgate.model.FlowgateFactory;

/** Maps each HVDC line, with its two converters, to a DC link from its rectifier. */
final class MappedDcLinks {
  private final NetworkMapping mapping;

  MappedDcLinks(NetworkMapping mapping) {
    this.mapping = mapping;
  }

  void map() {
    mapping.network().getHvdcLines().forEach(this::link);
  }

  private void link(HvdcLine source) {
    boolean forward =
        source.getConvertersMode() != HvdcLine.ConvertersMode.SIDE_1_INVERTER_SIDE_2_RECTIFIER;
    HvdcConverterStation<?> from =
        forward ? source.getConverterStation1() : source.getConverterStation2();
    HvdcConverterStation<?> to =
        forward ? source.getConverterStation2() : source.getConverterStation1();
    DcLink link = FlowgateFactory.eINSTANCE.createDcLink();
    mapping.connect(
        link,
        source,
        "DC",
        mapping.buses().at(from.getTerminal()),
        mapping.buses().at(to.getTerminal()));
    link.setInService(
        MappedBuses.isConnected(from.getTerminal())
            && MappedBuses.isConnected(to.getTerminal())
            && link.getFrom() != link.getTo());
    double sent = orElse(source.getActivePowerSetpoint(), 0);
    link.setScheduledMw(sent);
    link.setMaxMw(Math.max(sent, limit(source.getMaxP())));
    link.setMinMw(0 - link.getMaxMw());
    // The share that is lost at the schedule, in the converters and the line, applies to any flow.
    double delivered =
        sent > 0 && link.isInService()
            ? Math.abs(HvdcUtils.getConverterStationTargetP(to)) / sent
            : (1 - from.getLossFactor() / 100.0) * (1 - to.getLossFactor() / 100.0);
    link.setLossFactor(Math.max(0, 1 - delivered));
    link.setFromMvar(reactive(from, link::setFromMinMvar, link::setFromMaxMvar));
    link.setToMvar(reactive(to, link::setToMinMvar, link::setToMaxMvar));
    HvdcAngleDroopActivePowerControl droop =
        source.getExtension(HvdcAngleDroopActivePowerControl.class);
    if (droop != null && droop.isEnabled()) {
      mapping
          .remarks()
          .add("DC links that emulate an AC line keep to their set point instead", link.getId());
    }
    mapping.model().getDcLinks().add(link);
  }

  /** What a converter injects. One with a reactive range holds its bus at the stored voltage. */
  private double reactive(
      HvdcConverterStation<?> station, Consumer<Double> min, Consumer<Double> max) {
    if (station instanceof LccConverterStation lcc) {
      return orElse(-HvdcUtils.getLccConverterStationLoadTargetQ(lcc), 0);
    }
    VscConverterStation vsc = (VscConverterStation) station;
    if (!vsc.isVoltageRegulatorOn()) {
      return orElse(vsc.getReactivePowerSetpoint(), 0);
    }
    double mw = HvdcUtils.getConverterStationTargetP(vsc);
    min.accept(limit(vsc.getReactiveLimits().getMinQ(mw)));
    max.accept(limit(vsc.getReactiveLimits().getMaxQ(mw)));
    if (!MappedBuses.isSolved(vsc.getTerminal())) {
      double kv = vsc.getRegulatingTerminal().getVoltageLevel().getNominalV();
      mapping.buses().at(vsc.getTerminal()).setVoltage(vsc.getVoltageSetpoint() / kv);
    }
    return orElse(-vsc.getTerminal().getQ(), 0);
  }
}
