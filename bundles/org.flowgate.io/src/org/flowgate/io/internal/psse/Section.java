package org.flowgate.io.internal.psse;

import java.util.ArrayList;
import java.util.List;

/** The sections of a RAW file, which are known by their order alone. */
enum Section {
  HEADER("case identification", 30),
  BUS("bus", 30),
  LOAD("load", 30),
  FIXED_SHUNT("fixed shunt", 31),
  GENERATOR("generator", 30),
  BRANCH("branch", 30),
  SWITCH("system switching device", 34),
  TRANSFORMER("transformer", 30),
  AREA("area", 30),
  TWO_TERMINAL_DC("two-terminal DC", 30),
  VSC_DC("VSC DC line", 30),
  CORRECTION("impedance correction", 30),
  MULTI_TERMINAL_DC("multi-terminal DC", 30),
  MULTI_SECTION("multi-section line", 30),
  ZONE("zone", 30),
  TRANSFER("inter-area transfer", 30),
  OWNER("owner", 30),
  FACTS("FACTS device", 30),
  SWITCHED_SHUNT("switched shunt", 30),
  GNE("GNE device", 32),
  INDUCTION_MACHINE("induction machine", 33),
  SUBSTATION("substation", 34);

  private final String title;
  private final int since;

  Section(String title, int since) {
    this.title = title;
    this.since = since;
  }

  String title() {
    return title + " data";
  }

  /** The sections that follow the header in a version. */
  static List<Section> order(int version) {
    List<Section> order = new ArrayList<>();
    for (Section section : values()) {
      if (section != HEADER && section.since <= version) {
        order.add(section);
      }
    }
    if (version == 30) {
      order.remove(SWITCHED_SHUNT);
      order.add(order.indexOf(CORRECTION), SWITCHED_SHUNT);
    }
    return order;
  }
}
