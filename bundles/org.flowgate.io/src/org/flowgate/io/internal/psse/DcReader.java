package org.flowgate.io.internal.psse;

import static org.flowgate.model.FlowgateFactory.eINSTANCE;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.flowgate.io.internal.Exports;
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

  private static final int ROUNDS = 30;

  /** The share of the DC voltage by which rounded taps and voltages may miss the least angle. */
  private static final double ROUNDED_KV = 1e-3;

  private final RawCase target;
  private final Map<DcLink, List<Line>> commutated = new LinkedHashMap<>();

  DcReader(RawCase target) {
    this.target = target;
  }

  void read() throws CaseException {
    for (List<Line> record : target.raw().records(Section.TWO_TERMINAL_DC)) {
      lineCommutated(record);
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

  /** Works out the line-commutated links again, once it is known whether the taps are solved. */
  void settle(boolean solved) throws CaseException {
    for (Map.Entry<DcLink, List<Line>> entry : commutated.entrySet()) {
      DcLink link = entry.getKey();
      List<Line> lines = entry.getValue();
      boolean limited =
          solved
              ? schedule(link, lines, link.getFrom().getVoltage(), link.getTo().getVoltage(), false)
              : schedule(
                  link,
                  lines,
                  Exports.expectedVoltage(target.model(), link.getFrom()),
                  Exports.expectedVoltage(target.model(), link.getTo()),
                  true);
      if (limited && link.isInService()) {
        target
            .remarks()
            .add(
                "The converters of these DC lines cannot reach the scheduled DC voltage, so the lines run at the highest that they can",
                link.getId());
      }
    }
  }

  private void lineCommutated(List<Line> lines) throws CaseException {
    DcLink link = newLink(lines.get(0), lines.get(1), lines.get(2));
    commutated.put(link, lines);
    schedule(link, lines, link.getFrom().getVoltage(), link.getTo().getVoltage(), false);
    target
        .remarks()
        .add(
            "Two-terminal DC lines have no rating, so markets may use them from 0 to their schedule; their reactive power is fixed at that of the schedule",
            link.getId());
  }

  /** Sets the flow, losses and reactive power. Returns whether a converter lowers the voltage. */
  private static boolean schedule(
      DcLink link, List<Line> lines, double fromVoltage, double toVoltage, boolean tapsMove)
      throws CaseException {
    Line head = lines.get(0);
    Converter rectifier = Converter.of(lines.get(1), fromVoltage, tapsMove);
    Converter inverter = Converter.of(lines.get(2), toVoltage, tapsMove);
    double resistance = head.number(2, "RDC");
    double current = current(head, resistance);
    double scheduledKv = head.number(4, "VSCHD") - head.number(6, "RCOMP", 0) * current;
    double inverterKv = scheduledKv;
    for (int round = 0; round < ROUNDS && current > 0; round++) {
      double byRectifier =
          rectifier.highestKv(current) - rectifier.resistiveDrop(current) - resistance * current;
      double byInverter = inverter.highestKv(current) + inverter.resistiveDrop(current);
      double highest = Math.min(byRectifier, byInverter);
      if (!(highest > 0 && highest < scheduledKv * (1 - ROUNDED_KV))) {
        break;
      }
      inverterKv = highest;
      current = currentAt(head, inverterKv, resistance * current);
      // With the rectifier at its least angle, the inverter holds the current, less a margin.
      current *= byRectifier < byInverter ? 1 - head.number(7, "DELTI", 0) : 1;
    }
    double sent = (inverterKv + resistance * current + rectifier.resistiveDrop(current)) * current;
    double received = (inverterKv - inverter.resistiveDrop(current)) * current;
    link.setScheduledMw(sent);
    link.setMinMw(0);
    link.setMaxMw(sent);
    if (sent > 0) {
      link.setLossFactor(Math.max(0, 1 - received / sent));
      link.setFromMvar(0 - sent * rectifier.tanPhi(sent / current, current));
      link.setToMvar(0 - received * inverter.tanPhi(received / current, current));
    }
    return inverterKv < scheduledKv;
  }

  /**
   * The current at a lowered voltage. Below VCMOD, a line under power control holds its current.
   */
  private static double currentAt(Line head, double inverterKv, double dropKv)
      throws CaseException {
    double setting = head.number(3, "SETVL");
    if (head.whole(1, "MDC", 0) > POWER_CONTROL) {
      return Math.abs(setting) / 1000;
    }
    boolean switched = inverterKv < head.number(5, "VCMOD", 0);
    return Math.abs(setting)
        / (switched ? head.number(4, "VSCHD") : inverterKv + (setting > 0 ? dropKv : 0));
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
    if (link.isInService() && Math.abs(fed) > rating) {
      target
          .remarks()
          .add("VSC DC lines keep a schedule that exceeds the rating of a converter", link.getId());
    }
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

  /** The lesser of the limits in MVA and in amperes, of which 0 means none. */
  private double rating(Line converter) throws CaseException {
    double mva = converter.number(8, "SMAX", 0);
    Double kv = target.bus(converter, 0).getNominalKv();
    double byCurrent = kv == null ? 0 : Math.sqrt(3) * kv * converter.number(9, "IMAX", 0) / 1000;
    return Math.min(
        mva > 0 ? mva : Double.POSITIVE_INFINITY,
        byCurrent > 0 ? byCurrent : Double.POSITIVE_INFINITY);
  }

  /** Mode 1 holds the AC voltage, and mode 2 a power factor. */
  private double reactive(Line converter, DcLink link, double mw) throws CaseException {
    if (converter.code(2, "MODE", 1, 2) == 1) {
      target.addCompensator(
          target.bus(converter, 0),
          link.getId(),
          converter.number(12, "MINQ", -9999),
          converter.number(11, "MAXQ", 9999),
          converter.number(4, "ACSET", 1));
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
