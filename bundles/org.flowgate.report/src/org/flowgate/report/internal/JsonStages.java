package org.flowgate.report.internal;

import java.io.IOException;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.flowgate.grid.Grid;
import org.flowgate.grid.GridBranch;
import org.flowgate.grid.GridBus;
import org.flowgate.grid.GridLink;
import org.flowgate.grid.Network;
import org.flowgate.grid.Unit;
import org.flowgate.market.BindingLimit;
import org.flowgate.market.ElementRef;
import org.flowgate.market.Operation;
import org.flowgate.market.Stage;
import org.flowgate.market.result.BranchResult;
import org.flowgate.market.result.Finding;
import org.flowgate.market.result.Metric;
import org.flowgate.market.result.StageResult;
import org.flowgate.market.result.UnitResult;
import org.flowgate.report.answers.AnswersJson;
import org.flowgate.report.answers.Tally;
import org.flowgate.report.content.LimitTables;
import org.flowgate.report.json.JsonWriter;

/** Writes the stages of the result JSON, one element a line. */
final class JsonStages {
  /** A remainder below this is rounding in the sum of the parts, in $/MWh. */
  private static final double ROUNDING = 1e-9;

  private final JsonWriter json;
  private final Grid grid;
  private final List<GridBus> buses;

  /** Stages and schemes often share their prices, and explaining those costs network solves. */
  private final Map<List<BindingLimit>, PriceParts> explained = new IdentityHashMap<>();

  JsonStages(JsonWriter json, Grid grid) {
    this.json = json;
    this.grid = grid;
    buses = grid.network().buses();
  }

  static String word(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Writes the last of the stages that a run has published so far. */
  void write(List<StageResult> soFar) throws IOException {
    StageResult result = soFar.get(soFar.size() - 1);
    Stage stage = result.stage();
    json.beginObject().field("id", result.id()).name("metrics").beginObject();
    for (Metric metric : Metric.values()) {
      json.field(metric.id(), result.metric(metric));
    }
    json.end().field("pricesPaidIn", result.traded().id());
    AnswersJson.writeBreakdowns(json, Tally.of(grid, soFar));
    writeBuses(stage);
    int generators = grid.generators().size();
    int withoutStorage = generators - grid.storage().size();
    writeUnits("generators", result.units().subList(0, withoutStorage), stage);
    writeUnits("storage", result.units().subList(withoutStorage, generators), stage);
    writeUnits("loads", result.units().subList(generators, result.units().size()), stage);
    json.name("branches").beginArray();
    for (BranchResult branch : result.branches()) {
      writeBranch(branch, stage);
    }
    json.end().name("dcLinks").beginArray();
    double[] linkMw = stage.linkMw();
    for (GridLink link : grid.network().links()) {
      beginLink(link.id(), link.from(), link.to()).field("mw", linkMw[link.index()]).end();
    }
    json.end();
    writeLimits("limits", stage.limits());
    writeLimits("pricingLimits", stage.pricingLimits());
    json.name("findings").beginArray();
    for (Finding finding : result.findings()) {
      json.beginRow().field("check", word(finding.check())).field("fatal", finding.fatal());
      json.field("message", finding.message()).field("excess", finding.excess());
      writeElements(finding.elements());
      json.end();
    }
    json.end().end();
  }

  void writeElements(List<ElementRef> elements) throws IOException {
    json.name("elements").beginList();
    for (ElementRef element : elements) {
      json.beginRow().field("kind", word(element.kind())).field("id", element.id()).end();
    }
    json.end();
  }

  private void writeBuses(Stage stage) throws IOException {
    PriceParts parts =
        explained.computeIfAbsent(
            stage.pricingLimits(), limits -> new PriceParts(limits, buses.size()));
    double[] voltages = stage.voltages();
    double[] angles = stage.anglesDeg();
    json.name("buses").beginArray();
    for (int bus = 0; bus < buses.size(); bus++) {
      json.beginRow().field("id", buses.get(bus).id()).field("price", stage.price(bus));
      if (stage.isAc()) {
        json.field("vm", voltages[bus]).field("vaDeg", angles[bus]);
      }
      if (!Double.isNaN(stage.price(bus))) {
        writeExplanation(stage, bus, parts);
      }
      json.end();
    }
    json.end();
  }

  private void writeExplanation(Stage stage, int bus, PriceParts parts) throws IOException {
    json.name("explanation").beginRow();
    json.field("energy", stage.energyPrice(bus)).field("losses", stage.lossPrice(bus));
    double rest = stage.price(bus) - stage.energyPrice(bus) - stage.lossPrice(bus);
    json.name("parts").beginList();
    for (int rank = 0; rank < parts.count(bus); rank++) {
      json.beginRow().field("limit", stage.pricingLimits().get(parts.limit(bus, rank)).label());
      json.field("amount", parts.amount(bus, rank)).end();
      rest -= parts.amount(bus, rank);
    }
    json.end().field("rest", Math.abs(rest) < ROUNDING ? 0 : rest).end();
  }

  private void writeUnits(String name, List<UnitResult> units, Stage stage) throws IOException {
    double[] mvar = stage.mvar();
    json.name(name).beginArray();
    for (UnitResult result : units) {
      writeUnit(result, mvar, stage.operation());
    }
    json.end();
  }

  private void writeUnit(UnitResult result, double[] mvar, Operation operation) throws IOException {
    Unit unit = result.unit();
    json.beginRow().field("id", unit.id()).field("bus", buses.get(unit.bus()).id());
    json.field("mw", result.mw()).field("payment", result.payment());
    json.field("surplus", result.surplus()).field("changeMw", result.changeMw());
    if (!unit.isGenerator()) {
      json.field("shedMw", result.shedMw());
    }
    if (unit.isStorage()) {
      json.field("levelMwh", operation.hasLevels() ? operation.levelMwh(unit.index()) : Double.NaN);
    }
    if (mvar.length > 0) {
      json.field("mvar", mvar[unit.index()]);
    }
    json.end();
  }

  private void writeBranch(BranchResult result, Stage stage) throws IOException {
    GridBranch branch = result.branch();
    beginLink(branch.id(), branch.from(), branch.to()).field("mw", result.mw());
    json.field("limitMw", branch.limitMw()).field("shadowPrice", result.shadowPrice());
    json.field("overloadMw", result.overloadMw());
    if (branch.control().mayShift()) {
      json.field("shiftDeg", stage.remedies().shiftDeg(branch));
    }
    if (stage.remedies().opened().contains(branch.index())) {
      json.field("open", true);
    }
    json.end();
  }

  private JsonWriter beginLink(String id, int from, int to) throws IOException {
    return json.beginRow()
        .field("id", id)
        .field("from", buses.get(from).id())
        .field("to", buses.get(to).id());
  }

  private void writeLimits(String name, List<BindingLimit> limits) throws IOException {
    Network network = grid.network();
    json.name(name).beginArray();
    for (BindingLimit limit : limits) {
      Optional<ElementRef> element = LimitTables.element(network, limit);
      Optional<ElementRef> outage = LimitTables.outage(grid, limit);
      json.beginRow().field("label", limit.label()).field("kind", word(limit.kind()));
      json.field("element", element.isPresent() ? element.get().id() : null);
      json.field("outage", outage.isPresent() ? outage.get().id() : null);
      if (limit.lost().isPresent()) {
        json.field("outageKind", word(limit.lost().get().kind())).field("cured", limit.cured());
      }
      json.field("flow", limit.flow()).field("limit", limit.limit());
      json.field("shadowPrice", limit.shadowPrice()).field("rent", limit.rent()).end();
    }
    json.end();
  }
}
