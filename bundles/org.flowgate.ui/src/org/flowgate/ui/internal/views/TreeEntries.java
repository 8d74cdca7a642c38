package org.flowgate.ui.internal.views;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.flowgate.diagram.internal.editor.NamedDiagrams;
import org.flowgate.drawing.oneline.DiagramScope;
import org.flowgate.drawing.oneline.Kind;
import org.flowgate.drawing.oneline.Neighbourhood;
import org.flowgate.drawing.overlay.VoltageLevels;
import org.flowgate.market.Wording;
import org.flowgate.market.result.BranchResult;
import org.flowgate.market.result.SchemeResult;
import org.flowgate.model.Branch;
import org.flowgate.model.Bus;
import org.flowgate.model.Case;
import org.flowgate.model.Equipment;
import org.flowgate.model.Generator;
import org.flowgate.model.Link;
import org.flowgate.model.NamedDiagram;
import org.flowgate.model.Storage;
import org.flowgate.model.Zone;
import org.flowgate.model.internal.ModelWords;
import org.flowgate.report.table.UnitFormat;

/** Arranges a case by zone, bus and equipment, after its diagrams and its bottlenecks. */
final class TreeEntries {
  static final String BOTTLENECKS = "Bottlenecks";
  static final String DIAGRAMS = "Diagrams";

  /** A zone with more buses than this is divided by voltage level. */
  private static final int FEW_BUSES = 40;

  /** More buses than this are divided into folders, since a native tree is slow to fill. */
  private static final int MOST_ROWS = 100;

  private final Map<Bus, List<TreeEntry>> equipment = new HashMap<>();

  private TreeEntries(Case model) {
    for (EObject object : model.eContents()) {
      if (object instanceof Equipment each && !(each instanceof Bus)) {
        for (Bus bus : Neighbourhood.busesOf(List.of(each))) {
          equipment
              .computeIfAbsent(bus, key -> new ArrayList<>())
              .add(row(each, note(each, bus), List.of()));
        }
      }
    }
  }

  /** The zones, or the buses themselves if the case has no zones. */
  static List<TreeEntry> network(Case model) {
    TreeEntries entries = new TreeEntries(model);
    Map<Optional<Zone>, List<Bus>> byZone =
        model.getBuses().stream()
            .collect(Collectors.groupingBy(bus -> Optional.ofNullable(bus.getZone())));
    List<TreeEntry> rows = new ArrayList<>();
    for (Zone zone : model.getZones()) {
      List<Bus> buses = byZone.getOrDefault(Optional.of(zone), List.of());
      rows.add(
          new TreeEntry(
              zone,
              Optional.of(zone),
              "zone",
              ModelWords.describe(zone),
              count(buses),
              entries.byLevel(buses)));
    }
    List<Bus> loose = byZone.getOrDefault(Optional.empty(), List.of());
    if (rows.isEmpty()) {
      return entries.byLevel(loose);
    }
    if (!loose.isEmpty()) {
      rows.add(TreeEntry.folder("zone", "In no zone", count(loose), entries.byLevel(loose)));
    }
    return rows;
  }

  /** The folder of the diagrams, if there is more than that of the whole network. */
  static Optional<TreeEntry> diagrams(Case model) {
    List<TreeEntry> rows =
        new ArrayList<>(List.of(TreeEntry.folder("diagram", NamedDiagrams.WHOLE, "", List.of())));
    for (NamedDiagram diagram : model.getDiagrams()) {
      rows.add(
          new TreeEntry(
              diagram,
              Optional.empty(),
              "diagram",
              NamedDiagrams.title(Optional.of(diagram)),
              count(diagram.getBuses()),
              List.of()));
    }
    return Optional.of(TreeEntry.folder("diagram", DIAGRAMS, "", rows))
        .filter(folder -> rows.size() > 1);
  }

  /** The lines that are overloaded or at their limits in an outcome, the worst first. */
  static TreeEntry bottlenecks(Case model, SchemeResult result, String currency) {
    Map<String, Branch> byId = new HashMap<>();
    model.getBranches().forEach(branch -> byId.put(String.valueOf(branch.getId()), branch));
    List<TreeEntry> rows = new ArrayList<>();
    result.outcome().orElseThrow().branches().stream()
        .filter(each -> each.isBinding() || each.isOverloaded())
        .sorted(
            Comparator.comparingDouble(BranchResult::overloadMw)
                .thenComparingDouble(TreeEntries::rent)
                .reversed())
        .limit(MOST_ROWS)
        .forEach(
            each -> {
              String note =
                  each.isOverloaded()
                      ? UnitFormat.POWER.withUnit(each.overloadMw()) + " over"
                      : UnitFormat.MONEY.withUnit(rent(each));
              Optional.ofNullable(byId.get(each.branch().id()))
                  .ifPresent(
                      branch ->
                          rows.add(
                              new TreeEntry(
                                  branch,
                                  Optional.of(branch),
                                  icon(branch),
                                  each.branch().id(),
                                  Wording.inCurrency(note, currency),
                                  List.of())));
            });
    return TreeEntry.folder("warning", BOTTLENECKS, rows.isEmpty() ? "none" : result.label(), rows);
  }

  /** The shadow price times the flow, in $/h. */
  private static double rent(BranchResult branch) {
    return branch.shadowPrice() * Math.abs(branch.mw());
  }

  private List<TreeEntry> byLevel(List<Bus> buses) {
    SortedMap<Double, List<Bus>> levels = new TreeMap<>(Comparator.reverseOrder());
    buses.forEach(
        bus -> levels.computeIfAbsent(DiagramScope.levelOf(bus), kv -> new ArrayList<>()).add(bus));
    if (buses.size() <= FEW_BUSES || levels.size() == 1) {
      return inRuns(buses);
    }
    return levels.entrySet().stream()
        .map(
            level ->
                new TreeEntry(
                    List.of(level.getKey(), buses.get(0)),
                    Optional.empty(),
                    "transformer",
                    VoltageLevels.name(level.getKey()),
                    count(level.getValue()),
                    inRuns(level.getValue())))
        .toList();
  }

  private List<TreeEntry> inRuns(List<Bus> buses) {
    List<TreeEntry> rows = new ArrayList<>();
    for (int start = 0; start < buses.size(); start += MOST_ROWS) {
      List<Bus> run = buses.subList(start, Math.min(buses.size(), start + MOST_ROWS));
      rows.add(
          TreeEntry.folder(
              "bus",
              run.get(0).getId() + " to " + run.get(run.size() - 1).getId(),
              "",
              run.stream().map(this::bus).toList()));
    }
    return rows.size() == 1 ? rows.get(0).children() : rows;
  }

  private TreeEntry bus(Bus bus) {
    double kv = DiagramScope.levelOf(bus);
    return row(bus, kv > 0 ? VoltageLevels.name(kv) : "", equipment.getOrDefault(bus, List.of()));
  }

  private static String note(Equipment element, Bus here) {
    if (element instanceof Link) {
      return Neighbourhood.busesOf(List.of(element)).stream()
          .filter(bus -> bus != here)
          .map(bus -> "to " + bus.getId())
          .findFirst()
          .orElse("");
    }
    return Objects.toString(
        element instanceof Generator unit
            ? unit.getTechnology()
            : element instanceof Storage store ? store.getTechnology() : "",
        "");
  }

  private static TreeEntry row(Equipment element, String note, List<TreeEntry> children) {
    Kind kind = Kind.of(element);
    String id = Objects.toString(element.getId(), "");
    String name = Objects.toString(element.getName(), "").strip();
    return new TreeEntry(
        element,
        Optional.of(element),
        icon(element),
        name.isEmpty() || name.equals(id) ? kind.title() + " " + id : id + " " + name,
        (note + (element.isInService() ? "" : " out of service")).strip(),
        children);
  }

  private static String icon(Equipment element) {
    return Kind.of(element).name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  private static String count(List<Bus> buses) {
    return String.format(Locale.ROOT, "%,d %s", buses.size(), buses.size() == 1 ? "bus" : "buses");
  }
}
