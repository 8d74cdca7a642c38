package org.flowgate.study.store;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.flowgate.grid.Grid;
import org.flowgate.grid.GridBranch;
import org.flowgate.grid.GridBus;
import org.flowgate.grid.Unit;
import org.flowgate.market.BindingLimit;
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
  FLOWS("flows.csv");

  private final String fileName;

  SchemeTable(String fileName) {
    this.fileName = fileName;
  }

  static List<SchemeTable> of(Settings settings) {
    return settings.elementTables() ? List.of(values()) : List.of(LIMITS, REDISPATCH);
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
      case FLOWS -> grid.network().branches().stream().map(GridBranch::id);
    };
  }

  byte[] rows(String period, Grid grid, SchemeResult result, SchemeDigest digest) {
    CsvLines lines = new CsvLines();
    if (this == LIMITS) {
      for (StageResult stage : result.isSolved() ? result.stages() : List.<StageResult>of()) {
        for (BindingLimit limit : stage.stage().limits()) {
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
    int generators = grid.generators().size();
    return switch (this) {
      case GENERATION -> Arrays.stream(stage.stage().mw(), 0, generators);
      case CONSUMPTION -> Arrays.stream(stage.stage().mw(), generators, grid.units().size());
      case FLOWS -> stage.branches().stream().mapToDouble(BranchResult::mw);
      default -> Arrays.stream(stage.stage().prices());
    };
  }
}
