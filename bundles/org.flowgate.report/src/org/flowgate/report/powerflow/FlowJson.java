package org.flowgate.report.powerflow;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.flowgate.grid.GridBranch;
import org.flowgate.grid.GridBus;
import org.flowgate.grid.GridLink;
import org.flowgate.grid.Island;
import org.flowgate.grid.Unit;
import org.flowgate.report.json.JsonWriter;

/** A power flow as JSON. If it has not converged, every computed number is null. */
final class FlowJson {
  private static final int FORMAT_VERSION = 1;

  private final FlowValues values;
  private final JsonWriter json;

  private FlowJson(FlowValues values, OutputStream out) {
    this.values = values;
    json = new JsonWriter(out);
  }

  static void write(FlowValues values, List<String> messages, OutputStream out) throws IOException {
    new FlowJson(values, out).write(messages);
  }

  private void write(List<String> messages) throws IOException {
    json.beginObject()
        .field("formatVersion", FORMAT_VERSION)
        .field("case", values.grid.name())
        .field("model", values.isAc ? "ac" : "dc")
        .field("converged", values.converged())
        .field("iterations", values.iterations)
        .field("messages", messages)
        .field("lossesMw", values.lossesMw())
        .field("unservedMw", values.unservedMw());
    writeIslands();
    writeBuses();
    writeBranches();
    writeUnits("generators", values.grid.generators());
    writeUnits("loads", values.grid.loads());
    writeLinks();
    json.end().flush();
  }

  private void writeIslands() throws IOException {
    json.name("islands").beginArray();
    for (Island island : values.network.islands()) {
      json.beginRow()
          .field("reference", values.busId(island.reference()))
          .field("energised", values.energised.test(island.reference()))
          .field("slackMw", values.slackMw.applyAsDouble(island.index()))
          .end();
    }
    json.end();
  }

  private void writeBuses() throws IOException {
    json.name("buses").beginArray();
    for (GridBus bus : values.network.buses()) {
      json.beginRow()
          .field("id", bus.id())
          .field("vm", values.magnitudes[bus.index()])
          .field("vaDeg", values.anglesDeg[bus.index()]);
      if (values.isAc && values.converged()) {
        json.field(
            "control",
            switch (values.controls.apply(bus.index())) {
              case NONE -> "none";
              case HOLDING -> "holding";
              case AT_MAX -> "at-max";
              case AT_MIN -> "at-min";
            });
      }
      json.end();
    }
    json.end();
  }

  private void writeBranches() throws IOException {
    json.name("branches").beginArray();
    for (GridBranch branch : values.network.branches()) {
      FlowValues.BranchValues flow = values.branches.get(branch.index());
      json.beginRow()
          .field("id", branch.id())
          .field("from", values.busId(branch.from()))
          .field("to", values.busId(branch.to()))
          .field("mw", flow.fromMw())
          .field("mvar", flow.fromMvar())
          .field("toMw", flow.toMw())
          .field("toMvar", flow.toMvar())
          .field("lossMw", flow.lossMw())
          .field("limitMw", branch.limitMw())
          .field("loading", flow.loading())
          .end();
    }
    json.end();
  }

  private void writeUnits(String name, List<Unit> units) throws IOException {
    json.name(name).beginArray();
    for (Unit unit : units) {
      json.beginRow()
          .field("id", unit.id())
          .field("bus", values.busId(unit.bus()))
          .field("mw", values.unitMw[unit.index()])
          .field("mvar", values.unitMvar[unit.index()])
          .end();
    }
    json.end();
  }

  private void writeLinks() throws IOException {
    json.name("dcLinks").beginArray();
    for (GridLink link : values.network.links()) {
      json.beginRow()
          .field("id", link.id())
          .field("from", values.busId(link.from()))
          .field("to", values.busId(link.to()))
          .field("mw", values.linkMw[link.index()])
          .field("lossMw", link.lossMw(values.linkMw[link.index()]))
          .field("fromMvar", values.converterMvar[2 * link.index()])
          .field("toMvar", values.converterMvar[2 * link.index() + 1])
          .end();
    }
    json.end();
  }
}
