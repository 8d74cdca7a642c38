package org.flowgate.io.internal.psse;

import static org.flowgate.model.FlowgateFactory.eINSTANCE;

import java.util.List;
import org.flowgate.model.Bus;
import org.flowgate.model.DcLink;
import org.flowgate.model.file.CaseException;

/**
 * Reads two-terminal DC lines as links whose losses and reactive power are exact at the schedule.
 * Units are kV, kA, ohms and MW.
 */
final class DcReader {
  private static final int POWER_CONTROL = 1;
  private static final int VSC_VOLTAGE_TYPE = 1;
  private static final int VSC_POWER_TYPE = 2;

  private final RawCase target;

  DcReader(RawCase target) {
    this.target = target;
  }

  void read() throws CaseException {
    for (List<Line> record : target.raw().records(Section.TWO_TERMINAL_DC)) {
      lineCommutated(record.get(0), record.get(1), record.get(2));
    }
    for (List<Line> record : target.raw().records(Section.VSC_DC)) {
      voltageSource(record.get(0), record.get(1), record.get(2));
    }
  }

  private DcLink newLink(Line head, Line from, Line to) throws CaseException {
    DcLink link = eINSTANCE.createDcLink();
    link.setFrom(target.bus(from, 0));
    link.setTo(target.bus(to, 0));
    target.identify(link, "DC" + link.getFrom().getId() + "-" + link.getTo().getId(), "");
    RawCase.name(link, head.text(0));
    link.setInService(head.whole(1, "MDC", 0) != 0);
    target.model().getDcLinks().add(link);
    return link;
  }

  private void lineCommutated(Line head, Line rectifier, Line inverter) throws CaseException {
    DcLink link = newLink(head, rectifier, inverter);
    double resistance = head.number(2, "RDC");
    double current = current(head, resistance);
    double inverterKv = head.number(4, "VSCHD") - head.number(6, "RCOMP", 0) * current;
    double rectifierKv = inverterKv + resistance * current;
    double sent = (rectifierKv + resistiveDrop(rectifier, current)) * current;
    double received = (inverterKv - resistiveDrop(inverter, current)) * current;
    link.setScheduledMw(sent);
    link.setMinMw(0);
    link.setMaxMw(sent);
    if (sent > 0) {
      link.setLossFactor(Math.max(0, 1 - received / sent));
      link.setFromMvar(0 - sent * tanPhi(rectifier, link.getFrom(), sent / current, current));
      link.setToMvar(0 - received * tanPhi(inverter, link.getTo(), received / current, current));
    }
    target
        .remarks()
        .add(
            "Two-terminal DC lines have no rating, so markets may use them from 0 to their schedule; their reactive power is fixed at that of the schedule",
            link.getId());
  }

  /** The schedule is a current in A, or a power at the rectifier or, if negative, the inverter. */
  private static double current(Line head, double resistance) throws CaseException {
    double setting = head.number(3, "SETVL");
    double kv = head.number(4, "VSCHD");
    if (head.whole(1, "MDC", 0) > POWER_CONTROL) {
      return Math.abs(setting) / 1000;
    }
    // Solves P = (VSCHD + slope I) I.
    double slope = (setting > 0 ? resistance : 0) - head.number(6, "RCOMP", 0);
    double current =
        2 * Math.abs(setting) / (kv + Math.sqrt(kv * kv + 4 * slope * Math.abs(setting)));
    if (Double.isFinite(current) && current >= 0) {
      return current;
    }
    if (setting == 0 || head.whole(1, "MDC", 0) == 0) {
      return 0;
    }
    throw head.error("the line cannot carry SETVL at the voltage VSCHD");
  }

  private static double resistiveDrop(Line converter, double current) throws CaseException {
    return 2 * converter.whole(1, "NB") * converter.number(4, "RC", 0) * current;
  }

  /** The reactive power that a converter draws per MW, from its firing and overlap angles. */
  private static double tanPhi(Line converter, Bus bus, double dcKv, double current)
      throws CaseException {
    double valveKv =
        bus.getVoltage()
            * converter.number(6, "EBAS")
            * converter.number(7, "TR", 1)
            / converter.number(8, "TAP", 1);
    double reactance = converter.number(5, "XC");
    double overlapDrop = Math.sqrt(2) * current * reactance / valveKv;
    double noLoadKv = converter.whole(1, "NB") * 3 * Math.sqrt(2) / Math.PI * valveKv;
    // An unsolved case may store a tap that would need less than the least angle.
    double highestCosine = Math.cos(Math.toRadians(converter.number(3, "ANMN", 0)));
    double cosine = dcKv / noLoadKv + overlapDrop / 2;
    double start = Math.acos(cosine < 1 ? cosine : highestCosine);
    double end = Math.acos(Math.cos(start) - overlapDrop);
    double tangent =
        reactance == 0
            ? Math.tan(start)
            : (2 * (end - start) + Math.sin(2 * start) - Math.sin(2 * end))
                / (Math.cos(2 * start) - Math.cos(2 * end));
    return Double.isFinite(tangent) ? tangent : 0;
  }

  private void voltageSource(Line head, Line first, Line second) throws CaseException {
    boolean firstSetsPower = first.whole(1, "TYPE") == VSC_POWER_TYPE;
    Line powerEnd = firstSetsPower ? first : second;
    Line voltageEnd = firstSetsPower ? second : first;
    double fed = powerEnd.whole(1, "TYPE") == VSC_POWER_TYPE ? powerEnd.number(3, "DCSET") : 0;
    DcLink link =
        fed < 0 ? newLink(head, powerEnd, voltageEnd) : newLink(head, voltageEnd, powerEnd);
    link.setInService(
        head.whole(1, "MDC", 1) != 0
            && voltageEnd.whole(1, "TYPE") == VSC_VOLTAGE_TYPE
            && powerEnd.whole(1, "TYPE") == VSC_POWER_TYPE);
    double kv = voltageEnd.number(3, "DCSET");
    double current = kv > 0 ? Math.abs(fed) / kv : 0;
    double resistance = head.number(2, "RDC", 0);
    // The voltage at the end that sets the power differs by the drop along the line.
    for (int round = 0; round < 5 && kv > resistance * current; round++) {
      current =
          Math.abs(fed + converterLoss(powerEnd, current))
              / (kv - Math.signum(fed) * resistance * current);
    }
    double idle = converterLoss(first, 0) + converterLoss(second, 0);
    double loss =
        converterLoss(first, current)
            + converterLoss(second, current)
            + resistance * current * current;
    double sent = fed < 0 ? -fed : fed + loss;
    double rating = Math.min(rating(first), rating(second));
    link.setScheduledMw(sent);
    link.setMaxMw(Math.max(rating, sent));
    link.setMinMw(-rating);
    link.setFixedLossMw(Math.max(0, idle));
    link.setLossFactor(sent > 0 ? Math.max(0, loss - idle) / sent : 0);
    if (link.isInService()) {
      link.setFromMvar(reactive(fed < 0 ? powerEnd : voltageEnd, link, sent));
      link.setToMvar(reactive(fed < 0 ? voltageEnd : powerEnd, link, sent - loss));
    }
  }

  private static double converterLoss(Line converter, double current) throws CaseException {
    double kw = converter.number(5, "ALOSS", 0) + converter.number(6, "BLOSS", 0) * 1000 * current;
    return Math.max(kw, converter.number(7, "MINLOSS", 0)) / 1000;
  }

  private static double rating(Line converter) throws CaseException {
    double mva = converter.number(8, "SMAX", 0);
    return mva > 0 ? mva : Double.POSITIVE_INFINITY;
  }

  /** Mode 1 holds the AC voltage, and mode 2 a power factor. */
  private double reactive(Line converter, DcLink link, double mw) throws CaseException {
    if (converter.code(2, "MODE", 1, 2) == 1) {
      target.addCompensator(
          target.bus(converter, 0),
          link.getId(),
          converter.number(12, "MINQ", -9999),
          converter.number(11, "MAXQ", 9999));
      return 0;
    }
    double factor = converter.number(4, "ACSET", 1);
    if (factor == 0 || Math.abs(factor) > 1) {
      throw converter.error(
          "with MODE 2, ACSET is a power factor and cannot be " + converter.text(4));
    }
    double injected = target.bus(converter, 0) == link.getFrom() ? -mw : mw;
    return injected * Math.sqrt(1 - factor * factor) / factor + 0.0;
  }
}
