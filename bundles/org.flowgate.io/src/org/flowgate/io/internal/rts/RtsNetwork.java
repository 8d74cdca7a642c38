package org.flowgate.io.internal.rts;

import static org.flowgate.model.FlowgateFactory.eINSTANCE;

import java.util.Optional;
import org.flowgate.io.internal.CsvRows;
import org.flowgate.io.internal.NamedZones;
import org.flowgate.io.internal.Remarks;
import org.flowgate.model.Branch;
import org.flowgate.model.Bus;
import org.flowgate.model.DcLink;
import org.flowgate.model.Link;
import org.flowgate.model.Load;
import org.flowgate.model.Reserve;
import org.flowgate.model.ReserveDirection;
import org.flowgate.model.Shunt;
import org.flowgate.model.file.CaseException;

/** Reads buses with their loads and shunts, branches, DC links and reserve products. */
final class RtsNetwork {
  private final RtsImport source;
  private final NamedZones zones;

  RtsNetwork(RtsImport source) {
    this.source = source;
    zones = new NamedZones(source.model());
  }

  void read() throws CaseException {
    CsvRows buses = source.table("bus.csv", "Bus ID", "BaseKV", "Bus Type", "MW Load", "Area");
    for (int row = 0; row < buses.size(); row++) {
      injections(buses, row, bus(buses, row));
    }
    CsvRows branches = source.table("branch.csv", "UID", "From Bus", "To Bus", "X", "Cont Rating");
    for (int row = 0; row < branches.size(); row++) {
      branch(branches, row);
    }
    Optional<CsvRows> links = source.optionalTable("dc_branch.csv", "UID", "From Bus", "To Bus");
    for (int row = 0; links.isPresent() && row < links.get().size(); row++) {
      dcLink(links.get(), row);
    }
    Optional<CsvRows> reserves =
        source.optionalTable("reserves.csv", "Reserve Product", "Direction");
    for (int row = 0; reserves.isPresent() && row < reserves.get().size(); row++) {
      reserve(reserves.get(), row);
    }
    source
        .remarks()
        .add(Remarks.UNUSED, "outage rates, dynamic data, and emissions other than CO2");
  }

  private Bus bus(CsvRows rows, int row) throws CaseException {
    Bus bus = eINSTANCE.createBus();
    bus.setId(rows.text(row, "Bus ID"));
    if (!rows.text(row, "Bus Name").isEmpty()) {
      bus.setName(rows.text(row, "Bus Name"));
    }
    bus.setNominalKv(rows.required(row, "BaseKV"));
    bus.setReference(rows.text(row, "Bus Type").equalsIgnoreCase("Ref"));
    bus.setVoltage(rows.number(row, "V Mag", 1));
    bus.setAngleDeg(rows.number(row, "V Angle", 0));
    zones.assign(bus, rows.text(row, "Area"));
    if (!rows.text(row, "Zone").isEmpty()) {
      bus.setRegion(rows.text(row, "Zone").replaceFirst("[.,]0+$", ""));
    }
    if (!Double.isNaN(rows.number(row, "lng") + rows.number(row, "lat"))) {
      bus.setLongitude(rows.number(row, "lng"));
      bus.setLatitude(rows.number(row, "lat"));
    }
    source.addBus(bus);
    return bus;
  }

  private void injections(CsvRows rows, int row, Bus bus) throws CaseException {
    Load load = eINSTANCE.createLoad();
    load.setFixedMw(rows.number(row, "MW Load", 0));
    load.setFixedMvar(rows.number(row, "MVAR Load", 0));
    if (load.getFixedMw() != 0 || load.getFixedMvar() != 0) {
      load.setId("D" + bus.getId());
      load.setBus(bus);
      source.model().getLoads().add(load);
    }
    Shunt shunt = eINSTANCE.createShunt();
    shunt.setConductanceMw(rows.number(row, "MW Shunt G", 0));
    shunt.setSusceptanceMvar(rows.number(row, "MVAR Shunt B", 0));
    if (shunt.getConductanceMw() != 0 || shunt.getSusceptanceMvar() != 0) {
      shunt.setId("S" + bus.getId());
      shunt.setBus(bus);
      source.model().getShunts().add(shunt);
    }
  }

  private void connect(Link link, CsvRows rows, int row) throws CaseException {
    link.setId(rows.text(row, "UID"));
    link.setFrom(source.bus(rows, row, "From Bus"));
    link.setTo(source.bus(rows, row, "To Bus"));
  }

  /** The long-term and the short-term emergency rating are MATPOWER's ratings B and C. */
  private void branch(CsvRows rows, int row) throws CaseException {
    Branch branch = eINSTANCE.createBranch();
    connect(branch, rows, row);
    branch.setResistance(rows.number(row, "R", 0));
    branch.setReactance(rows.required(row, "X"));
    branch.setSusceptance(rows.number(row, "B", 0));
    branch.setRatingMva(rows.required(row, "Cont Rating"));
    if (rows.number(row, "LTE Rating") > 0) {
      branch.setShortTermRatingMva(rows.number(row, "LTE Rating"));
    }
    if (rows.number(row, "STE Rating") > 0) {
      branch.setEmergencyRatingMva(rows.number(row, "STE Rating"));
    }
    if (rows.number(row, "Tr Ratio") > 0) {
      branch.setTransformer(true);
      branch.setTap(rows.number(row, "Tr Ratio"));
    }
    source.model().getBranches().add(branch);
  }

  /** The stored voltages are those of a link at rest, and its power demand is its rating. */
  private void dcLink(CsvRows rows, int row) throws CaseException {
    DcLink link = eINSTANCE.createDcLink();
    connect(link, rows, row);
    link.setMaxMw(rows.required(row, "MW Load"));
    link.setMinMw(-link.getMaxMw());
    source.model().getDcLinks().add(link);
    source.remarks().add("DC links have no losses, and are at rest in a power flow", link.getId());
  }

  private void reserve(CsvRows rows, int row) throws CaseException {
    Reserve reserve = eINSTANCE.createReserve();
    reserve.setId(rows.text(row, "Reserve Product"));
    reserve.setMinutes(rows.required(row, "Timeframe (sec)") / 60);
    reserve.setMw(rows.required(row, "Requirement (MW)"));
    reserve.setZones(list(rows.text(row, "Eligible Regions")));
    reserve.setTechnologies(list(rows.text(row, "Eligible Device SubCategories")));
    String direction = rows.text(row, "Direction");
    if (!direction.matches("(?i)up|down")) {
      throw rows.error(row, "Direction", "'" + direction + "' is neither Up nor Down");
    }
    reserve.setDirection(
        direction.equalsIgnoreCase("up") ? ReserveDirection.UP : ReserveDirection.DOWN);
    source.model().getReserves().add(reserve);
  }

  /** Turns {@code (a,b)} into {@code a, b}. */
  private static String list(String text) {
    return text.replaceAll("[()]", "").strip().replaceAll("\\s*,\\s*", ", ");
  }
}
