package org.flowgate.report.table;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.flowgate.sheets.SheetException;
import org.flowgate.sheets.Workbook;

/**
 * Recognises the tables of release 0.1, which wrote no index, by their names and headers. The lists
 * describe that release and never grow.
 */
final class UnindexedTables {
  private static final String STAGES = "metrics-by-stage.csv";

  /** For each command, a pattern for a table's name and one for the start of its header. */
  private static final Map<String, Map<String, String>> SHAPES =
      Map.of(
          "powerflow",
          Map.of(
              "buses", "Bus,(Voltage \\(p\\.u\\.\\),)?Angle \\(deg\\),Generation \\(MW\\)",
              "branches", "Branch,From,To,(From end|Flow) \\(MW\\)",
              "generators", "Generator,Bus,Scheduled \\(MW\\),Output \\(MW\\)",
              "loads", "Load,Bus,Served \\(MW\\)",
              "dc-links", "Link,From,To,Flow \\(MW\\),Loss \\(MW\\)"),
          "compare",
          Map.of(
              "summary", "Metric,Unit,",
              "metrics-by-stage", "scheme,label,status,stage,",
              "congested-lines", "Limit,At \\(",
              "congestion-rent", "Scheme,Stage,Limit,Flow \\(MW\\)",
              "prices(-market-stage)?", "Bus,(Zone,)?.*\\(.*/MWh\\)",
              "voltages(-market-stage)?", "Bus,.*\\(p\\.u\\.\\)",
              "flows(-market-stage)?", "Branch,From,To,Limit \\(M",
              "(dispatch|redispatch|payment|surplus|surplus-change)-by-(participant|zone|coordinator)",
                  "(Participant|Zone|Coordinator),Kind\\b",
              "audit-and-messages", "Scheme,Stage,Kind,Finding",
              "options", "Scheme,Option,Id,Value,"));

  private static final Map<String, Set<String>> ALWAYS =
      Map.of(
          "powerflow",
          Set.of("buses.csv", "branches.csv", "generators.csv", "loads.csv"),
          "compare",
          Set.of("summary.csv", STAGES, "prices.csv", "flows.csv", "options.csv"));

  /** How the titles of a scheme's own tables begin; the set-up's label stands before them. */
  private static final Pattern DETAIL =
      Pattern.compile(
          "(key-figures|redispatch|rounds|overload-by-round|adders|net-positions|auction-curves"
              + "|transfer-capacities|binding-limits|bus-prices|transaction-level)(-\\d+)?\\.csv"
              + "|(trades-|transaction-matrix-|(largest-)?contribution|net-positions-|critical-branches-"
              + "|usage-charges-|zone-prices-of-|first-adders-|final-adders-|flows-on-the-|outputs-observed-"
              + "|slopes-of-|margin-of-each-|rescheduling-steps|limits-broken-|limits-exceeded-|outages-"
              + "|the-market-at-|what-the-prices-|accepted-bids|bus-prices-and-|nodal-congestion-"
              + "|cost-of-the-margin|sensitivity-of-welfare-|transfer-that-|trade-and-transfer-"
              + "|the-\\d+-largest-|voltages-along-|sensitivities-of-the-).*");

  private final String command;
  private final List<String> labels;

  UnindexedTables(Path folder, String command) {
    this.command = command;
    labels = command.equals("compare") ? labels(folder.resolve(STAGES)) : List.of();
  }

  boolean isAlwaysWritten(String name) {
    return ALWAYS.getOrDefault(command, Set.of()).contains(name);
  }

  boolean includes(String name, String header) {
    for (Map.Entry<String, String> shape : SHAPES.getOrDefault(command, Map.of()).entrySet()) {
      if (name.matches(shape.getKey() + "\\.csv")) {
        // Without a solved scheme, a table may lack the columns that have a unit.
        return Pattern.compile(shape.getValue()).matcher(header).lookingAt()
            || !labels.isEmpty() && header.matches("Bus(,Zone)?");
      }
    }
    return labels.stream()
        .anyMatch(
            label ->
                name.startsWith(label) && DETAIL.matcher(name.substring(label.length())).matches());
  }

  /** The set-ups of the comparison in a folder, as they begin the names of files. */
  private static List<String> labels(Path stages) {
    if (!Files.isRegularFile(stages)) {
      return List.of();
    }
    try (Workbook book = Workbook.open(stages)) {
      return book.sheets().get(0).rows().stream()
          .skip(1)
          .map(row -> TableFiles.fileName(row.text(1)) + "-")
          .toList();
    } catch (SheetException e) {
      return List.of();
    }
  }
}
