package org.flowgate.study.store;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.flowgate.grid.Grid;
import org.flowgate.grid.GridBranch;
import org.flowgate.grid.GridBus;
import org.flowgate.grid.GridReserve;
import org.flowgate.grid.Unit;
import org.flowgate.market.BindingLimit;
import org.flowgate.market.Operation;
import org.flowgate.market.result.BranchResult;
import org.flowgate.market.result.SchemeResult;
import org.flowgate.market.result.StageResult;

/** The tables that a study keeps for each scheme. Those of all elements have a column for each. */
enum SchemeTable {
  LIMITS("limits.csv"),
  REDISPATCH("redispatch.csv"),
  PRICES("prices.csv"),
  MARKET_PRICES("market-prices.csv"),
  GENERATION("generation.csv"),
  CONSUMPTION("consumption.csv"),
  FLOWS("flows.csv"),
  LEVELS("storage-levels.csv"),
  COMMITMENT("commitment.csv"),
  RESERVE_PRICES("reserve-prices.csv");

  private final String fileName;

  SchemeTable(String fileName) {
    this.fileName = fileName;
  }

  static List<SchemeTable> of(Settings settings) {
    List<SchemeTable> tables =
        new ArrayList<>(EnumSet.range(LIMITS, settings.elementTables() ? FLOWS : REDISPATCH));
    if (settings.windows().areCoupled()) {
      tables.addAll(EnumSet.range(LEVELS, RESERVE_PRICES));
    }
    return tables;
  }

  String fileName() {
    return fileName;
  }

  /** The columns after that of the period. */
  Stream<String> columns(Grid grid) {
    return switch (this) {
      case LIMITS -> Stream.of("stage", "limit", "flow", "bound", "shadowPrice", "rent");
      case REDISPATCH -> Stream.of("unit", "kind", "upMw", "paid");
      case PRICES, MARKET_PRICES -> grid.network().buses().stream().map(GridBus::id);
      case GENERATION -> grid.generators().stream().map(Unit::id);
      case CONSUMPTION -> grid.loads().stream().map(Unit::id);
      case LEVELS -> grid.storage().stream().map(Unit::id);
      case COMMITMENT -> committable(grid).map(Unit::id);
      case RESERVE_PRICES -> grid.marketData().reserves().stream().map(GridReserve::id);
      case FLOWS -> grid.network().branches().stream().map(GridBranch::id);
    };
  }

  private static Stream<Unit> committable(Grid grid) {
    return grid.generators().stream().filter(unit -> unit.traits().commitment().isPresent());
  }

  /** A branch that is out of service in this period carries nothing. */
  private static DoubleStream flows(Grid base, List<BranchResult> results) {
    if (results.size() == base.network().branches().size()) {
      return results.stream().mapToDouble(BranchResult::mw);
    }
    Map<String, Double> byId = new HashMap<>();
    results.forEach(result -> byId.put(result.branch().id(), result.mw()));
    return base.network().branches().stream()
        .mapToDouble(branch -> byId.getOrDefault(branch.id(), 0.0));
  }

  byte[] rows(String period, Grid grid, SchemeResult result, SchemeDigest digest) {
    CsvLines lines = new CsvLines();
    if (this == LIMITS) {
      for (StageResult stage : result.isSolved() ? result.stages() : List.<StageResult>of()) {
        List<BindingLimit> limits = new ArrayList<>(stage.stage().limits());
        limits.addAll(stage.stage().operation().limits());
        for (BindingLimit limit : limits) {
          lines.start(period, stage.id(), limit.label());
          lines.add(limit.flow()).add(limit.limit()).add(limit.shadowPrice()).add(limit.rent());
        }
      }
    } else if (this == REDISPATCH) {
      for (SchemeDigest.Move move : digest.moves()) {
        lines
            .start(period, move.unit(), move.isGenerator() ? "generator" : "load")
            .add(move.upMw())
            .add(move.paid());
      }
    } else {
      // A failed period keeps its row, so that the tables of all schemes line up.
      lines.start(period);
      if (result.isSolved()) {
        values(grid, result).forEachOrdered(lines::add);
      } else {
        columns(grid).forEach(column -> lines.add(Double.NaN));
      }
    }
    return lines.bytes();
  }

  private DoubleStream values(Grid grid, SchemeResult result) {
    StageResult stage = (this == MARKET_PRICES ? result.market() : result.outcome()).orElseThrow();
    Operation operation = stage.stage().operation();
    int generators = grid.generators().size();
    return switch (this) {
      case GENERATION -> Arrays.stream(stage.stage().mw(), 0, generators);
      case CONSUMPTION -> Arrays.stream(stage.stage().mw(), generators, grid.units().size());
      case FLOWS -> flows(grid, stage.branches());
      case LEVELS -> grid.storage().stream().mapToDouble(unit -> operation.levelMwh(unit.index()));
      case COMMITMENT ->
          committable(grid).mapToDouble(unit -> operation.isOn(unit.index()) ? 1 : 0);
      case RESERVE_PRICES ->
          grid.marketData().reserves().stream()
              .mapToDouble(reserve -> stage.traded().operation().reservePrice(reserve.index()));
      default -> Arrays.stream(stage.stage().prices());
    };
  }
}
