package org.flowgate.io.internal.pypsa;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.flowgate.io.internal.Remarks;
import org.flowgate.model.file.CaseException;

/** The components of one kind. It notes which attributes are read, so as to list the others. */
final class Components {
  /** What PyPSA works out itself, and descriptions that it does not use either. */
  private static final Pattern DERIVED =
      Pattern.compile("sub_network|generator|control|v_nom|carrier|[rxbg]_pu(_eff)?|._nom_opt");

  private static final Pattern RESULT =
      Pattern.compile(
          "[pq]\\d?|e|mu_.*|status|start_up|shut_down|state_of_charge|spill|p_dispatch|p_store"
              + "|marginal_price|v_ang|v_mag_pu");

  private final String table;
  private final Dataset data;
  private final Snapshots snapshots;
  private final Optional<Frame> frame;
  private final List<String> varying;
  private final List<Part> parts = new ArrayList<>();
  private final Map<String, Map<String, double[]>> series = new HashMap<>();
  private final Set<String> used = new HashSet<>();

  Components(String table, Dataset data, Snapshots snapshots) throws CaseException {
    this.table = table;
    this.data = data;
    this.snapshots = snapshots;
    frame = data.table(table);
    varying = data.varying(table);
    if (frame.isPresent()) {
      Set<String> names = new HashSet<>();
      List<String> labels = frame.get().labels();
      for (int row = 0; row < labels.size(); row++) {
        String name = labels.get(row);
        if (name.isBlank() || !names.add(name)) {
          String cause = name.isBlank() ? "it has no name" : "'" + name + "' is named twice";
          throw frame.get().error(row, "", cause);
        }
        parts.add(new Part(this, frame.get(), row, name));
      }
    }
  }

  String table() {
    return table;
  }

  List<Part> all() {
    return parts;
  }

  boolean has(String column) {
    return frame.filter(present -> present.columns().contains(column)).isPresent();
  }

  List<String> columns() {
    return frame.map(Frame::columns).orElse(List.of());
  }

  void use(String attribute) {
    used.add(attribute);
  }

  /** The series of one attribute, by component. */
  Map<String, double[]> series(String attribute) throws CaseException {
    use(attribute);
    if (varying.contains(attribute) && !series.containsKey(attribute)) {
      series.put(attribute, data.series(table, attribute, snapshots));
    }
    return series.getOrDefault(attribute, Map.of());
  }

  /** Lists what the source has and no one asked for. */
  void listUnused(Remarks remarks) {
    Set<String> names = new HashSet<>(parts.stream().map(Part::name).toList());
    series.forEach(
        (attribute, columns) ->
            columns.keySet().stream()
                .filter(name -> !names.contains(name))
                .forEach(
                    name ->
                        remarks.add(
                            "Series were ignored that belong to none of the " + table, name)));
    List<String> unused = new ArrayList<>();
    for (String column : columns()) {
      if (!used.contains(column)
          && !DERIVED.matcher(column).matches()
          && parts.stream().anyMatch(part -> part.isGiven(column))) {
        unused.add(column);
      }
    }
    for (String attribute : varying) {
      if (RESULT.matcher(attribute).matches()) {
        remarks.add("The series of PyPSA's own results were not kept", table + "-" + attribute);
      } else if (!used.contains(attribute)) {
        unused.add("the series " + attribute);
      }
    }
    if (!unused.isEmpty()) {
      remarks.add(Remarks.UNUSED, table + " (" + String.join(", ", unused) + ")");
    }
  }
}
